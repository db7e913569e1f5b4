import { list, type Root } from "postcss";
import { isBareNumber } from "../../../../../css/lengths";
import { replaceCalls } from "../../../../../css/replaceCalls";
import { MAX_DEPTH } from "../../../../../theme/tree/limits";
import type { TailwindTheme, ThemeVariable } from "./hoistTheme";

/** The namespaces of the keys that `theme()` took in Tailwind 3. */
const OLDER_NAMES = new Map([
  ["colors", "color"],
  ["screens", "breakpoint"],
  ["fontFamily", "font"],
  ["fontSize", "text"],
  ["fontWeight", "font-weight"],
  ["lineHeight", "leading"],
  ["letterSpacing", "tracking"],
  ["borderRadius", "radius"],
  ["boxShadow", "shadow"],
]);

// In a chain of values that each call the next twice, the text doubles at every step. This limit ends that.
const MAX_GROWTH = 2000;

// A step of Tailwind 3's spacing, in rems.
const OLDER_STEP = 0.25;

function variableName(path: string): string {
  if (path.startsWith("--")) return path;
  const [first = "", ...keys] = path.split(".").filter((key) => key !== "DEFAULT");
  return ["-", OLDER_NAMES.get(first) ?? first, ...keys].join("-");
}

function withAlpha(color: string, alpha: string | undefined): string {
  const share = isBareNumber(alpha) ? `${Number((Number(alpha) * 100).toFixed(6))}%` : alpha;
  return !share || share === "100%" ? color : `color-mix(in oklab, ${color} ${share}, transparent)`;
}

const atSlash = (text: string): string[] => list.split(text, ["/"], true);

/** Works out `--spacing()`, `--alpha()`, `--theme()` and `theme()`. A call that Tailwind would refuse stays as it is. */
export function replaceFunctions(sheet: Root, theme: TailwindTheme): void {
  const values = new Map<ThemeVariable, string>();
  let depth = 0;

  function valueOf(variable: ThemeVariable): string {
    const { value } = variable.declaration;
    if (!values.has(variable) && depth < MAX_DEPTH) {
      depth++;
      // A variable that is met again inside itself keeps its call.
      const replaced = values.set(variable, value) && replaceIn(value);
      values.set(variable, replaced.length > value.length + MAX_GROWTH ? value : replaced);
      depth--;
    }
    return values.get(variable) ?? value;
  }

  function referenceTo(variable: ThemeVariable, fallback?: string): string {
    if (variable.options.includes("inline")) return valueOf(variable);
    return `var(${variable.declaration.prop}${fallback && fallback !== "initial" ? `, ${fallback}` : ""})`;
  }

  function fromTheme(given: string, fallback: string | undefined, isInline: boolean): string | undefined {
    const [path = "", alpha] = atSlash(given.replace(/^["']|["']$| inline$/g, ""));
    const variable = theme.get(variableName(path));
    if (variable) return withAlpha(isInline ? valueOf(variable) : referenceTo(variable, fallback), alpha);
    const [, steps] = /^spacing[.[]([\d.]+)\]?$/.exec(path) ?? [];
    return steps ? `${Number(steps) * OLDER_STEP}rem` : fallback;
  }

  function spacing(steps: string): string | undefined {
    const variable = theme.get("--spacing");
    if (!variable) return undefined;
    return steps === "0"
      ? "0px"
      : steps === "1"
        ? referenceTo(variable)
        : `calc(${referenceTo(variable)} * ${steps})`;
  }

  function alpha(given: string): string | undefined {
    const [color, share] = atSlash(given);
    return color && share ? withAlpha(color, share) : undefined;
  }

  function replaceIn(given: string): string {
    let text = replaceCalls(given, "theme", (path, rest) => fromTheme(path, rest?.(), true));
    text = replaceCalls(text, "--theme", (path, rest) => fromTheme(path, rest?.(), path.endsWith(" inline")));
    return replaceCalls(replaceCalls(text, "--spacing", spacing), "--alpha", alpha);
  }

  for (const variable of theme.values()) valueOf(variable);
  for (const [{ declaration }, value] of values) {
    declaration.value = value;
    if (value === "initial") declaration.remove();
  }
  sheet.walkDecls(/^--/, (declaration) => void (declaration.value = replaceIn(declaration.value)));
  // A query can't read a variable, so there every call gives the value.
  sheet.walkAtRules(
    "media",
    (rule) => void (rule.params = replaceIn(rule.params.replaceAll("--theme(", "theme("))),
  );
}
