import { beforeAll, expect, test } from "vitest";
import { checkTypes } from "../../bench/typeChecking";

// This is about 5% over what was measured, and doesn't depend on the clock.
const BUDGET = 1_300_000;

let counts: ReturnType<typeof checkTypes>;
beforeAll(() => void (counts = checkTypes("with a Box")));

test("2,000 tokens and 200 components stay within their type instantiations", () => {
  expect(counts.beforeBox).toBeGreaterThan(BUDGET / 2);
  expect(counts.beforeBox).toBeLessThanOrEqual(BUDGET);
});

test("a Box with twenty scale props adds at most a quarter to them", () => {
  expect(counts.instantiations / counts.beforeBox).toBeGreaterThan(1);
  expect(counts.instantiations / counts.beforeBox).toBeLessThanOrEqual(1.25);
});
