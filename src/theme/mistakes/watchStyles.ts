import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { flatten, type Props, type StyleFunction } from "../styles/pieces";
import { isThemeOnly } from "../styles/themeOnly";
import { findMistakes } from "./findMistakes";
import { watchMisuse } from "./misuse";

// Styles that read a prop can give new text on every render, so a helper reads only this many texts.
const MAX_CHECKED_TEXTS = 2000;

// An outer helper sees the text of those inside it, so it alone reads it.
let depth = 0;

/** The CSS of some styles, as far as it is known without running a user's function a second time. */
function knownText(styles: unknown, props: Props): string {
  return flatten(styles, props, isThemeOnly)
    .map((piece) => (typeof piece === "string" ? piece : "…"))
    .join("");
}

/** The development form of a helper that gives styles. It reports CSS that a browser would ignore. */
export function watchStyles<Helper extends StyleFunction>(helperName: string, helper: Helper): Helper {
  const checked = new Set<string>();

  function check(styles: unknown, props: Props): void {
    const css = knownText(styles, props);
    if (checked.has(css)) return;
    checked.add(css);
    for (const { text, advice } of findMistakes(css))
      warnOnce(helper, text, () => `${helperName}: a browser ignores ${quote(text)}. ${advice}`);
  }

  function watched(props: Props): unknown {
    let styles: unknown;
    depth++;
    try {
      styles = helper(props);
    } finally {
      depth--;
    }
    if (styles && !depth && checked.size < MAX_CHECKED_TEXTS) check(styles, props);
    return styles;
  }

  watchMisuse(watched, `the result of ${helperName}`, "styles");
  return watched as Helper;
}
