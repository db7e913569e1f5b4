import { warnOnce } from "../messages/warn";
import { asMember } from "../styles/asMember";
import { isThemeOnly, themeOnly } from "../styles/themeOnly";

const AS_A_VALUE = "Give it to a property, or name a whole object in one of the objectKeys groups.";
const AS_STYLES = 'Put it in a list with the object: [helper, { color: "red" }].';

/** Says that a helper gave nothing where it was spread. */
export function reportSpread(owner: object, helperName: string, gives: "value" | "styles"): void {
  warnOnce(
    owner,
    "spread",
    () =>
      `${helperName} is spread into a style object, where it gives no CSS. ${gives === "value" ? AS_A_VALUE : AS_STYLES}`,
  );
}

/**
 * In development, makes a helper report the two uses that compile but can't work. One is a spread into
 * a style object. The other is a helper that reads props inside plain text, where nothing hands it any.
 */
export function watchMisuse(helper: object, helperName: string, gives: "value" | "styles"): void {
  const report = themeOnly(() => reportSpread(helper, helperName, gives));
  Object.assign(helper, asMember(`spread ${helperName}`, report));
  if (isThemeOnly(helper)) return;
  Object.defineProperty(helper, "toString", {
    value(): string {
      warnOnce(
        helper,
        "text",
        () =>
          `${helperName} reads props, so it can't be used as text: in a plain string, a computed key or keyframes. Write the string as a css block.`,
      );
      return Function.prototype.toString.call(helper);
    },
  });
}
