import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { Props } from "../../styles/pieces";

/** A prop's name, or a function of the props, as a function. */
export function propReader(helperName: string, prop: unknown): (props: Props) => unknown {
  if (typeof prop === "string") return (props) => props[prop];
  if (process.env.NODE_ENV !== "production" && typeof prop !== "function")
    fail(helperName, `pass a prop's name or a function first, not ${quote(prop)}.`);
  return prop as (props: Props) => unknown;
}
