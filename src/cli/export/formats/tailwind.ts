import { toLength } from "../../../css/lengths";
import { safeText } from "../../../css/safeText";
import { asNumber } from "../../../css/twins";
import type { Report } from "../../../files/problems";
import { plainCss } from "../../../theme/model/resolveToken";
import type { ThemeToken } from "../../../theme/model/tokenModel";
import { kindOf } from "../../../theme/override/check/tokenKinds";
import { naming } from "../../../theme/sheet/selectors";
import { GROUP_NAMES } from "../../../theme/tree/groupNames";
import { readKeys } from "../../../theme/tree/paths";
import { quantityOf } from "../../../values/quantities";
import { plainTokens, type Format, type SourceTheme } from "../source/sourceTheme";
import { cssFormat, HEADING } from "./css";

/** For each of Tailwind's namespaces, the groups that belong in it. */
const NAMESPACES: Record<string, readonly string[]> = {
  color: GROUP_NAMES.color,
  spacing: [...GROUP_NAMES.spacing, "spaces"],
  radius: GROUP_NAMES.radius,
  text: GROUP_NAMES.fontSize,
  "font-weight": GROUP_NAMES.fontWeight,
  font: GROUP_NAMES.font,
  leading: GROUP_NAMES.lineHeight,
  shadow: GROUP_NAMES.shadow,
  breakpoint: GROUP_NAMES.breakpoints,
  tracking: ["letterSpacing", "letterSpacings"],
  ease: ["ease", "easing", "easings", "transitionTimingFunction"],
  "transition-duration": ["duration", "durations", "transitionDuration"],
  "border-width": ["borderWidth", "borderWidths"],
  "max-width": ["maxWidth"],
  blur: ["blur"],
  "z-index": ["zIndex", "zIndices"],
  opacity: ["opacity", "opacities"],
};

// A token in any other group goes by its kind, under its whole path.
const BY_KIND: Record<string, string> = {
  color: "color",
  length: "spacing",
  fonts: "font",
  time: "transition-duration",
  easing: "ease",
};

// Tailwind sets these along with a font size.
const TEXT_PARTS: Record<string, string> = {
  fontSize: "",
  lineHeight: "--line-height",
  letterSpacing: "--letter-spacing",
  fontWeight: "--font-weight",
};

const TAKES_LENGTH =
  /^--(spacing|radius|text|breakpoint|tracking|border-width|max-width|blur)(?!.*--(line-height|font-weight))/;

function classWord(keys: string[]): string {
  const words = keys.filter((key, index) => index < keys.length - 1 || !/^(DEFAULT|\$root)$/.test(key));
  return words
    .map(
      (key) =>
        `-${key
          .replace(/(?<=[a-z\d])[A-Z]/g, "-$&")
          .toLowerCase()
          .replaceAll(".", "_")
          .replace(/[^\p{L}\p{N}_]+/gu, "-")}`,
    )
    .join("");
}

/** The name of a token's variable in Tailwind's theme, if there is a utility for it. */
function nameFor(theme: SourceTheme, token: ThemeToken, keys: string[]): string | undefined {
  const [group, last] = [keys.slice(0, -1), keys.at(-1)!];
  const isTextStyle =
    group.length > 0 &&
    Object.hasOwn(TEXT_PARTS, last) &&
    theme.model.tokenAt([...group, "fontSize"].join("."));
  if (isTextStyle) return `--text${classWord(group.length > 1 ? group.slice(1) : group)}${TEXT_PARTS[last]}`;

  const kind = kindOf(theme, token).name;
  // The innermost name decides, so that `font.size.md` is a size.
  const joined = keys.slice(0, 2).join("").toLowerCase();
  for (const [namespace, names] of Object.entries(NAMESPACES)) {
    const taken =
      names.some((name) => name.toLowerCase() === joined) && keys.length > 2 ? 2 : +names.includes(keys[0]!);
    const isOtherKind =
      (namespace === "font" && kind !== "fonts") || (namespace === "color" && kind !== "color");
    if (taken && !isOtherKind) return `--${namespace}${classWord(keys.slice(taken))}`;
  }
  return BY_KIND[kind] && `--${BY_KIND[kind]}${classWord(keys)}`;
}

/** Makes `dark:` follow the theme's attribute, and the system where the theme does. */
function darkVariant({ settings }: SourceTheme): string {
  const { axes, modeNames, systemMode, colorSchemes } = settings;
  // A theme may leave `color-scheme` alone, and still have a dark mode.
  const darkModes = modeNames.filter((mode) => (colorSchemes.get(mode) ?? mode) === "dark");
  if (!darkModes.length) return "";
  const axis = axes.find(({ modes }) => modes.includes(darkModes[0]!));
  const lightModes = (axis?.modes ?? [modeNames[0], "light"]).filter(
    (mode) => modeNames.includes(mode) && !darkModes.includes(mode),
  );
  const any = (modes: string[]): string =>
    `:is(${[...new Set(modes)].map((mode) => naming(settings, mode)).join(", ")})`;
  const [dark, light] = [any(darkModes), any(lightModes)];
  const outsideLight = `&:where(:not(${light}, ${light} *))`;
  // With no axes, any attribute on <html> ends the system's say.
  const unchosen = axis
    ? outsideLight
    : `${outsideLight}:where(:root:not([${settings.attribute}]), :root:not([${settings.attribute}]) *, ${naming(settings, "system")} *)`;
  const queries = axis
    ? axis.media.filter(([mode]) => darkModes.includes(mode)).map(([, query]) => query)
    : systemMode === "dark"
      ? ["(prefers-color-scheme: dark)"]
      : [];
  const blocks = [
    `&:where(${dark}, ${dark} :not(${light}, ${dark} ${light} *)) { @slot; }`,
    ...(darkModes.includes((axis?.modes ?? modeNames)[0]) ? [`${outsideLight} { @slot; }`] : []),
    ...queries.map((query) => `@media ${query} { ${unchosen} { @slot; } }`),
  ];
  return `\n@custom-variant dark {\n${blocks.map((block) => `  ${block}\n`).join("")}}\n`;
}

const MIN_WIDTH =
  /^(?:@media\s*)?(?:(?:only )?screen and )?\(\s*(?:min-width\s*:|width\s*>=)\s*([^()]+?)\s*\)$/;

/** A value in the form that the utilities of its name need, if it has one. */
function valueFor(name: string, text: string): string | undefined {
  if (name.startsWith("--breakpoint-")) {
    const width = toLength(MIN_WIDTH.exec(text)?.[1] ?? text);
    return quantityOf(width) === "length" ? width : undefined;
  }
  if (TAKES_LENGTH.test(name)) return toLength(text);
  // A modifier, as in `bg-ink/50`, goes into color-mix(), which takes only a percentage.
  if (name.startsWith("--opacity-") && /, [\d.]+\)$/.test(text)) return `calc(${text} * 100%)`;
  return /^--(leading|text)/.test(name) ? asNumber(text, "line-height", true) : text;
}

function write(theme: SourceTheme, report: Report): string {
  const declared = new Map<string, string>();
  for (const token of plainTokens(theme, report)) {
    const { keys } = theme.tokens.get(token)!;
    const isShades = keys.at(-1) === "base" && theme.model.tokenAt(keys.slice(0, -1).join(".")) === token;
    const name = nameFor(theme, token, isShades ? keys.slice(0, -1) : keys);
    const text = token.variable
      ? String(readKeys(theme.defined.theme, keys))
      : safeText(plainCss(theme.defaults(token)));
    const value =
      name && text && (token.variable || name.startsWith("--breakpoint-")) && valueFor(name, text);
    if (!value) report.notes.add("a token that no utility takes is left out", token);
    else if (declared.has(name))
      report.warnings.add("a token is left out, because an earlier one has its name in Tailwind", token);
    else declared.set(name, value);
  }
  // Tailwind can't put breakpoints of different units in order, so its own make way.
  const reset = [...declared.keys()].some((name) => name.startsWith("--breakpoint-"))
    ? ["  --breakpoint-*: initial;\n"]
    : [];
  const lines = [...declared].map(([name, text]) => `  ${name}: ${text};\n`);
  // With `inline`, a utility reads the theme's variable on its own element, and so follows an island.
  return `${HEADING}@theme inline reference {\n${[...reset, ...lines].join("")}}\n${darkVariant(theme)}`;
}

/** A theme for Tailwind 4, whose utilities read the variables. */
export const tailwindFormat: Format = { write, isGenerated: cssFormat.isGenerated };
