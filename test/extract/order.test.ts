import { expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { takeWarnings } from "../support/warnings";
import { buildProject } from "./project";

const openPage = withChromium();

const STYLES = `import { componentVariants, slotVariants } from "styled-foundry";
export const inner = componentVariants({}, { base: { order: 3 } });
export const chip = componentVariants({ loud: { true: { top: 1 } } }, { base: { order: 1, "&:enabled": { zIndex: 1 } } });
export const card = slotVariants(["root", "part"], {}, { base: { root: { order: 1 }, part: { order: 1 } } });`;

interface Setting {
  isLate?: boolean;
  layer?: string;
  isExtracted?: boolean;
}

const TARGET =
  /^\[styled-foundry\] <(Chip|Card\.\w+)> has a target that is styled at run time, whose "(order|z-index)" beats/;
const LATE =
  /^\[styled-foundry\] <Chip> has an extracted stylesheet that loaded after .* its "order" beats .* Set the layer/;
const late = { isLate: true };

const WRONG: [string, Setting, RegExp][] = [
  ["chipOf(Plain)", {}, TARGET],
  ["chipOf((props) => <Plain {...props} />)", {}, TARGET],
  ["withAttrs(chipOf('p'), { as: Plain })", {}, TARGET],
  ["withContainer(chipOf(withAttrs(Plain, {})))", {}, TARGET],
  ["styled(chipOf(Plain))({ left: 0 })", {}, TARGET],
  ["chipOf(styled.button({ '&:not([lang])': { zIndex: 2 } }))", {}, TARGET],
  ["chipOf(styled.button({ zIndex: 2 }))", { layer: "ui" }, TARGET],
  ["createSlots(card, { root: Plain, part: 'p' }, { displayName: 'Card' }).root", {}, TARGET],
  ["createSlots(card, { root: 'p', part: Plain }, { displayName: 'Card' }).part", {}, TARGET],
  ["styled(chipOf('p'))({ order: 2 })", late, LATE],
  ["((Chip) => styled((props) => <Chip {...props} />)({ order: 2 }))(chipOf('p'))", late, LATE],
  ["withVariants(chipOf('p'), componentVariants({ on: { true: {} } }, { base: { order: 2 } }))", late, LATE],
];

const RIGHT: [string, Setting][] = [
  ["chipOf(withVariants('p', inner))", {}],
  ["chipOf(withContainer(withAttrs('p', { lang: 'en' })))", {}],
  ["chipOf(styled.p({}))", {}],
  ["chipOf(styled.button({ order: 1, left: 0, zIndex: 2, '& > i, &::after': { order: 2 } }))", {}],
  ["chipOf(styled.button({ order: '2 !important' }))", {}],
  ["chipOf(Plain)", late],
  ["styled(chipOf('p'))({ order: 2 })", {}],
  ["styled(chipOf(styled.p({ left: 0 })))({ order: 2 })", {}],
  ["styled(chipOf('p'))({ left: 0 })", late],
  ["styled(chipOf('p'))({ order: 2 })", { isLate: true, layer: "ui" }],
  [
    "((Chip, Global = createGlobalStyle`${Chip} { order: 2; }`) => (props) => <><Global /><Chip {...props} /></>)(chipOf('p'))",
    {},
  ],
];

const SUBJECTS = [...new Set([...WRONG, ...RIGHT].map(([code]) => code))];

// The subject is committed well after its first render, as behind a lazy import.
const MAIN = `
import { lazy, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { createGlobalStyle } from "styled-components";
import { componentVariants, createSlots, styled, withAttrs, withContainer, withVariants } from "styled-foundry";
import { card, chip, inner } from "./chip.styles";
const Shell = styled.main({ margin: 0 });
const Plain = styled.button({ order: 2 });
const chipOf = (target) => withVariants(target, chip, { displayName: "Chip" });
const subjects = { ${SUBJECTS.map((code) => `${JSON.stringify(code)}: () => ${code}`).join()} };
const Subject = subjects[window.subjectCode]();
const Page = lazy(async () => {
  await new Promise((resolve) => setTimeout(resolve, 20));
  window.loadSheet?.();
  return { default: () => <><Subject id="subject" /><Subject loud /></> };
});
createRoot(document.body.appendChild(document.createElement("div"))).render(<Shell><Suspense><Page /></Suspense></Shell>);`;

const FILES = { "chip.styles.ts": STYLES, "main.tsx": MAIN };
const inMode = (mode: string) => ({ "process.env.NODE_ENV": `"${mode}"` });
const builds: Record<string, ReturnType<typeof buildProject>> = {};

/** The subject's computed `order` and `z-index`, and what was said about it. */
async function show(subject: string, { isLate, layer, isExtracted = true }: Setting) {
  const { code, sheet } = await (builds[`${layer} ${isExtracted}`] ??= buildProject(
    FILES,
    isExtracted ? { layer } : { include: [] },
    { format: "iife", platform: "browser", external: [], minify: true, define: inMode("development") },
  ));
  const page = await openPage();
  const load = `document.head.insertAdjacentHTML("beforeend", ${JSON.stringify(`<style>${sheet}</style>`)})`;
  await page.evaluate(
    `window.subjectCode = ${JSON.stringify(subject)}; ${isLate ? `window.loadSheet = () => ${load}` : load}; 0`,
  );
  await page.addScriptTag({ content: code });
  const style = await page.evaluate(async () => {
    while (!document.getElementById("subject")) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const { order, zIndex } = getComputedStyle(document.getElementById("subject")!);
    return [order, zIndex];
  });
  return { style, warnings: takeWarnings() };
}

test.each(WRONG)(
  "%s with %j differs from its run-time form, and says so once",
  async (subject, setting, message) => {
    const atRunTime = await show(subject, { isExtracted: false });
    const { style, warnings } = await show(subject, setting);
    expect([atRunTime.warnings, warnings]).toEqual([[], [expect.stringMatching(message)]]);
    expect(style).not.toEqual(atRunTime.style);
  },
);

test.each(RIGHT)("%s with %j is as at run time, and nothing is said", async (subject, setting) => {
  const { style } = await show(subject, { isExtracted: false });
  expect(await show(subject, setting)).toEqual({ style, warnings: [] });
});

test.each([
  ["development", true],
  ["production", false],
])("whether a %s build holds the check is %s", async (mode, expected) => {
  const { code } = await buildProject(FILES, {}, { minify: true, define: inMode(mode) });
  expect(/MutationObserver|styleSheets|beats/.test(code)).toBe(expected);
});
