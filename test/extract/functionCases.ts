/**
 * A template with functions of the props, and the code before it. In each, `#{…}` stands for an interpolation and `´` for a backtick.
 * `left` is a part of the reason why it stays at run time.
 */
export interface FunctionCase {
  name: string;
  template: string;
  before?: string;
  left?: string;
}

export const BRAND = `import { defineTheme, shades, css } from "styled-foundry";
const light = {
  name: "day", rtl: false, unit: 4,
  colors: { ink: "#112233", page: "#ffffff", red500: "#ff0000", blue500: "#0000ff", blue100: "#ccccff", none: "inherit", own: "var(--own)", brand: shades("#008000") },
  space: { s: "4px", m: "8px", bare: 12 }, steps: ["1px", "2px"], layers: { top: 5 }, weights: { bold: 700 },
  text: { body: { fontSize: 15, lineHeight: 1.5, color: "#445566" } }, icon: "dot.svg", side: "left",
  breakpoints: { md: "600px", up: "@media (min-width: 600px)" }, media: { wide: "@media (min-width: 600px)" },
  mixins: { raised: css\`top: 1px; color: \${({ theme }) => theme.colors.ink};\` },
  times: (count) => count * 3 + "px",
};
const dark = {
  ...light, name: "night", rtl: true, colors: { ...light.colors, ink: "#ddeeff", red500: "#aa0000" },
  space: { s: "5px", m: "8px", bare: 14 }, weights: { bold: 600 }, text: { body: { ...light.text.body, fontSize: 17 } },
};
export const brand = defineTheme(light, { modes: { dark }, literal: ["name", "mixins"] });`;

export const HELPERS = `import { css } from "styled-components";
export const state = { isDense: false, level: 1 };
export let count = 1;
export const raise = () => { count = 2; state.isDense = true; };
export const config = { mode: "loose", isOn: false };
export const isLarge = (count) => Number(count) > 1;
export enum Size { Small = "s", Large = "l" }
const SEEN = new Set(["s"]);
export const isSmall = (size: string): boolean => size === Size.Small;
export const isSeen = (size: string) => SEEN.has(size);
export const seenOrder = ({ $size }) => (SEEN.has($size) ? 1 : 2);
export const token = (name: string) => ({ theme }: { theme: any }) => theme.colors[name];
export function ring(root = "&") {
  return ({ theme, $on = false }) => css\`
    border: 1px solid \${$on ? theme.colors.red500 : theme.colors.ink};
    \${root}[lang] { outline: 2px solid \${theme.colors.blue500}; }
  \`;
}
export const mixins = { tinted({ theme }) { return \`color: \${theme.colors.ink};\`; } };
export default function ({ $on }) { return $on ? "order: 1;" : "order: 2;"; }`;

export const PROPS = [
  "{}",
  '{ $on: true, $size: "s", $tone: "red", $count: 0, $items: [{ on: true }], $item: { on: true } }',
  '{ $on: false, $size: "l", $tone: "blue", $count: 3, $items: [], $item: {}, $width: 7 }',
  '{ $on: 1, $size: "other", $tone: "other", $count: 1, $item: null, $width: 0 }',
];

type Row = [name: string, template: string, before?: string];

const extracted = (...rows: Row[]): FunctionCase[] =>
  rows.map(([name, template, before = ""]) => ({ name, template, before }));

const LOOKUPS = extracted(
  [
    "a lookup in each spelling",
    "color: #{({ theme }) => theme.colors.ink}; margin: #{(p) => p.theme['space'].s} #{function ({ theme: { steps } }) { return steps[1]; }};",
  ],
  [
    "tokens in plain text and in calc()",
    "#{({ theme }) => ´margin: calc(-1*#{theme.space.s}) #{theme.space.m};´} padding: #{(p) => p.theme.space.s + ' ' + p.theme.space.m};",
  ],
  [
    "tokens that are joined",
    "margin: #{({ theme, $on }) => [theme.space.s, $on && theme.space.m].filter(Boolean).join(' ')}; padding: #{(p) => [0, 1].map((at) => p.theme.steps[at]).join(' ')}; top: #{(p) => ''.concat(p.theme.space.s, ' !important')};",
  ],
  ["a number whose variable has a unit", "position: relative; z-index: #{({ theme }) => theme.layers.top};"],
  ["a number whose variable has none", "font-weight: #{({ theme }) => theme.weights.bold};"],
  [
    "a keyword and a variable as tokens",
    "--own: #010203; color: #{({ theme }) => theme.colors.own}; border-color: #{({ theme }) => theme.colors.none};",
  ],
  [
    "a group of shades",
    "color: #{({ theme }) => theme.colors.brand}; border-color: #{({ theme }) => theme.colors.brand.dark};",
  ],
  [
    "a breakpoint in a query",
    "#{({ theme }) => theme.breakpoints.up} { order: 1; } @media (max-width: #{({ theme }) => parseInt(theme.breakpoints.md) - 1}px) { order: 2; }",
  ],
  ["a literal block", "#{({ theme }) => theme.mixins.raised}"],
  ["a group as a style object", "#{({ theme }) => theme.text.body}"],
  [
    "numbers in a style object",
    "#{({ theme }) => ({ padding: theme.space.bare, zIndex: theme.layers.top, fontWeight: theme.weights.bold, [theme.breakpoints.up]: { top: 1 } })}",
  ],
  ["a function of the theme", "margin: #{({ theme, $on }) => theme.times($on ? 1 : 2)};"],
  [
    "a token with a fallback",
    "color: #{({ theme }) => theme.colors.ink || 'red'}; margin: #{({ theme }) => theme.space?.s ?? 0};",
  ],
  [
    "a comment that hides an open value",
    "/* #{(p) => p.$width} */ order: 1; // #{({ theme }) => theme.space.s}\n",
  ],
);

const CHOICES = extracted(
  [
    "&& and ?:",
    "#{(p) => p.$on && css´order: 1;´} #{(p) => (p.$size === 's' ? 'top: 1px;' : p.$on ? null : { top: 2 })}",
  ],
  ["a 0 before &&", "order: 9; #{(p) => p.$count && 'order: 1;'};"],
  [
    "a guard before a member",
    "#{({ $item }) => $item && css´order: #{$item.on ? 1 : 2}; top: #{() => ($item.on ? 0 : '1px')};´}",
  ],
  [
    "if and else",
    "#{(p) => { const { $size, theme } = p; if (!$size) return; else if ($size !== 's') { return css´margin: #{theme.space.m};´; } return 'margin: 1px;'; }}",
  ],
  [
    "a switch that falls through",
    "order: #{({ $size }) => { let order = 1; switch ($size) { case 's': order += 1; case 'l': order += 2; break; default: return 7; } return order; }};",
  ],
  [
    "a switch that throws for the rest",
    "order: #{({ $on }) => { switch (!!$on) { case true: return 1; case false: return 2; default: throw new Error('No ' + $on); } }};",
  ],
  [
    "a constant map",
    "#{(p) => LOOKS[p.$size]} top: #{(p) => TOPS[p.$size]?.at ?? '9px'}; order: #{(p) => [4, 5][p.$count]};",
    "const LOOKS = { s: css´color: #{(p) => p.theme.colors.ink};´, l: { order: 2 } }; const TOPS = { s: { at: '1px' }, l: {} };",
  ],
  ["a map of booleans", "order: #{(p) => ({ true: 1, undefined: 3 })[p.$on] || 2};"],
  [
    "a group of tokens",
    "margin: #{({ theme, $size = 'm' }) => theme.space[$size === 'l' ? 'm' : 's']}; color: #{({ theme, $tone }) => theme.colors[´#{$tone}500´]}; top: #{(p) => p.theme.steps[p.$count || 0]};",
  ],
  [
    "a value that a test has pinned",
    "text-align: #{(p) => (p.$size === 's' ? { s: 'right' }[p.$size] : 'center')}; --size: #{(p) => p.$size === 'l' && p.$size};",
  ],
  [
    "a choice of a property and a selector",
    "margin-#{(p) => (p.$on ? 'top' : 'left')}: 1px; #{(p) => (p.$on ? '&[lang]' : '&:empty')} { order: 1; }",
  ],
  [
    "a test of the theme",
    "order: #{({ theme }) => (theme.name === 'night' ? 1 : 2)}; #{({ theme }) => theme.rtl && 'top: 1px;'} #{({ theme }) => theme.extra && 'left: 1px;'}",
  ],
  [
    "tests that only a page can run",
    "#{(p) => p.$items?.some((item) => item.on === ON) && 'order: 1;'} #{(p) => /^[sm]$/.test(p.$size) && 'top: 1px;'} #{() => window.innerWidth > 10 && 'left: 1px;'} #{(p) => isSeen(p.$size) && 'right: 1px;'} #{(p) => ['l', 'm'].includes(p.$size) && 'bottom: 1px;'}",
    "const ON = true;",
  ],
  [
    "tests of what changes after the module has run",
    "order: #{() => (count > 1 ? 1 : 2)}; #{() => state.isDense && 'top: 1px;'} #{() => (store.isOn() ? 'left: 1px;' : '')}",
    "const store = new (class { isOn() { return !!window.isLate; } })();",
  ],
  [
    "many choices in one block",
    `#{(p) => css´${Array.from({ length: 12 }, (_, at) => `--n${at}: #{p.$count > ${at} ? 1 : 2};`).join("")}´}`,
  ],
  [
    "keyframes and a component in a block",
    "#{(p) => p.$on && css´animation: #{spin} 1s paused; #{Child} { order: 1; }´}",
    "const spin = keyframes´to { top: 1px; }´;",
  ],
);

const FUNCTIONS = extracted(
  [
    "names that hide built-ins",
    "order: #{(p) => ({ s: 1, l: 2 })[p.$size]}; top: #{(p) => (isLarge(p.$count) ? 0 : '1px')}; left: #{(p) => (W.toFixed(p.$count) === '1' ? 0 : '1px')};",
    "const String = styled.b´top: 0;´, Number = styled.b´top: 0;´, W = 1;",
  ],
  [
    "the bundler's constants",
    "--name: #{() => process.env.NODE_ENV}; #{(p) => p.$items?.some(() => process.env.NODE_ENV === 'development') && 'order: 1;'}",
  ],
  [
    "settings that another module changes",
    "#{(p) => p.$on && config.isOn && 'order: 1;'} #{() => (config.mode === 'dense' ? 'top: 0;' : '')} #{(p) => p.$on && own.level > 1 && 'left: 0;'}",
    "const own = { level: 1, raise() { this.level = 2; } }; window.later.push(() => own.raise());",
  ],
  [
    "a store that starts some work",
    "#{() => store.get().isOn && 'order: 1;'}",
    "function createStore() { const state = {}; (async () => { state.isOn = !!location; })(); return { get: () => state }; } const store = createStore();",
  ],
  [
    "the rest of the props",
    "#{({ $on, ...rest }) => ('$on' in rest || rest.$on ? 'order: 1;' : 'order: 2;')}",
  ],
  [
    "a map of maps, and a group that holds plain tokens too",
    "order: #{(p) => GRID[p.$size]?.[p.$count]}; color: #{({ theme, $tone = 'brand' }) => theme.colors[$tone]?.dark};",
    "const GRID = Object.fromEntries([...'abcdefghijls'].map((key, row) => [key, Array.from({ length: 10 }, (_, at) => row * 10 + at)]));",
  ],
  [
    "a package, given a constant from a map",
    "color: #{(p) => darken(0.1, { true: '#f00', false: '#0f0' }[!!p.$on])};",
  ],
  [
    "functions of another module",
    "color: #{token('ink')}; #{ring()} #{mixins.tinted} #{byDefault} top: #{(p) => (isSmall(p.$size) ? 0 : '1px')}; left: #{(p) => (p.$size === Size.Large ? 0 : '1px')};",
  ],
  [
    "a function that is given other props",
    "#{({ theme, $count }) => ring('&')({ theme, $on: $count > 1 })} #{(p) => byDefault({ ...p, $on: !p.$on })}",
  ],
  [
    "a function that is declared later",
    "order: #{(p) => later(p)};",
    "function later({ $on }) { function pick(a, b) { return $on ? a : b; } return pick(1, 2); }",
  ],
  ["a package, given constants", "color: #{(p) => darken(p.$on ? 0.1 : 0.2, '#f00')};"],
  [
    "what Babel and TypeScript write",
    "#{function (p) { var _a; var size = arguments.length > 1 ? 0 : p.$size; return ((_a = p.$item) === null || _a === void 0 ? void 0 : _a.on) ? css(['margin:', ';order:', ';'], p.theme.space.s, size ? 1 : 2) : ''; }}",
  ],
);

const left = (name: string, template: string, reason: string, before = ""): FunctionCase => ({
  name,
  template,
  before,
  left: reason,
});

const LEFT = [
  left(
    "a missing colon",
    "padding-inline #{({ theme }) => theme.space.s};",
    "has no colon between padding-inline and theme.space.s",
  ),
  left(
    "a choice inside keyframes",
    "@keyframes own { to { top: #{(p) => (p.$on ? '1px' : '2px')}; } }",
    "inside an at-rule such as @keyframes",
  ),
  left(
    "two keyframes of one name",
    "#{(p) => (p.$on ? '@keyframes two { to { top: 0; } }' : '@keyframes two { to { left: 0; } }')}",
    "inside an at-rule such as @keyframes",
  ),
  left(
    "a token in a font face",
    "@font-face { font-family: #{({ theme }) => theme.side}; }",
    "in an at-rule where no variable works",
  ),
  left(
    "a function of CommonJS",
    "order: #{() => counter.times(1)};",
    "may change on the page",
    'import counter from "../counter.cjs"; window.later.push(counter.raise);',
  ),
  left(
    "a test of an object's identity",
    "order: #{(p) => (Object.values(ALL).includes(p.$item) ? 1 : 2)};",
    "has no name there",
    "const ALL = { a: { on: true } };",
  ),
  left(
    "a key that a provider may add",
    "order: #{extra('added')};",
    "reads theme.added, which the theme lacks",
    "const extra = (key) => (p) => p.theme[key];",
  ),
  left(
    "lookups that multiply in one declaration",
    "margin: #{(p) => STEPS[p.$count]} #{(p) => STEPS[p.$width]};",
    "give over 128 results",
    "const STEPS = Array.from({ length: 12 }, (_, at) => at + 'px');",
  ),
  left(
    "a unit after a token",
    "margin: #{({ theme }) => theme.unit}px;",
    "computes on theme.unit. Write calc()",
  ),
  left("a minus before a token", "margin: -#{({ theme }) => theme.space.s};", "computes on theme.space.s"),
  left(
    "an alpha after a colour",
    "color: #{({ theme }) => ´#{theme.colors.ink}33´};",
    "computes on theme.colors.ink",
  ),
  left(
    "a token in a string",
    "&::before { content: 'a #{({ theme }) => theme.side} b'; }",
    "computes on theme.side",
  ),
  left("a token in url()", "--icon: url(#{({ theme }) => theme.icon});", "computes on theme.icon"),
  left("arithmetic on a token", "margin: #{({ theme }) => theme.unit * 2}px;", "computes on theme.unit"),
  left(
    "a method of a token",
    "margin: #{({ theme }) => theme.space.s.replace('px', 'em')};",
    "computes on theme.space.s",
  ),
  left(
    "polished on a token",
    "color: #{({ theme }) => darken(0.1, theme.colors.ink)};",
    "computes on theme.colors.ink",
  ),
  left(
    "a block that is made into text",
    "#{({ theme }) => css´color: #{theme.colors.ink};´.join('').toUpperCase()}",
    "computes on the text of a css block",
  ),
  left("a variable as a query", "#{({ theme }) => theme.media.wide} { order: 1; }", "list it in literal"),
  left(
    "a variable in a property's name",
    "margin-#{({ theme }) => theme.side}: 1px;",
    "outside the value of a declaration",
  ),
  left(
    "a number that differs by mode, and whose variable has a unit",
    "line-height: #{({ theme }) => theme.space.bare};",
    "reads theme.space.bare, whose variable would differ",
  ),
  left(
    "a literal that differs by mode",
    "--name: #{({ theme }) => theme.name};",
    "differs by mode and has no variable",
  ),
  left(
    "a token that the theme lacks",
    "color: #{({ theme }) => theme.colors.pgae};",
    'reads theme.colors.pgae, which the theme lacks. Did you mean "page"?',
  ),
  left(
    "an open value",
    "width: #{(p) => p.$width}px;",
    "gives the open value props.$width. Pass it with propVariables",
  ),
  left(
    "an open value with a fallback",
    "width: #{(p) => p.$width || 5}px;",
    "gives the open value props.$width",
  ),
  left(
    "a 0 that no && hides",
    "order: 9; order: #{(p) => (p.$count ? 1 : p.$count)};",
    "gives the open value props.$count",
  ),
  left("&& in plain text", "#{(p) => ´#{p.$on && 'order: 1;'} top: 1px;´}", "gives the open value props.$on"),
  left("a value that changes", "order: #{() => count};", "reads count, which may change on the page"),
  left(
    "a counter in a closure",
    "--n: #{counted()};",
    "reads the changing seen",
    "function counted() { let seen = 0; return () => (seen++ < 0 ? 1 : 2); }",
  ),
  left(
    "a loop",
    "#{(p) => { let text = ''; for (const key of ['top']) text += p.$on ? key + ': 0;' : ''; return text; }}",
    "has a loop (index.tsx:",
  ),
  left(
    "a hook",
    "#{() => useContext(Dense) && 'order: 1;'}",
    "calls the hook useContext",
    "const Dense = createContext(true);",
  ),
  left(
    "a test that needs another module's name",
    "order: #{seenOrder};",
    "chooses styles by SEEN of helpers.ts",
  ),
  left("the class name", "#{(p) => p.className && 'order: 1;'}", "reads className"),
  left(
    "choices that multiply",
    `#{(p) => ´${Array.from({ length: 8 }, (_, at) => `--n${at}: #{p.$count > ${at} ? 1 : 2};`).join("")}´}`,
    "choices that multiply",
  ),
];

export const CASES = [...LOOKUPS, ...CHOICES, ...FUNCTIONS, ...LEFT];
