import fc from "fast-check";
import { CHOSEN_VALUES, chosenBlocks, COMPUTED, LOOKUPS, SHARED, SHARED_NAMES } from "./randomFunctions";

// A random program is a few files of ordinary code, in which components wrap and select each other. Every rule that may tie
// with another is in the same chain, since ties from outside a chain are an exception to the law.

export const PROPERTIES = [
  ...[
    "order",
    "z-index",
    "margin-top",
    "margin-left",
    "padding-top",
    "padding-left",
    "color",
    "border-top-color",
  ],
  ...["border-left-color", "flex-grow", "flex-shrink", "animation-duration", "animation-name"],
];

const THEME = `import { defineTheme, generateHelpers, keyframes } from "styled-foundry";
export const brand = defineTheme(
  {
    spacing: { 1: 3, 2: 5, 3: 8 }, color: { ink: "#f00", page: "#00f" }, breakpoints: { md: 600 },
    gaps: { s: "6px", l: "7px" }, layers: { top: 5 }, scheme: "day", queries: { wide: "@media (min-width: 600px)" },
  },
  { modes: { dark: { spacing: { 1: 4 }, color: { ink: "#080" }, gaps: { l: "9px" }, scheme: "night" } }, literal: ["scheme", "queries"] },
);
export const { color, spacing, mediaQuery, valueFromProp } = generateHelpers(brand.theme);
// No provider has this colour, so a browser spells what is made of it in the same way with and without the plugin.
export const tint = defineTheme({ tint: "#00f" }, { prefix: "tint" }).theme.tint;
export const fade = keyframes\`from,to{opacity:1}\`;`;

const IMPORTS = `import { forwardRef, memo } from "react";
import styled, { css } from "styled-components";
import { componentVariants, createSlots, darken, modifier, slotVariants, variants, withAttrs, withContainer, withVariants } from "styled-foundry";
import { color, fade, mediaQuery, spacing, tint, valueFromProp } from "../theme";
import { ${SHARED_NAMES} } from "../shared";`;

const digit = fc.integer({ min: 1, max: 9 });

const declaration = fc.oneof(
  { weight: 4, arbitrary: digit.map((value) => `order: ${value};`) },
  {
    weight: 2,
    arbitrary: digit.map((value) => `z-index: ${value}${value > 8 ? " !important" : ""}; // a } comment\n`),
  },
  { weight: 2, arbitrary: digit.map((value) => `margin: ${value}px;`) },
  {
    weight: 2,
    arbitrary: digit.map(
      (value) => `margin-${value % 2 ? "inline-start" : "top"}: \${spacing(${(value % 3) + 1})};`,
    ),
  },
  fc.constantFrom('color: ${color("ink")};', "color: ${darken(0.1, tint)};", "color: #123;"),
  fc.constantFrom('border: 1px solid ${color("ink")};', "border-left-color: #456;"),
  digit.map((value) => `animation: \${fade} ${value}s paused;`),
  fc.constant('order: ${variants("$size", { s: "21", l: "22" }, "s")};'),
  fc.constant('padding: ${valueFromProp("$gap", "spacing", 1)} ${variants("$size", { l: "9px" }, null)};'),
  { weight: 4, arbitrary: fc.constantFrom(...LOOKUPS) },
  { weight: 2, arbitrary: fc.constantFrom(...CHOSEN_VALUES) },
);

const BLOCKS = [
  "&:hover",
  "&[data-on]",
  "&&",
  "&",
  '${mediaQuery.min("md")}',
  "@supports (order: 1)",
  "[data-mode] &",
  "& > i",
  "&::before",
];

const block = fc
  .tuple(fc.constantFrom(...BLOCKS), declaration)
  .map(([prelude, inside]) => `${prelude} { ${inside} }`);
const simple = fc
  .array(fc.oneof({ weight: 2, arbitrary: declaration }, block), { minLength: 1, maxLength: 3 })
  .map((all) => all.join(" "));

const choice = fc.oneof(
  simple.map((styles) => `\${modifier("$on", css\`${styles}\`)}`),
  simple.map((styles) => `\${modifier((props) => props.$gap > LIMIT, css\`${styles}\`)}`),
  digit.map(
    (value) =>
      `\${modifier("$extra", css\`\${modifier((props) => props.$extra.deep, { order: ${value} })}\`)}`,
  ),
  fc
    .tuple(simple, simple)
    .map(([small, large]) => `\${variants("$size", { s: css\`${small}\`, l: css\`${large}\` }, null)}`),
  simple.map((styles) => `\${variants((props) => props.$on && "a", { a: css\`${styles}\` })}`),
  { weight: 4, arbitrary: chosenBlocks(simple) },
);

export const RUN_TIME = [...COMPUTED, "z-index: ${window.length + 7};"];

const styles = fc
  .array(
    fc.oneof(
      { weight: 14, arbitrary: simple },
      { weight: 7, arbitrary: choice },
      fc.constantFrom(...RUN_TIME),
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map((all) => all.join(" "));

/** The arguments of `componentVariants`. `entry` writes an entry from its CSS. */
const variantArguments = fc.tuple(styles, simple, simple, simple, fc.boolean()).map(
  ([base, warm, cold, compound, isResponsive]) =>
    (entry: (css: string) => string) =>
      `{ $tone: { warm: ${entry(warm)}, cold: ${entry(cold)} }, $flat: { true: {} } }, { base: ${entry(base)}, defaultVariants: { $tone: "warm" },
      compoundVariants: [{ $tone: "cold", $flat: true, css: ${entry(compound)} }], ${isResponsive ? "responsive: { md: 600 }, containers: { wide: 300 }" : ""} }`,
);

const definition = fc.record({
  kind: fc.constantFrom(
    "template",
    "template",
    "template",
    "object",
    "variants",
    "variants",
    "shared",
    "interpolated",
    "slots",
    "attrs",
    "container",
  ),
  target: fc.constantFrom("tag", "styled", "styled", "styled", "plain", "plain", "memo", "later"),
  /** Which earlier definition it wraps, and which it selects. */
  wraps: fc.nat(),
  selects: fc.option(fc.nat(), { freq: 2 }),
  hasSiblingRule: fc.boolean(),
  startsFile: fc.constantFrom(true, true, false),
  styles,
  later: simple,
  variantArguments,
});

type Definition = typeof definition extends fc.Arbitrary<infer Value> ? Value : never;

const asBlock = (text: string) => `css\`${text}\``;

/** The code of one definition, which is exported as `C` and its index. */
function codeOf(each: Definition, index: number, mixins: string[]) {
  const name = `C${index}`;
  const inner = `C${each.wraps % (index || 1)}`;
  const [before, target, after = ""] = {
    tag: ["", '"p"'],
    styled: ["", inner],
    plain: [
      `function Plain${index}({ className, ...rest }) { return <${inner} {...rest} className={className} />; }`,
      `Plain${index}`,
    ],
    memo: ["", `memo(forwardRef((props, ref) => <${inner} ref={ref} {...props} $on />))`],
    later: [
      `const Early${index} = (props) => <Later${index} {...props} />;`,
      `Early${index}`,
      `const Later${index} = styled.p\`${each.later}\`;`,
    ],
  }[index || each.target === "later" ? each.target : "tag"];
  const selected =
    index && each.selects !== null ? `\${C${each.selects % index}} { flex-grow: ${index}; }` : "";
  const own = `${each.styles} ${selected} ${each.hasSiblingRule ? `& + & { flex-shrink: ${index + 2}; }` : ""}`;
  const mixin = `componentVariants(${each.variantArguments(asBlock)})`;
  const shared = mixins[each.wraps % (mixins.length || 1)];
  if (each.kind === "shared") mixins.push(`mixin${index}`);

  const code = {
    template: `export const ${name} = styled(${target}).attrs({ lang: "en" })\`${own}\`;`,
    object: `export const ${name} = styled(${target})({ order: ${index + 40}, "&[data-on]": { marginTop: ${index} } }, css\`${own}\`);`,
    variants: `export const ${name} = withVariants(${target}, ${shared && each.hasSiblingRule ? shared : mixin});`,
    shared: `export const mixin${index} = ${shared ? `${shared}.extend(${each.variantArguments(asBlock)})` : mixin};
      export const ${name} = withVariants(${target}, mixin${index});`,
    interpolated: `export const ${name} = styled(${target})\`\${${shared ?? mixin}} ${own}\`;`,
    slots: `const Family${index} = createSlots(
        slotVariants(["root", "part"], ${each.variantArguments((text) => `{ root: ${asBlock(text)}, part: ${asBlock(each.later)} }`)}),
        { root: ${target}, part: "b" },
      );
      export const ${name} = withAttrs(Family${index}.root, ({ props }) => ({ children: <><Family${index}.part />{props.children}</> }));`,
    attrs: `export const ${name} = withAttrs(styled(${target})\`${own}\`, { $size: "l" });`,
    container: `export const ${name} = withContainer(styled(${target})\`${own}\`);`,
  }[each.kind as "template"];
  return [before, code, after].join("\n");
}

const PROPS = [
  "",
  '$on $size="l" $gap={2} data-on',
  '$tone="cold" $flat $gap={3} $size="s" $extra={{ deep: true }}',
  '$tone={{ base: "warm", md: "cold" }} $flat data-on',
  '$tone={{ base: "cold", "@wide": "warm" }} $on',
];

/** A module that renders one component with each set of props, beside itself, and around the one that it selects. */
function viewOf(index: number, selected: number | undefined, homeOf: (index: number) => string) {
  const children = `<i />${selected === undefined ? "" : `<C${selected} />`}`;
  const imports = [...new Set([index, selected ?? index])].map(
    (each) => `import { C${each} } from "./${homeOf(each)}";`,
  );
  return `${imports.join("\n")}
    export default () => <>${PROPS.map((props) => `<C${index} ${props}>${children}</C${index}>`).join("")}</>;`;
}

function filesOf(definitions: Definition[]) {
  const mixins: string[] = [];
  const homes = new Map<string, string>();
  const bodies: string[] = [];
  definitions.forEach((each, index) => {
    if (each.startsFile || !index) bodies.push("");
    bodies[bodies.length - 1] += `${codeOf(each, index, mixins)}\n`;
    for (const name of [`C${index}`, `mixin${index}`]) homes.set(name, `file${bodies.length - 1}`);
  });
  const files: Record<string, string> = {};
  bodies.forEach((body, index) => {
    const used = [...new Set(body.match(/\b(C|mixin)\d+\b/g))].filter(
      (name) => homes.get(name) !== `file${index}`,
    );
    const imports = used.reverse().map((name) => `import { ${name} } from "./${homes.get(name)}";`);
    files[`file${index}.jsx`] = [IMPORTS, ...imports, "const LIMIT = 2;", body].join("\n");
  });
  definitions.forEach(({ selects }, index) => {
    files[`view${index}.jsx`] = viewOf(
      index,
      index && selects !== null ? selects % index : undefined,
      (each) => homes.get(`C${each}`)!,
    );
  });
  return files;
}

const TOKENS = `import { ThemeProvider } from "styled-components";
import { useTokens } from "styled-foundry/client";
import { brand } from "./theme";
export default ({ children }) => <ThemeProvider theme={useTokens(brand)}>{children}</ThemeProvider>;`;

const LAZY_CHUNKS = 3;

/**
 * The files of an app that shows some random programs. Its entry, `main.jsx`, imports some of their views in a shuffled order, and
 * then loads the others in lazy chunks. It sets `window.isReady` at the end. `WITH_GLOBAL_STYLE` is for the bundler to define.
 */
export function randomApp(seed: number, programs: number, keeps: (program: string) => boolean = () => true) {
  const files: Record<string, string> = { "theme.js": THEME, "shared.js": SHARED, "Tokens.jsx": TOKENS };
  fc.sample(fc.array(definition, { minLength: 3, maxLength: 6 }), { seed, numRuns: programs }).forEach(
    (definitions, index) => {
      for (const [name, text] of Object.entries(filesOf(definitions)))
        if (keeps(`program${index}`)) files[`program${index}/${name}`] = text;
    },
  );
  const views = Object.keys(files).filter((name) => name.includes("/view"));
  const [shuffled] = fc.sample(fc.shuffledSubarray(views, { minLength: views.length }), { seed, numRuns: 1 });
  for (let chunk = 0; chunk <= LAZY_CHUNKS; chunk++) {
    const own = shuffled!.filter((_, index) => index % (LAZY_CHUNKS + 1) === chunk);
    files[`chunk${chunk}.jsx`] =
      `${own.map((name, index) => `import View${index} from "./${name}";`).join("\n")}
      export default () => <>${own.map((name, index) => `<section title="${name}"><View${index} /></section>`).join("")}</>;`;
  }
  files["main.jsx"] = `import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    import { withContainer } from "styled-foundry";
    import { ModeScope } from "styled-foundry/client";
    import Tokens from "./Tokens";
    import First from "./chunk0";
    import { brand } from "./theme";
    const Container = withContainer("div");
    function show(Chunk) {
      const root = createRoot(document.body.appendChild(document.createElement("main")));
      const shown = <Tokens><Chunk /></Tokens>;
      flushSync(() => root.render(<>{shown}<ModeScope as={Container} theme={brand} mode="dark" style={{ width: 320 }}>{shown}</ModeScope></>));
    }
    (async () => {
      if (WITH_GLOBAL_STYLE) flushSync(() => createRoot(document.createElement("div")).render(<brand.GlobalStyle />));
      show(First);
      ${Array.from({ length: LAZY_CHUNKS }, (_, index) => `show((await import("./chunk${index + 1}")).default);`).join("\n")}
      window.isReady = true;
    })();`;
  return files;
}
