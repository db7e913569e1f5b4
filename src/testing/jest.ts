/**
 * This entry point exports nothing. Import it from Jest's `setupFilesAfterEnv`, and it registers the
 * matchers, their types and the serializer.
 *
 * @packageDocumentation
 * @see The manual: docs/testing.md#set-up
 */

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- Jest's types are extended by merging */
import type {} from "expect";
import { fail } from "../messages/fail";
import { matchers, type StyleMatchers } from "./matchers";
import { serializer } from "./serializer";

// For the global `expect` of @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends StyleMatchers<R> {}
  }
}

// For the `expect` of @jest/globals.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>> extends StyleMatchers<R> {}
}

interface JestExpect {
  extend(matchers: object): void;
  addSnapshotSerializer(serializer: object): void;
}

const expect =
  (globalThis as { expect?: JestExpect }).expect ??
  fail(
    "testing/jest",
    "there is no global expect. Import it from setupFilesAfterEnv, or pass `matchers` to expect.extend yourself.",
  );

expect.extend(matchers);
expect.addSnapshotSerializer(serializer);
