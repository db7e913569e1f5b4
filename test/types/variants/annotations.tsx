import type { ComponentType } from "react";
import {
  componentVariants,
  defineTheme,
  withAttrs,
  withVariants,
  type AttrsComponent,
  type DefinedTheme,
  type VariantComponent,
} from "styled-foundry";

// An annotation makes the compiler compare these types for any target, which must stay quick.
const sized = componentVariants({ size: { sm: "", lg: "" } });
const Tip = (props: { side: "left" | "right"; className?: string }) => <p {...props} />;

export const Button: VariantComponent<"button", { size: "sm" | "lg" }> = withVariants("button", sized);
export const SizedTip: VariantComponent<typeof Tip, { size: "sm" | "lg" }> = withVariants(Tip, sized);
export const Submit: AttrsComponent<typeof Button, "type"> = withAttrs(Button, { type: "submit" });
export const Link: AttrsComponent<typeof Button, "as", "a"> = withAttrs(Button, { as: "a" });
export const Titled: AttrsComponent<"b", "title"> = withAttrs("b", ({ props }) => ({ title: props.id }));
export const LeftTip: AttrsComponent<typeof Tip, "side"> = withAttrs(Tip, { side: "left" });
// @ts-expect-error the mixin has no such value
export const Wrong: VariantComponent<"button", { size: "xl" }> = withVariants("button", sized);
// @ts-expect-error the size wasn't supplied
export const Unsized: AttrsComponent<typeof Button, "size"> = withAttrs(Button, { type: "submit" });

// Components of different types can be compared, as they are in a list.
export const all = [Button, SizedTip, Submit, Link, Titled, LeftTip];
export const Typed: ComponentType<{ size: "sm" | "lg" }> = withAttrs(Button, { type: "submit" });

const tokens = { color: { ink: "#111" } };
export const plain: DefinedTheme<typeof tokens, "light"> = defineTheme(tokens);
export const dark: DefinedTheme<typeof tokens, "light" | "dark"> = defineTheme(tokens, {
  modes: { dark: {} },
});
