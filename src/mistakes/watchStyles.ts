import { quote } from "../messages/quote";
import { warnOnce } from "../messages/warn";
import { callScope } from "../styles/callScope";
import { flatten } from "../styles/flatten";
import { isFunction, type Props, type StyleFunction } from "../styles/pieces";
import { isThemeOnly } from "../styles/themeOnly";
import { findMistakes } from "./findMistakes";
import { watchMisuse } from "./misuse";
import { checkReadable } from "./version7";

// Styles that read a prop can give new text on every render, so a helper reads only this many texts.
const MAX_CHECKED_TEXTS = 2000;

/** In this scope, a helper that gives styles is running. It flattens what it is given, and it alone checks that text. */
export const outerHelper = /* @__PURE__ */ callScope("helper");

/** The CSS of some styles, as far as it is known without running a user's function a second time. */
function knownText(styles: unknown, props: Props): string {
  return outerHelper
    .run(() => flatten(styles, props, isThemeOnly))
    .map((piece) => (typeof piece === "string" ? piece : "…"))
    .join("");
}

/** The development form of a helper that gives styles. It reports CSS that a browser would ignore. */
export function watchStyles<Helper extends StyleFunction>(helperName: string, helper: Helper): Helper {
  const checked = new Set<string>();

  function check(styles: unknown, props: Props): void {
    const css = knownText(styles, props);
    checkReadable(helperName, styles, css);
    if (checked.has(css)) return;
    checked.add(css);
    for (const { text, advice } of findMistakes(css))
      warnOnce(helper, text, () => `${helperName}: ${quote(text)} won't work. ${advice}`);
  }

  function run(read: StyleFunction, props: Props): unknown {
    const styles = outerHelper.run(() => read(props));
    if (!styles || outerHelper.isActive() || checked.size >= MAX_CHECKED_TEXTS) return styles;
    // `variants` and `modifier` may choose a user's function, which styled-components is about to run.
    // One that also stands for text is a mixin's ranged styles, which an outer mixin must get as they are.
    if (isFunction(styles) && !isThemeOnly(styles) && !Object.hasOwn(styles, "toString"))
      return (later: Props) => run(styles, later);
    check(styles, props);
    return styles;
  }

  const watched = (props: Props): unknown => run(helper, props);
  watchMisuse(watched, `the result of ${helperName}`, "styles");
  return watched as Helper;
}
