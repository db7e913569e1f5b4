/**
 * The code that the bundler plugin generates for a family imports this entry point. Your own code doesn't need it.
 *
 * @packageDocumentation
 */

import { hasContext } from "../../bridge/optionalContext";
import { SHARED } from "../../helpers/slots/channel";
import { familyContext } from "./familyContext";

/** Lets a family's slots meet those that a Server Component renders. A Server Component gets `onServer.ts` in place of this. */
export function sharedFamily<Mixins extends object>(mixins: Mixins, id: string): Mixins {
  return Object.defineProperty({ ...mixins }, SHARED, {
    value: hasContext() ? { context: familyContext(id) } : {},
  });
}
