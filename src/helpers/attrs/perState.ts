/**
 * Combines values of `className` or `style`. A headless component also takes these as functions of its
 * state, so where any value is a function, the result is one too.
 */
export function perState(combine: (...values: unknown[]) => unknown, ...values: unknown[]): unknown {
  if (!values.some((value) => typeof value === "function")) return combine(...values);
  return (state: unknown) =>
    combine(...values.map((value): unknown => (typeof value === "function" ? value(state) : value)));
}
