import type { CSSProperties } from "react";
import type { ExecutionContext } from "styled-components";
import { safeText } from "../css/safeText";
import { variableName } from "../css/variableName";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { warnOnce } from "../messages/warn";
import type { StyleFunction, Props } from "../styles/pieces";

type Value = string | number | false | null | undefined;

/** What `propVariables` returns: the `vars` for a template, and the `attrs` that set them. */
export interface PropVariables<Name extends PropertyKey, ReadProps> {
  vars: { [Key in Name]: string };
  attrs: (props: ReadProps) => { style: CSSProperties };
}

type PropsRead<Reader> = (
  Reader extends (props: infer Read) => unknown ? (props: Read) => void : never
) extends (props: infer All) => void
  ? All
  : never;

// `initial` empties a custom property, so it isn't inherited from an outer instance.
const UNSET = "initial";

/** A reader may give a token, which is itself a function of the props. */
function resolved(read: StyleFunction, props: Props): unknown {
  const value = read(props);
  return typeof value === "function" ? resolved(value as StyleFunction, props) : value;
}

function toVariableValue(owner: object, name: string, value: unknown): string {
  if (value == null || value === false || value === "") return UNSET;
  // A server writes inline styles unescaped, so a semicolon would start a declaration of its own.
  const text = typeof value === "string" || typeof value === "number" ? safeText(String(value)) : undefined;
  if (text === undefined && process.env.NODE_ENV !== "production") {
    warnOnce(
      owner,
      name,
      () => `propVariables: ${quote(name)} is left unset, because ${quote(value)} is not one CSS value.`,
    );
  }
  return text ?? UNSET;
}

/**
 * Passes a prop's value to the styles through a CSS variable. Use it for a prop that can have any value, such
 * as a percentage, so that all its values share one class.
 *
 * @example
 * ```tsx
 * import { propVariables, styled } from "styled-foundry";
 *
 * const bar = propVariables({ width: (props: { $done: number }) => `${props.$done}%` });
 *
 * const Bar = styled.div.attrs<{ $done: number }>(bar.attrs)`
 *   width: ${bar.vars.width};
 * `;
 *
 * export default () => <Bar $done={40} />; // <div style="--sf_prop-width:40%"></div>
 * ```
 *
 * @see The manual: docs/props.md#pass-a-value-from-data
 */
export function propVariables<
  Readers extends Record<string, ((props: ExecutionContext) => Value) | CallableFunction>,
>(readers: Readers): PropVariables<keyof Readers, PropsRead<Readers[keyof Readers]>>;
export function propVariables(readers: Record<string, unknown>): PropVariables<string, Props> {
  const variables = Object.entries(readers).map(([name, read]) => {
    if (typeof read !== "function") fail("propVariables", `${quote(name)} must be a function of the props.`);
    return { name, read: read as StyleFunction, property: variableName("sf_prop", [name]) };
  });
  return {
    vars: Object.fromEntries(variables.map(({ name, property }) => [name, `var(${property})`])),
    attrs: (props) => {
      // Only a component's own `.attrs()` passes a theme. `withAttrs` deals with a function by itself.
      if (typeof props.style === "function" && "theme" in props && process.env.NODE_ENV !== "production") {
        warnOnce(
          readers,
          "style",
          () =>
            "propVariables: its variables replace the caller's style, which is a function. Pass an object.",
        );
      }
      const style: Record<string, string> = {};
      for (const { name, read, property } of variables)
        style[property] = toVariableValue(readers, name, resolved(read, props));
      return { style };
    },
  };
}
