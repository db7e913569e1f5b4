import { expect, test } from "vitest";
import { withChromium } from "../../../support/browser/chromium";
import { imported } from "../importer";
import { TARGETS, VALUE_CASES } from "./valueCases";

const openPage = withChromium();

test("Chromium accepts each of those values", async () => {
  const values = imported({
    "a.json": { ...TARGETS, cases: { ...VALUE_CASES.map(([subject]) => subject) } },
  }).raw().cases;
  const declarations = VALUE_CASES.map(([, , property], index) => `${property}: ${values[index]}`);
  const page = await openPage();
  expect(
    await page.evaluate((all) => all.filter((declaration) => !CSS.supports(declaration)), declarations),
  ).toEqual([]);
});
