import { adviceFor } from "../data/deprecations";
import { quote } from "../messages/quote";
import { asAttribute } from "../variants/definition/deprecatedValues";
import { variantInfo, type HasVariants, type VariantValue } from "../variants/mixin/variantInfo";

/** The part of Storybook's `ArgTypes` that a variant fills. */
export interface VariantArgType {
  control: { type: "select" } | { type: "boolean" };
  options?: VariantValue[];
  /** It names the deprecated values, where there are any. */
  description?: string;
  type:
    { name: "boolean"; required: boolean } | { name: "enum"; value: (string | number)[]; required: boolean };
  table: { type: { summary: string }; defaultValue?: { summary: string } };
}

const asCode = (name: string): string => `\`${asAttribute(name)}\``;

/**
 * Makes a Storybook control for each variant of a component. A control shows the variant's values, its
 * default, and whether it is required.
 *
 * @example
 * ```ts
 * import { variantArgTypes } from "styled-foundry/storybook";
 * import { Tag } from "./Tag";
 *
 * export default { component: Tag, argTypes: variantArgTypes(Tag) };
 * ```
 *
 * @see The manual: docs/storybook.md#add-a-control-for-each-variant
 */
export function variantArgTypes<Source extends HasVariants>(
  source: Source,
): Record<Source["variantKeys"][number], VariantArgType> {
  const argTypes = variantInfo("variantArgTypes", source).map(
    ({ name, values, isBoolean, fallback, deprecated }): [string, VariantArgType] => {
      const required = fallback === undefined;
      const table = {
        type: { summary: isBoolean ? "boolean" : values.map(quote).join(" | ") },
        ...(fallback == null ? {} : { defaultValue: { summary: quote(fallback) } }),
      };
      const notes = [...deprecated].map(
        ([value, replacement]) =>
          `${asCode(`${name}.${value}`)} is deprecated. ${adviceFor(replacement, asCode)}`,
      );
      const described = notes.length ? { description: notes.join(" ") } : {};
      if (isBoolean)
        return [
          name,
          { control: { type: "boolean" }, type: { name: "boolean", required }, table, ...described },
        ];
      return [
        name,
        {
          control: { type: "select" },
          options: values,
          type: { name: "enum", value: values as string[], required },
          table,
          ...described,
        },
      ];
    },
  );
  return Object.fromEntries(argTypes) as Record<Source["variantKeys"][number], VariantArgType>;
}
