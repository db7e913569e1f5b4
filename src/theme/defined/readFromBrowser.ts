import { fail } from "../../messages/fail";
import type { Resolution } from "../model/resolveToken";
import type { TokenModel } from "../model/tokenModel";

// The stylesheet writes a bare number as it is, with `px`, or inside `calc()`.
const WRITTEN_NUMBER = /^(?:(-?[\d.]+)(?:px)?|calc\(\s*(-?[\d.]+)\s*\* 1px\))$/;

/** The tokens as they are at an element. One that the tokens give as a number comes back as a number. */
export function readFromBrowser(
  model: TokenModel,
  defaults: Resolution,
  selector: string,
  element?: Element,
): unknown {
  if (typeof document === "undefined")
    fail("resolve", "it reads computed styles, so it needs a browser. On a server, use raw().");
  const styles = getComputedStyle(element ?? document.querySelector(selector) ?? document.documentElement);
  return model.toTree((token) => {
    const { value } = defaults(token);
    const text = token.variable && styles.getPropertyValue(token.variable).trim();
    if (!text) return value;
    const [, bare, calculated] = (typeof value === "number" && WRITTEN_NUMBER.exec(text)) || [];
    return (bare ?? calculated) ? Number(bare ?? calculated) : text;
  });
}
