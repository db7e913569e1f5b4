/** Throws for a wrong definition, naming the helper that was given it. */
export function fail(helperName: string, problem: string): never {
  throw new Error(`[styled-foundry] ${helperName}: ${problem}`);
}
