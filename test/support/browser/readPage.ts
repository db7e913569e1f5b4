import type { Page } from "playwright";

/** Puts every element that a selector finds into some states. */
export async function forceStates(page: Page, selector: string, forcedPseudoClasses = ["hover", "focus"]) {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
  await Promise.all(
    nodeIds.map((nodeId) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
  );
}

/**
 * A line for each element of the body: its section's title, its tag, its attributes but the class, and its computed styles with those of
 * its `::before` and `::after`. With no `properties`, it has all but a theme's variables.
 */
export async function readElements(page: Page, properties?: string[]) {
  const text = await page.evaluate((names) => {
    const stylesOf = (element: Element, pseudo?: string) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && (!names || pseudo === "::after") && style.content === "none") return "";
      return (names ?? [...style].filter((name) => !name.startsWith("--sf")).sort())
        .map((name) => `${name}: ${style.getPropertyValue(name)}`)
        .join("; ");
    };
    const lines = [...document.querySelectorAll("body :not(script, style, link)")].map((element) => {
      const attributes = [...element.attributes]
        .filter(({ name }) => name !== "class")
        .map(({ name, value }) => `${name}=${value}`);
      return `${element.closest("section")?.title ?? ""} <${[element.localName, ...attributes].join(" ")}> ${stylesOf(element)} ::before ${stylesOf(element, "::before")} ::after ${stylesOf(element, "::after")}`;
    });
    return lines.join("\0");
  }, properties);
  return text.split("\0");
}

/** The first few lines that differ between two readings, each cut down to the parts that do. */
export function differences(actual: string[], expected: string[]) {
  const lines = Array.from({ length: Math.max(actual.length, expected.length) }, (_, index) => [
    actual[index] ?? "",
    expected[index] ?? "",
  ]);
  return lines
    .filter(([got, wanted]) => got !== wanted)
    .slice(0, 12)
    .map(([got, wanted]) => {
      const wantedParts = wanted!.split("; ");
      const parts = got!
        .split("; ")
        .flatMap((part, index) => (part === wantedParts[index] ? [] : `${part}, not ${wantedParts[index]}`));
      return `${got!.split(">")[0]}> ${parts.slice(0, 6).join(" | ")}`;
    });
}
