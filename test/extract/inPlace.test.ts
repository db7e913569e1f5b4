import { expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { differences, readElements } from "../support/browser/readPage";
import { takeWarnings } from "../support/warnings";
import { CASES } from "./inPlaceCases";
import { buildWithVite } from "./project";

// All the cases are one app, so that two builds serve them all.

const openPage = withChromium();

const files = {
  ...Object.fromEntries(
    CASES.flatMap((each, index) =>
      Object.entries(each.files).map(([name, text]) => [`case${index}/${name}`, text]),
    ),
  ),
  "main.tsx": `import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
    ${CASES.map((_, index) => `import { Subject as Subject${index} } from "./case${index}/index";`).join("\n")}
    const all = <>${CASES.map((_, index) => `<section title="case${index}"><Subject${index} /></section>`).join("")}</>;
    flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(all));
    window.isReady = true;`,
};

async function show(options: { inPlace: true } | undefined) {
  const define = { "process.env.BRAND": '"globex"', __LEVEL__: "1" };
  const { url, report } = await buildWithVite(files, options, { define });
  const page = await openPage();
  await page.goto(url);
  await page.waitForFunction("window.isReady");
  // An id that is new on each load is no part of the page.
  const lines = (await readElements(page)).map((line) => line.replace(/--id: "[^"]*"/g, ""));
  expect(takeWarnings()).toEqual([]);
  return { lines, report };
}

let pages: Promise<Awaited<ReturnType<typeof show>>[]> | undefined;

test.each(CASES.map((each, index) => ({ ...each, folder: `case${index}` })))(
  "$name",
  async ({ folder, left }) => {
    const [plain, extracted] = await (pages ??= show(undefined).then(async (first) => [
      first,
      await show({ inPlace: true }),
    ]));
    const [expected, actual] = [plain!, extracted!].map(({ lines }) =>
      lines.filter((line) => line.startsWith(`${folder} `)),
    );
    expect(expected!.find((line) => /^\S+ <p\b/.test(line))).toContain("; order: 1;");
    expect(differences(actual!, expected!)).toEqual([]);

    const reported = [...extracted!.report.matchAll(new RegExp(`/${folder}/\\S+:\\d+ (\\S+: .*)`, "g"))].map(
      ([, text]) => text!,
    );
    expect(reported.map((text) => left.find((start) => text.startsWith(start)) ?? text).sort()).toEqual(
      left.toSorted(),
    );
  },
);
