const MAX_RESULTS = 10_000;

/** A pure function of two texts that works each result out once. */
export function remembered<Result>(
  work: (first: string, second: string) => Result,
): (first: string, second: string) => Result {
  const results = new Map<string, Result>();
  return (first, second) => {
    const key = `${first.length} ${first}${second}`;
    if (results.size === MAX_RESULTS) results.clear();
    if (!results.has(key)) results.set(key, work(first, second));
    return results.get(key)!;
  };
}
