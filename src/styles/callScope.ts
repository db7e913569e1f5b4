/** Tells a function whether it is being called, at any depth, from a certain kind of step. */
export interface CallScope {
  run: <Result>(step: () => Result) => Result;
  isActive: () => boolean;
}

/**
 * A user's function may stand between the two, and needn't pass anything on, so only the call stack can tell.
 * The mark lasts no longer than the step. It is global, because the two may come from different copies of the package.
 */
export function callScope(name: string): CallScope {
  const key = Symbol.for(`styled-foundry.${name}`);
  const marks = globalThis as Record<symbol, boolean | undefined>;
  return {
    isActive: () => !!marks[key],
    run(step) {
      const before = marks[key];
      marks[key] = true;
      try {
        return step();
      } finally {
        marks[key] = before;
      }
    },
  };
}
