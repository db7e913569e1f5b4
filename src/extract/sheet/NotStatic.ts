/** Thrown for what is right as it is, but can't be written at build time. Its module stays at run time. */
export class NotStatic extends Error {}

/** What an imported asset stands for while a module runs. */
export const ASSET = "sf-imported-asset";

export function refuseAssets(text: string, label: string): void {
  if (text.includes(ASSET))
    throw new NotStatic(`${label} uses an imported asset, whose value only the bundler knows`);
}
