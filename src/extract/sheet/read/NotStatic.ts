/** Thrown for what is right as it is, but can't be written at build time. It stays at run time, and the message says why. */
export class NotStatic extends Error {}

/** A result, or the reason why there can be none at build time. */
export type Attempt<Result> = (Result & { reason?: undefined }) | { reason: string };

export function attempt<Result extends object>(step: () => Result): Attempt<Result> {
  try {
    return step();
  } catch (error) {
    if (error instanceof NotStatic) return { reason: error.message };
    throw error;
  }
}

/** Runs a step whose refusals say only what something does, and puts what that is before them. */
export function saying<Result>(subject: string, step: () => Result): Result {
  const outcome = attempt(() => ({ result: step() }));
  if (outcome.reason !== undefined) throw new NotStatic(`${subject} ${outcome.reason}`);
  return outcome.result;
}

export const HOLDS_FUNCTION = "holds a function of the props";

/** What an imported asset stands for at build time. A hash of its file follows. */
export const ASSET = "sf-imported-asset";

/** The id of a component that gets its real one at run time, from the order in which components load. */
export const UNKNOWN_ID = "sf-unknown-id";

export function refuseAssets(text: string, label: string): void {
  if (text.includes(ASSET))
    throw new NotStatic(`${label} uses an imported asset, whose value only the bundler knows`);
}
