const MAX_WARNINGS_PER_OWNER = 1000;
const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** What is known of the component that is rendering. */
export interface Rendering {
  name?: string | undefined;
  /** For a part that has no root around it, how to name that root. */
  missingRoot?: string | undefined;
}

let rendering: Rendering = {};

/** Runs a step of a component's render, so that the warnings in it can speak of that component. */
export function whileRendering<Result>(facts: Rendering, step: () => Result): Result {
  const outer = rendering;
  rendering = { ...outer, ...facts };
  try {
    return step();
  } finally {
    rendering = outer;
  }
}

/**
 * Warns once per definition, key and component. Call it behind a `NODE_ENV` check, so that
 * bundlers drop the message from production builds.
 */
export function warnOnce(owner: object, key: string, describe: (rendering: Rendering) => string): void {
  warnOnceAnywhere(owner, `${rendering.name} ${key}`, describe);
}

/** The same, but only for the first component in which it comes up. */
export function warnOnceAnywhere(
  owner: object,
  key: string,
  describe: (rendering: Rendering) => string,
): void {
  const keys = warned.get(owner) ?? new Set<string>();
  if (keys.has(key) || keys.size >= MAX_WARNINGS_PER_OWNER) return;
  warned.set(owner, keys.add(key));
  console.warn(`[styled-foundry] ${rendering.name ? `<${rendering.name}> ` : ""}${describe(rendering)}`);
}
