import { quote } from "../messages/quote";
import { warnOnce } from "../messages/warn";
import { flatten } from "../styles/flatten";
import { isFunction, type Props, type StyleFunction } from "../styles/pieces";
import { isThemeOnly } from "../styles/themeOnly";
import { findMistakes } from "./findMistakes";
import { watchMisuse } from "./misuse";
import { checkReadable } from "./version7";

// Styles that read a prop can give new text on every render, so a helper reads only this many texts.
const MAX_CHECKED_TEXTS = 2000;

// An outer helper sees the text of those inside it, so it alone reads it.
let depth = 0;

function insideHelper<Result>(step: () => Result): Result {
  depth++;
  try {
    return step();
  } finally {
    depth--;
  }
}

/** Whether a helper that gives styles is running, and so will flatten what it is given. */
export function isInsideHelper(): boolean {
  return depth > 0;
}

/** The CSS of some styles, as far as it is known without running a user's function a second time. */
function knownText(styles: unknown, props: Props): string {
  return insideHelper(() => flatten(styles, props, isThemeOnly))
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
    const styles = insideHelper(() => read(props));
    if (!styles || depth || checked.size >= MAX_CHECKED_TEXTS) return styles;
    // `variants` and `modifier` may choose a user's function, which styled-components is about to run.
    if (isFunction(styles) && !isThemeOnly(styles)) return (later: Props) => run(styles, later);
    check(styles, props);
    return styles;
  }

  const watched = (props: Props): unknown => run(helper, props);
  watchMisuse(watched, `the result of ${helperName}`, "styles");
  return watched as Helper;
}
