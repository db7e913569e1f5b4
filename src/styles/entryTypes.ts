import type { CSSProperties, ExecutionContext, Interpolation, keyframes } from "styled-components";

/** Types a function that is written in place. One that annotates its props matches `CallableFunction`. */
type EntryFunction = (props: ExecutionContext & { readonly [prop: string]: unknown }) => unknown;

type Computed = EntryFunction | CallableFunction | ReturnType<typeof keyframes> | readonly unknown[];

type StyleProperties = {
  [Property in keyof CSSProperties]?: CSSProperties[Property] | Computed | false | null;
};

/** A style object. styled-components runs a function as any property's value, though its own types refuse one. */
interface StyleObject extends StyleProperties {
  [selectorOrProperty: string]: StyleObject | Computed | string | number | false | null | undefined;
}

/** Any interpolation, whichever props it reads. */
export type Entry = StyleObject | Computed | Exclude<Interpolation<object>, Computed>;
