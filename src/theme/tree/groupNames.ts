/** For each kind of token, the groups that may hold it. The first that exists is used. */
export const GROUP_NAMES = {
  color: ["color", "colors"],
  spacing: ["unit", "spacing", "space"],
  radius: ["radius", "radii", "borderRadius"],
  fontSize: ["fontSize", "fontSizes"],
  font: ["font", "fonts", "fontFamily", "fontFamilies"],
  fontWeight: ["fontWeight", "fontWeights"],
  lineHeight: ["lineHeight", "lineHeights"],
  shadow: ["shadow", "shadows", "boxShadow", "boxShadows"],
  breakpoints: ["breakpoints", "screens"],
} as const;

export type TokenKind = keyof typeof GROUP_NAMES;
