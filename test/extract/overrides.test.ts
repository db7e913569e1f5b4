import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { withChromium } from "../support/browser/chromium";
import { expectedInScene, PROPERTIES, randomScene } from "../support/random/randomOverrides";
import { buildWithVite } from "./project";

const openPage = withChromium();

const IMPORT = `import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
import { defineTheme, generateHelpers, overrideTheme, styled } from "styled-foundry";
`;

const scenes = fc.sample(
  randomScene(["island", "scope", "scope", "portal", "scope in portal", "shadow", "frame"]),
  { seed: 3, numRuns: 20 },
);

/** Each scene is a module with a theme of its own. They all stand on one page. */
function sceneModule(scene: (typeof scenes)[number], index: number) {
  const options = { axes: scene.axes, modes: scene.modes, prefix: `s${index}`, attribute: `data-s${index}` };
  return `${IMPORT}import { sceneElement } from ${JSON.stringify(join(ROOT, "test/support/OverrideScene"))};
    const brand = defineTheme(${JSON.stringify(scene.base)}, ${JSON.stringify(options)});
    const { value } = generateHelpers(brand.theme);
    const Text = styled.p\`${PROPERTIES.map((name, place) => `${name}: \${value("t${place}")};`).join(" ")}\`;
    const Probe = ({ depth }) => <Text ref={(element) => void ((probes[${index}] ??= [])[depth] = element)} />;
    ${scene.onHtml.length ? `document.documentElement.setAttribute("data-s${index}", "${scene.onHtml.join(" ")}");` : ""}
    const page = sceneElement(${JSON.stringify(scene)}, brand, Probe, null, "data-s${index}");
    flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(page));`;
}

test.each([
  ["in place", { inPlace: true, strict: true }],
  ["with no run time, in a layer", { runtime: false, layer: "ui" }],
])("extracted components follow random overrides, %s", async (_, options) => {
  const files = Object.fromEntries(
    scenes.map((scene, index) => [`scene${index}.tsx`, sceneModule(scene, index)]),
  );
  const imports = ["probes.ts", ...Object.keys(files)].map((name) => `import "./${name}";`).join("");
  const { url, css } = await buildWithVite(
    { ...files, "probes.ts": "window.probes = [];", "main.ts": imports },
    options,
  );
  expect(css).toContain("--s19-t0");
  const page = await openPage();
  await page.goto(url);
  const read = `probes.map((scene) => scene.map((element) => ${JSON.stringify(PROPERTIES)}.map((name) => getComputedStyle(element).getPropertyValue(name))))`;
  await expect
    .poll(() => page.evaluate(read), { timeout: 20_000 })
    .toEqual(scenes.map((scene) => expectedInScene(scene)));
});

test("an override reaches the constants that an old template looks up", async () => {
  const files = {
    "theme.ts": `${IMPORT}export const brand = defineTheme({ layers: { top: 5 }, size: { icon: 8 }, fonts: { body: "var(--loaded, serif)" } });`,
    "main.tsx": `${IMPORT}import { ModeScope } from "styled-foundry/client"; import { brand } from "./theme";
      const Text = styled.p\`z-index: \${({ theme }) => theme.layers.top}; font-family: \${({ theme }) => theme.fonts.body};
        \${({ theme }) => ({ marginTop: theme.size.icon, order: theme.layers.top })}\`;
      const own = overrideTheme(brand, { layers: { top: 7 }, size: { icon: 9 }, fonts: { body: "Lora" } });
      flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(
        <><Text /><ModeScope theme={own}><Text /><ModeScope theme={overrideTheme(brand, {})}><Text /></ModeScope></ModeScope></>));`,
  };
  const page = await openPage();
  await page.goto((await buildWithVite(files, { theme: "./theme.ts", runtime: false })).url);
  const styles = await page
    .locator("p")
    .evaluateAll((all) =>
      all
        .map((each) => getComputedStyle(each))
        .map(({ zIndex, order, marginTop, fontFamily }) => [zIndex, order, marginTop, fontFamily].join(" ")),
    );
  expect(styles).toEqual(["5 5 8px serif", "7 7 9px Lora", "5 5 8px serif"]);
});
