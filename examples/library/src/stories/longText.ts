import { expect } from "storybook/test";

/** A hundred characters, with a word that is wider than a phone. */
export const LONG_TEXT =
  "Frankfurt, mirrored to design_systems_production_storage_eu_central_1_replica_0042 every single hour";

/** Spread it into a story to show that story on a screen 390 pixels wide. */
export const onAPhone = {
  globals: { viewport: { value: "phone" } },
  parameters: {
    viewport: {
      options: { phone: { name: "Phone", styles: { width: "390px", height: "844px" } } },
    },
  },
};

/** Checks that an element is within the screen's width, and that nothing spills out of it. */
export async function expectToFit(element: Element) {
  const { left, right } = element.getBoundingClientRect();
  await expect(left).toBeGreaterThanOrEqual(0);
  await expect(right).toBeLessThanOrEqual(innerWidth);
  await expect(element.scrollWidth).toBeLessThanOrEqual(element.clientWidth);
  await expect(element.scrollHeight).toBeLessThanOrEqual(element.clientHeight);
}
