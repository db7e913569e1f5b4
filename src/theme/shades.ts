import { isVersion6 } from "../bridge/versions";
import { shiftLightness } from "../css/color/colorMaths";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { groupWithBase } from "./tree/groupWithBase";

const STEPS = { dark: -0.1, darker: -0.2, darkest: -0.4, light: 0.1, lighter: 0.2, lightest: 0.4 };

type ShadeName = "base" | keyof typeof STEPS;

/**
 * What `shades` returns: seven shades of a colour. It is typed as a string too, since it stands for the
 * colour itself.
 */
export type Shades = string & { readonly [Name in ShadeName]: string };

/**
 * Makes three darker and three lighter steps of a colour. The result also stands for the colour itself.
 *
 * @example
 * ```tsx
 * import { generateHelpers, shades, styled } from "styled-foundry";
 *
 * const { color } = generateHelpers({ color: { primary: shades("#0b5fff") } });
 *
 * const Link = styled.a`
 *   color: ${color("primary")};
 *   border-color: ${color("primary.dark")};
 * `;
 *
 * export default () => <Link />; // color: #0b5fff; border-color: #004ad7;
 * ```
 *
 * @see The manual: docs/colours.md#shades
 */
export function shades(color: string, overrides: { [Name in ShadeName]?: string | undefined } = {}): Shades {
  if (!color) fail("shades", `the colour must be a string, not ${quote(color)}.`);
  if (overrides === null) fail("shades", "the overrides must be an object, not null.");
  const base = String(color);
  const members: Record<string, string> & { base: string } = { base };
  for (const [name, step] of Object.entries(STEPS)) members[name] = shiftLightness(step, base);
  for (const [name, override] of Object.entries(overrides)) {
    if (!Object.hasOwn(members, name))
      fail("shades", `${quote(name)} is no shade. ${oneOf(Object.keys(members))}`);
    if (override !== undefined) members[name] = override;
  }
  return groupWithBase(members, isVersion6()) as unknown as Shades;
}
