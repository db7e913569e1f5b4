import { warnOnce } from "../../messages/warn";
import { normalizeStyles } from "./normalizeStyles";

// Spreading a `css` block leaves its numbered items in a style object, and spreading a mixin leaves its members.
const LEFT_BY_SPREAD = /^(\d+|extend|variantKeys|variantMap|defaultVariants|splitVariantProps)$/;

/** A style object without the members that are no styles, which could damage their neighbours. */
export function withoutSpreadMembers(styles: object): unknown {
  return normalizeStyles(styles, (value, key) => {
    if (value === "" && key === "content" && process.env.NODE_ENV !== "production")
      warnOnce(styles, key, () => `content: "" is left out, as any empty value is. Write content: '""'.`);
    if (!LEFT_BY_SPREAD.test(key)) return value;
    if (key === "0" && process.env.NODE_ENV !== "production") {
      warnOnce(
        styles,
        "spread",
        () =>
          "a css block or a text is spread into a style object, where it gives no CSS. " +
          'Put it in a list with the object: [block, { color: "red" }].',
      );
    }
    return undefined;
  });
}
