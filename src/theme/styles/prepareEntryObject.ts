import { warnOnce } from "../../messages/warn";
import { normalizeStyles } from "./normalizeStyles";
import { prepareMember } from "./prepareStyles";

// Spreading a `css` block leaves its numbered items in a style object, and spreading a mixin leaves its members.
const LEFT_BY_SPREAD = /^(\d+|extend|variantKeys|variantMap|defaultVariants|splitVariantProps)$/;

function reportLostMember(styles: object, key: string): void {
  warnOnce(styles, key, () =>
    key === "content"
      ? `content: "" is left out, as any empty value is. Write content: '""'.`
      : 'a css block or a text is spread into a style object, where it gives no CSS. Put it in a list with the object: [block, { color: "red" }].',
  );
}

/** Prepares an entry's style object, and leaves out the members that are no styles, which could damage their neighbours. */
export function prepareEntryObject(styles: object): unknown {
  return normalizeStyles(styles, (value, key) => {
    if ((key === "0" || (key === "content" && value === "")) && process.env.NODE_ENV !== "production")
      reportLostMember(styles, key);
    return LEFT_BY_SPREAD.test(key) ? undefined : prepareMember(value, key);
  });
}
