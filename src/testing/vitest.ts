/**
 * This entry point exports nothing. Import it from one of Vitest's `setupFiles`, and it registers the
 * matchers, their types and the serializer.
 *
 * @packageDocumentation
 * @see The manual: docs/testing.md#set-up
 */

import { expect } from "vitest";
import { matchers, type StyleMatchers } from "./matchers";
import { serializer } from "./serializer";

declare module "vitest" {
  // The parameter must be spelled as Vitest spells it.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface Matchers<T = any> extends StyleMatchers {}
}

expect.extend(matchers);
expect.addSnapshotSerializer(serializer);
