/** Thrown for what is right as it is, but can't be written at build time. It stays at run time, and the message says why. */
export class NotStatic extends Error {}

/** What an imported asset stands for at build time. A hash of its file follows. */
export const ASSET = "sf-imported-asset";

/** The id of a component that gets its real one at run time, from the order in which components load. */
export const UNKNOWN_ID = "sf-unknown-id";

export function refuseAssets(text: string, label: string): void {
  if (text.includes(ASSET))
    throw new NotStatic(`${label} uses an imported asset, whose value only the bundler knows`);
}
