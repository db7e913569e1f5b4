/**
 * A small program whose `index.tsx` exports a `Subject`. That renders a `<p>` whose `order` is 1. `left` has the start of what the
 * report says of each definition that stays at run time.
 */
export interface Case {
  name: string;
  files: Record<string, string>;
  left: string[];
}

const IMPORTS = `import styled, { css, keyframes } from "styled-components";
import { componentVariants, createSlots, defineTheme, generateHelpers, modifier, slotVariants, variants, withAttrs, withVariants } from "styled-foundry";`;

/** A file that starts with `!` gets no imports. */
function program(name: string, index: string, others: Record<string, string> = {}, ...left: string[]): Case {
  const texts = Object.entries({ ...others, "index.tsx": index });
  const complete = (file: string, text: string) =>
    text[0] === "!" ? text.slice(1) : /\.[jt]sx?$/.test(file) ? `${IMPORTS}\n${text}` : text;
  return { name, files: Object.fromEntries(texts.map(([file, text]) => [file, complete(file, text)])), left };
}

const ordered = (value: string) => `export const Subject = styled.p\`order: \${${value}};\`;`;

const FORMS = [
  program("a template", "export const Subject = styled.p`order: 1`;"),
  program(
    "an object, with attrs and a config",
    'export const Subject = styled("p").attrs({ lang: "en" }).withConfig({ displayName: "Own" })({ order: 1, margin: 2 });',
  ),
  program(
    "a template as Babel writes it",
    'export const Subject = styled.p.withConfig({ displayName: "A", componentId: "sc-1a-0" })(["order:", ";"], 1);',
  ),
  program("a tag that is computed", 'const tag = "p"; export const Subject = styled[tag]`order: 1;`;'),
  program(
    "generics and casts",
    "export const Subject = (styled.p as typeof styled.p)<{ $on?: boolean }>`order: ${1 as number};` satisfies object;",
  ),
  program("a default export", 'export { default as Subject } from "./Subject";', {
    "Subject.ts": "export default styled.p`order: 1;`",
  }),
  program(
    "a namespace of the toolkit",
    '!import * as sf from "styled-foundry"; const { css, styled: make } = sf; export const Subject = make(sf.styled.p`order: 2;`)`${css`order: 1;`}`;',
  ),
  program(
    "styled through the app's own module",
    '!import { s } from "./styledKit"; export const Subject = s.p`order: 1;`;',
    { "styledKit.ts": '!export { default as s } from "styled-components";' },
  ),
  program(
    "components in an object, and as statics",
    `const S = { Root: styled.p\`order: 2;\`, Odd: styled.b\`top: \${(props) => props.$open ?? 0};\` };
    const Card = Object.assign(styled.div\`top: 0;\`, { Title: styled(S.Root)\`order: 3;\` });
    const Panel = styled.div\`left: 0;\`; Panel.Title = styled(Card.Title)\`order: 1;\`; Panel.displayName = "Panel"; Panel.width = window.innerWidth;
    const Page = styled.div\`\${Panel.Title} { top: 1px; } \${Panel} { left: 1px; }\`;
    export const Subject = () => <Page><Panel><Panel.Title /></Panel></Page>;`,
    {},
    "S.Odd: the template holds a function",
  ),
  program(
    "one part of a compound component whose root stays",
    `const Card = Object.assign(styled.div\`top: \${(props) => props.$open ?? 0};\`, { Title: styled.p\`order: 2;\` });
    export const Subject = styled(Card.Title)\`order: 1;\`;`,
    {},
    "Card: the template holds a function",
  ),
  program(
    "a target that gets no prop but its classes",
    `const Target = ({ className, ...others }) => <p className={Object.keys(others).length ? "" : className} />;
    export const Subject = styled(Target)\`order: 1;\`;`,
  ),
  program(
    "two components in one statement, and a condition",
    "const isWide = true, A = styled.p`order: 2;`, B = isWide ? styled(A)`order: 1;` : styled(A)`order: 3;`; export { B as Subject };",
  ),
  program(
    "a family that is taken apart",
    `const { root: Root, ...parts } = createSlots(slotVariants(["root", "text"], { on: { true: { text: { order: 1 } } } }), { root: "div", text: "p" },);
    const Box = styled.div\`\${parts.text} { top: 1px; }\`;
    export const Subject = () => <Box><Root on><parts.text /></Root></Box>;`,
  ),
  program(
    "attrs that need a browser",
    "export const Subject = styled.p.attrs({ title: location.protocol })`order: 1;`;",
  ),
  program(
    "options in a constant",
    'const options = { forward: [] }; export const Subject = withVariants("p", componentVariants({}, { base: { order: 1 } }), options);',
  ),
  program(
    "a component's statics",
    `const Base = withVariants("b", componentVariants({ size: { 1: {} } }, { defaultVariants: { size: 1 } })); ${ordered("Base.defaultVariants.size")}`,
  ),
];

const VALUES = [
  program(
    "a file that also touches the window",
    `const width = window.innerWidth; document.title += ""; const one = 1; export const wide = width > 1; ${ordered("one")}`,
  ),
  program("an index that leads to a browser's code", `import { one } from "./all"; ${ordered("one")}`, {
    "all.ts": '!export * from "./browser"; export * from "./one";',
    "browser.ts": "!export const width = window.innerWidth;",
    "one.ts": "!export const one = 1;",
  }),
  program("an index in a circle", 'export { Subject } from "./all";', {
    "all.ts": '!export * from "./one"; export * from "./Subject";',
    "one.ts": "!export const one = 1;",
    "Subject.ts": `import { one } from "./all"; ${ordered("one")}`,
  }),
  program(
    "enums, namespaces and classes",
    `enum Level { Low = 1, High } namespace Sizes { export const one: number = Level.High - Level.Low; }
    class Scale { constructor(private readonly base: number) {} at<T extends number>(step: T) { return this.base * step; } } ${ordered("new Scale(Sizes.one).at(1)")}`,
  ),
  program(
    "JSON and CommonJS",
    `import data, { b } from "./data.json"; import old from "./old.cjs"; ${ordered("data.a - b - old.c")}`,
    {
      "data.json": '\uFEFF{ "a": 6, "b": 2 }',
      "old.cjs": 'const { b } = require("./data.json"); module.exports = { c: b + 1 };',
    },
  ),
  program(
    "a package's function",
    '!import styled from "styled-components"; import { stripUnit } from "polished"; export const Subject = styled.p`order: ${stripUnit("1px")};`;',
  ),
  program(
    "an object that statements fill",
    `const levels = { a: 5 }; const alias = levels; for (const key of ["a", "b"]) levels[key] = 3; Object.assign(levels, { b: 2 }); alias.a = 3;
    function lower(scale) { scale.b -= 0; scale.a -= 1; } lower(levels); function finish() { levels.b--; } finish(); ${ordered("levels.a - levels.b")}`,
  ),
  program(
    "a name that is set in a branch",
    `let level; if (Math.max(1, 2) > 1) { level = 1; } else level = 2; ${ordered("level")}`,
  ),
  program(
    "an object that another module fills",
    `import "./setup"; import { levels } from "./levels"; ${ordered("levels.a")}`,
    {
      "levels.ts": "!export const levels = { a: 5 };",
      "setup.ts": '!import { levels } from "./levels"; levels.a = 1;',
    },
  ),
  program(
    "a function with a cache",
    `const cache = new Map(); const level = (key) => cache.get(key) ?? cache.set(key, 1).get(key); ${ordered('level("a")')}`,
  ),
  program(
    "a constant of the bundler's",
    ordered('process.env.BRAND === "globex" && { __LEVEL__ }.__LEVEL__'),
  ),
  program(
    "a local name that hides one which needs a browser",
    `const level = window.level; const twice = (level) => level * 2; ${ordered("twice(0.5)")}`,
  ),
  program(
    "a branch that would need a browser",
    `const width = innerWidth; const levelOf = (isFluid) => (isFluid ? width : 1); ${ordered("levelOf(false)")}`,
  ),

  program("the window", ordered("Math.sign(window.innerWidth)"), {}, "Subject: it reads window"),
  program(
    "a test for a browser",
    ordered('typeof document === "undefined" ? 2 : 1'),
    {},
    "Subject: it reads document",
  ),
  program(
    "a browser's global in a try",
    `function level() { try { return +!!navigator; } catch { return 2; } } ${ordered("level()")}`,
    {},
    "Subject: it reads navigator",
  ),
  program("chance", ordered("Math.ceil(Math.random() + 1e-9)"), {}, "Subject: it reads Math.random"),
  program("the clock", ordered("Math.sign(Date.now())"), {}, "Subject: it reads Date"),
  program(
    "a variable that the bundler doesn't define",
    ordered('typeof process === "undefined" ? 1 : 2'),
    {},
    "Subject: it reads a value of process",
  ),
  program(
    "a value that changes later",
    `const levels = { a: 1 }; ${ordered("levels.a")} levels.a = 2;`,
    {},
    "Subject: it reads levels, which line 3 of index.tsx goes on to change",
  ),
  program(
    "a value with a setter",
    'import { setLevel } from "./level"; import { make } from "./Lazy"; setLevel(1); export const Subject = make();',
    {
      "level.ts": "!export let level = 2; export const setLevel = (next) => { level = next; };",
      "Lazy.ts":
        'import { level } from "./level"; export const Early = styled.b`order: ${level};`; export const make = () => styled.p`order: ${level};`;',
    },
    "Early: it reads level, which a function of level.ts may change",
    "make: it is made inside a function",
  ),
  program(
    "a counter",
    `let count = 0; const next = () => count++; export const first = next(); ${ordered("next()")}`,
    {},
    "Subject: it reads count, which a function",
  ),
  program(
    "a package that makes ids",
    `import { nanoid } from "nanoid/non-secure"; const id = nanoid(); export const Subject = styled.p\`order: 1; --id: "\${id}";\`;`,
    {},
    "Subject: it uses a package that gives another value",
  ),
  program(
    "an await",
    `const level = await Promise.resolve(1); ${ordered("level")}`,
    {},
    "Subject: it can't run at build time",
  ),
];

const STYLES = [
  program(
    "helpers that read props",
    `const { valueFromProp } = generateHelpers({ level: { low: 1, high: { est: 9 } }, text: { big: { fontSize: 20 } } }, { objectKeys: ["text"] });
    const isWide = ({ $span }) => $span > 1;
    const P = styled.p\`order: \${valueFromProp("$level", "level", "high.est")}; \${valueFromProp("$text", "text", "big")}
      \${modifier(isWide, "width: 5px")}; \${variants("$edge", { top: "top", left: "left" }, "top")}: 2px; \${variants("$edge", { left: "&", top: "& > i" }, "top")} { z-index: 3; }\`;
    export const Subject = () => <><P as="b" $span={2} /><P $level="low" $edge="left" /></>;`,
  ),
  program(
    "a test from another module",
    'import { whenOn } from "./blocks"; const P = styled.p`order: 2; ${whenOn}`; export const Subject = () => <P $level={2} />;',
    {
      "blocks.ts":
        "export const whenOn = modifier((props: { $level: number }) => Math.abs(props.$level) > 1, { order: 1 });",
    },
  ),
  program(
    "a mixin whose test needs its own module",
    'import { mixin } from "./mixin"; const P = withVariants("p", mixin); export const Subject = () => <P $level={2} />;',
    {
      "mixin.ts":
        "const LIMIT = 1; export const mixin = componentVariants({}, { base: modifier((props) => props.$level > LIMIT, { order: 1 }) });",
    },
  ),
  program(
    "a block whose test needs its own module",
    'import { whenOn } from "./blocks"; const LIMIT = 5; const P = styled.p`${whenOn}`; export const Subject = () => <P $level={LIMIT - 3} />;',
    {
      "blocks.ts":
        "const LIMIT = 1; export const whenOn = modifier((props) => props.$level > LIMIT, { order: 1 });",
    },
    "P: the function that it gives to modifier reads LIMIT",
  ),
  program(
    "a function in a comment",
    "export const Subject = styled.p`/* top: ${(props) => props.top}; */ order: 1;`;",
  ),
  program(
    "siblings",
    'const P = styled.p`& + & { order: 1; } & ~ &:last-child { top: 1px; }`; const Q = styled(P)`left: 0;`; export const Subject = () => <><P as="b" /><Q /></>;',
  ),
  program(
    "siblings under a prop",
    'const P = styled.p`${modifier("$on", css`& + & { order: 1; }`)}`; export const Subject = () => <><P as="b" $on /><P /></>;',
    {},
    'P: the template has the selector "&+&"',
  ),
  program(
    "keyframes",
    "const spin = keyframes`from, to { order: 1; }`; export const Subject = styled.p`animation: ${spin} 1s paused;`;",
  ),
  program(
    "mixins from a loop and a factory",
    'import { all, made } from "./all.styles"; const B = withVariants("b", made); const [, P] = Object.values(all).map((each) => withVariants("p", each)); export const Subject = () => <><B /><P /></>;',
    {
      "all.styles.ts":
        '!import { make } from "./make"; export const made = make(3); export const all = {}; for (const [name, order] of Object.entries({ a: 2, b: 1 })) all[name] = make(order);',
      "make.ts": "export const make = (order) => componentVariants({}, { base: { order } });",
    },
  ),
  program(
    "an extracted mixin that run-time code extends",
    'import { base } from "./base"; const B = withVariants("b", base); const P = withVariants("p", base.extend({}, { base: { order: () => 1 } })); export const Subject = () => <><B /><P /></>;',
    {
      "base.ts": "export const base = componentVariants({}, { base: { order: 2, top: 1 } });",
    },
    "P: the base holds a function",
  ),
  program(
    "a token for a provider",
    '!import { styled, themeValue, ThemeProvider } from "styled-foundry"; const P = styled.p`order: ${themeValue("level", 2)};`; export const Subject = () => <ThemeProvider theme={{ level: 1 }}><P /></ThemeProvider>;',
    {},
    "P: the template reads a token that only a ThemeProvider has",
  ),
  program(
    "utility words",
    '!import { createThemeParse, styled } from "styled-foundry"; const words = createThemeParse({ color: { ink: "#123" } }); export const Subject = styled.p`${words("fc-ink p-s hover:ta-c")} order: 1;`;',
  ),
  program(
    "a token that is missing",
    `const { level } = generateHelpers({ level: { low: 1 } }); export const Subject = styled.p\`order: 1; z-index: \${level("lo")};\`;`,
    {},
    'Subject: the template reads a missing token. generateHelpers: the theme has no token "level.lo". Did you mean',
  ),
  program(
    "one that may be missing",
    `const { level } = generateHelpers({ level: {} }, { onMissing: "ignore" }); export const Subject = styled.p\`order: 1; z-index: \${level("lo")};\`;`,
  ),
  program(
    "CSS that a minifier refuses",
    "export const Subject = styled.p`order: 1; @media (min-width: 100) { order: 2; }`;",
    {},
    'Subject: the template has "@media (min-width: 100)"',
  ),
  program(
    "an address in a font",
    "export const Subject = styled.p`order: 1; @font-face { font-family: A; src: url(art/a.woff); }`;",
    {},
    'Subject: an at-rule has the address "art/a.woff"',
  ),
  program(
    "an address in keyframes",
    "const slide = keyframes`to { mask: url(art/a.png); }`; export const Subject = styled.p`order: 1; &:hover { animation: ${slide} 1s; }`;",
    {},
    'slide: it has the address "art/a.png"',
    "Subject: an at-rule has the address",
  ),
  program(
    "rules that a minifier would merge",
    `export const Subject = styled.p\`&& { order: 1 !important; } &:hover { top: 0; } && { order: 2; } translate: 1px; transform: scale(2); background: none;
    -webkit-line-clamp: 2; & { height: 5px; } &:focus { left: 0; } & { height: 5zz; }\`;`,
  ),
];

const WRAPPING = [
  program(
    "a mixin over a box that is styled at run time",
    'import { Box } from "./Box"; import { mixin } from "./mixin"; export const Subject = withVariants(Box, mixin);',
    {
      "Box.ts": "export const Box = styled.p`order: ${(props) => props.$order ?? 2};`;",
      "mixin.ts": "export const mixin = componentVariants({}, { base: { order: 1 } });",
    },
    "Box: the template holds a function",
    "Subject: it wraps Box of Box.ts, which stays at run time",
  ),
  program(
    "the same, inside a function",
    "const Box = styled.p`order: ${(props) => props.$open ?? 2};`; const mixin = componentVariants({}, { base: { order: 1 } }); export const Subject = ((Target) => withVariants(Target, mixin))(Box);",
    {},
    "Box: the template holds a function",
    "Subject: it is made inside a function",
  ),
  program(
    "the outer styles imported first",
    'import { outer } from "./outer"; import { Inner } from "./Inner"; export const Subject = withVariants(Inner, outer);',
    {
      "outer.ts": "export const outer = componentVariants({}, { base: { order: 1 } });",
      "Inner.ts": 'export const Inner = withVariants("p", componentVariants({}, { base: { order: 2 } }));',
    },
  ),
  program(
    "the outer mixin declared first",
    'import { inner, outer } from "./both.styles"; export const Subject = withVariants(withVariants("p", inner), outer);',
    {
      "both.styles.ts":
        "const b = componentVariants({}, { base: { order: 1 } }); const a = componentVariants({}, { base: { order: 2 } }); export { b as outer, a as inner };",
    },
  ),
  program(
    "a run-time component over an extracted one",
    "const Inner = styled.p`order: 2;`; export const Subject = styled(Inner)`order: ${(props) => props.$open ?? 1};`;",
    {},
    "Subject: the template holds a function",
  ),
  program(
    "a plain component that renders a run-time one",
    'import { Field } from "./Field"; export const Subject = styled(Field)`order: 1;`;',
    {
      "Field.tsx":
        'import { forwardRef } from "react"; const Input = styled.p`order: ${(props) => props.$open ?? 2};`; export const Field = forwardRef((props, ref) => <Input ref={ref} {...props} />);',
    },
    "Input: the template holds a function",
    "Subject: it wraps Input of Field.tsx",
  ),
  program(
    "a component from a factory",
    "const make = (order) => styled.p`order: ${order};`; const Inner = make(2); export const Subject = styled(Inner)`order: 1;`;",
    {},
    "make: it is made inside a function",
    "Subject: it wraps a component that index.tsx styles at run time",
  ),
  program(
    "an inner component that is made later",
    "const Plain = (props) => <Inner {...props} />; export const Subject = styled(Plain)`order: 2;`; const Inner = styled.p`order: 1;`;",
  ),
  program(
    "the same, under a run-time one",
    "const Plain = (props) => <Inner {...props} />; export const Subject = styled(Plain)`order: ${(props) => props.$open ?? 2};`; const Inner = styled.p`order: 1;`;",
    {},
    "Subject: the template holds a function",
    "Inner: it is made after, and so must beat, its wrapper Subject",
  ),
  program(
    "a run-time component that attrs choose",
    "const Inner = styled.p`order: ${(props) => props.$open ?? 2};`; export const Subject = styled.b.attrs({ as: Inner })`order: 1;`;",
    {},
    "Inner: the template holds a function",
    "Subject: it wraps Inner",
  ),
  program(
    "a package that has no styles",
    'import { Label } from "radix-ui"; export const Subject = styled(Label.Root).attrs({ asChild: true, children: <p /> })`order: 1;`;',
  ),
  program(
    "a package that has styles",
    'import { Text } from "styled-kit"; export const Subject = styled(Text)`order: 1;`;',
    {
      "node_modules/styled-kit/package.json":
        '{ "name": "styled-kit", "peerDependencies": { "styled-components": "6" } }',
      "node_modules/styled-kit/index.js": "export const Text = styled.p`order: 2;`;",
    },
    "Subject: it wraps a component that styled-kit styles at run time",
  ),
  program(
    "a selector for a run-time component",
    'const Icon = styled.p.withConfig({ displayName: "Icon" })`order: ${(props) => props.$open ?? 2}; top: ${innerWidth}px;`; const Box = styled.div`${Icon} { order: 1; }`; export const Subject = () => <Box><Icon /></Box>;',
    {},
    "Icon: it reads innerWidth",
  ),
  program(
    "a selector that ties with its state",
    'const Icon = styled.p`top: ${(props) => props.$open ?? 0}; &[lang] { order: 2; }`; const Box = styled.div`${Icon} { order: 1; }`; export const Subject = () => <Box><Icon lang="en" /></Box>;',
    {},
    "Icon: the template holds a function",
    "Box: it sets a property that is also set by a state of Icon",
  ),
];

export const CASES = [...FORMS, ...VALUES, ...STYLES, ...WRAPPING];
