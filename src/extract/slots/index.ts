/**
 * The code that the bundler plugin generates for a family imports this entry point. Your own code doesn't need it.
 *
 * @category for generated code
 * @packageDocumentation
 */

import { hasContext } from "../../bridge/optionalContext";
import { SHARED } from "../../helpers/slots/channel";
import { familyContext } from "./familyContext";

// A Server Component gets `onServer.ts` in place of this file.

/**
 * Lets a family's slots meet those that a Server Component renders. Only the code that `extractStyles` generates calls this.
 *
 * @see The manual: docs/extraction.md#the-generated-code
 */
export function sharedFamily<Mixins extends object>(mixins: Mixins, id: string): Mixins {
  return Object.defineProperty({ ...mixins }, SHARED, {
    value: hasContext() ? { context: familyContext(id) } : {},
  });
}
