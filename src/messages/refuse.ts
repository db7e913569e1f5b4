import { fail } from "./fail";
import { quote } from "./quote";

/**
 * Throws for a wrong value in a definition. Put the explanation behind a `NODE_ENV` check, so that
 * bundlers drop it. A production build still throws, and names the helper and the value.
 */
export function refuse(helperName: string, value: unknown, explanation: string | false): never {
  return fail(helperName, explanation || `${quote(value)} can't be used.`);
}
