import { warnOnce } from "../../messages/warn";
import type { AttrsStep } from "../attrs/mergeAttrs";

// A browser makes no container of these tags, while they have their own `display`.
const TABLE_PART = /^(table|thead|tbody|tfoot|tr|td|th|col|colgroup)$/;
const INLINE = /^(a|abbr|b|cite|code|em|i|label|mark|q|s|small|span|strong|sub|sup|time|u)$/;

/** The development form of a container's attrs. It warns where the element can't be a container. */
export function watchContainer(target: unknown, finalTarget: unknown, step: AttrsStep): AttrsStep {
  return function watched(props) {
    const tag = props.as ?? finalTarget;
    if (typeof tag !== "string") return step(props);
    // A styled target may well give an inline tag a box, and seldom does that to a table's cell.
    const lacksBox = TABLE_PART.test(tag) || (typeof target === "string" && INLINE.test(tag));
    if (lacksBox && !(props.style as { display?: string } | undefined)?.display) {
      warnOnce(
        watched,
        tag,
        () =>
          `withContainer: a <${tag}> can't be a container, so a prop with @ keys gives no styles inside it. ` +
          "Make a <div> in it the container. If your CSS makes it a block, say so in its style prop.",
      );
    }
    return step(props);
  };
}
