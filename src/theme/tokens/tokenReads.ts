/** What a token helper found at a path. Only the development form tells of this, and that is the form that tools run. */
export interface TokenRead {
  /** Absent for a utility word, whose ending is no path. */
  path?: string;
  value?: unknown;
  /** Whether the helper has a theme of its own. One that has none is there to read a provider's. */
  hasOwnTheme: boolean;
  /** Why the helper gave nothing, unless it was told to ignore that. */
  problem?: string;
}

type Listener = (read: TokenRead) => void;

// The listener is global, because a helper may come from another copy of the package.
const LISTENER = /* @__PURE__ */ Symbol.for("styled-foundry.tokenReads");
const listeners = globalThis as { [LISTENER]?: Listener | undefined };

/** Tells whoever listens of a read. Call it behind a `NODE_ENV` check. */
export function noteRead(describe: () => TokenRead): void {
  listeners[LISTENER]?.(describe());
}

/** Runs a step, and adds each token that it reads to a list. */
export function recordReads<Result>(reads: TokenRead[], step: () => Result): Result {
  const outer = listeners[LISTENER];
  listeners[LISTENER] = (read) => reads.push(read);
  try {
    return step();
  } finally {
    listeners[LISTENER] = outer;
  }
}
