import { expect, test } from "vitest";
import { checkTypes } from "../../bench/typeChecking";

test("a Box with twenty scale props adds at most a quarter to a library's type instantiations", () => {
  const ratio = checkTypes("with a Box").instantiations / checkTypes("styled-foundry").instantiations;
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThanOrEqual(1.25);
}, 120_000);
