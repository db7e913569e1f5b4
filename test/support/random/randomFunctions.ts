import fc from "fast-check";

// These are interpolations as a code base has them that was written for styled-components alone.

/** Functions that the templates share, in a module of their own. */
export const SHARED = `import { css } from "styled-components";
export const SIZES = { s: 41, l: 42 };
export const ink = ({ theme }) => theme.color.ink;
export const edge = (side = "top") => (props) => css\`border-\${side}-color: \${props.$on ? props.theme.color.page : ink(props)};\`;
export function inset({ theme, $size = "l", ...rest }) {
  let margin = theme.gaps.s;
  switch ($size) {
    case "l":
      margin = theme.gaps.l;
    case "m":
      if (rest.$flat) return "margin: 0;";
      break;
  }
  return \`margin: \${margin} calc(-1 * \${margin});\`;
}`;

export const SHARED_NAMES = "edge, ink, inset, SIZES";

/** Declarations that can be extracted, and that need the provider. */
export const LOOKUPS = [
  "color: ${({ theme }) => theme.color.ink};",
  "border: 1px solid ${ink};",
  "z-index: ${(props) => props.theme.layers.top};",
  "padding: ${({ theme }) => theme.gaps.s} ${({ theme, $size }) => theme.gaps[$size] ?? 0};",
  "margin-top: ${function (props) { return props.$on ? props.theme.gaps.l : props.theme.gaps.s; }};",
  'order: ${({ theme }) => (theme.scheme === "night" ? 51 : 52)};',
  "${({ theme, $on }) => ({ marginLeft: theme.spacing[1], ...($on && { zIndex: theme.layers.top }) })};",
  "${edge()}",
  '${edge("left")}',
  "${inset}",
  "${({ theme }) => theme.queries.wide} { order: 53; }",
  "@media (min-width: ${({ theme }) => theme.breakpoints.md}px) { z-index: 54; }",
];

/** Declarations that can be extracted with no theme. */
export const CHOSEN_VALUES = [
  "order: ${(props) => (props.$on ? 31 : 32)};",
  "order: ${({ $size }) => SIZES[$size]};",
  "z-index: ${(props) => props.$extra?.deep && 43};",
  'margin: ${({ $gap }) => ($gap > LIMIT ? "1px" : "2px")} ${({ $gap }) => ($gap > LIMIT ? "3px" : 0)};',
];

/** These compute on a token or give an open value, so they must stay at run time. */
export const COMPUTED = [
  "margin-top: ${({ theme }) => theme.spacing[1]}px;",
  "margin-left: -${({ theme }) => theme.gaps.l};",
  "color: ${({ theme }) => `${theme.color.ink}8`};",
  "padding: ${({ theme }) => parseInt(theme.gaps.l) * 2}px;",
  "order: ${(props) => props.$gap};",
];

/** A function that chooses among some blocks. */
export const chosenBlocks = (styles: fc.Arbitrary<string>) =>
  fc.tuple(styles, styles).chain(([first, second]) => {
    const [a, b] = [`css\`${first}\``, `css\`${second}\``];
    return fc.constantFrom(
      `\${(props) => props.$on && ${a}}`,
      `\${({ $extra, $flat }) => ($extra && $extra.deep) || !$flat ? ${a} : ${b}}`,
      `\${(props) => { if (props.$size === "s") return ${a}; if (props.$gap >= LIMIT) return ${b}; }}`,
      `\${({ $size }) => ({ s: ${a}, l: ${b} })[$size]}`,
    );
  });
