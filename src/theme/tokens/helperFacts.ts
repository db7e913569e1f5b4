/** What a token helper reads. In development, tools find it on the helper itself. */
export interface HelperFacts {
  source: { theme?: unknown };
  /** The group that its paths are in. `value` has none. */
  group: string;
}

const HELPER = "~helper";

export function noteHelperFacts(helper: unknown, facts: HelperFacts): void {
  Object.defineProperty(helper, HELPER, { value: facts });
}

export function helperFactsOf(helper: unknown): HelperFacts | undefined {
  return typeof helper === "function" ? (helper as { [HELPER]?: HelperFacts })[HELPER] : undefined;
}
