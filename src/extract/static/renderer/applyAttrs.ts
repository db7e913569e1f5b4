import type { Props } from "../../../styles/pieces";
import { join } from "./renderElement";

/** What attrs see where no provider is, as in styled-components. */
export const NO_THEME = {};

/** The props after each step. Its `className` is that of the attrs alone. */
export function applyAttrs(steps: unknown[], given: Props): Props {
  const props: Props = { ...given, className: undefined, theme: given.theme || NO_THEME };
  for (const step of steps) {
    const attrs = (typeof step === "function" ? step({ ...props }) : step) as Props;
    for (const name in attrs) {
      const value = attrs[name];
      if (name === "className") props[name] = join(props[name], value);
      else if (name === "style") props[name] = { ...(props[name] as Props), ...(value as Props) };
      else if (value !== undefined) props[name] = value;
      // The caller's own `undefined` still reaches a component.
      else if (props[name] !== undefined) delete props[name];
    }
  }
  return props;
}
