import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exportsByEntry } from "../support/compiler";

const surface = exportsByEntry();

// Each export is kept for good, so a change here is a decision. Types count too.
test("the public surface is as recorded", () => {
  expect(surface).toMatchSnapshot();
});

test("the reference names every export", () => {
  const sections = readFileSync(new URL("../../docs/reference.md", import.meta.url), "utf8").split(/^## /m);
  // The stand-ins for a build with no run time only repeat other entry points.
  for (const [entry, names] of Object.entries(surface).filter(([name]) => !name.includes("/static"))) {
    const section = sections.filter((text) => text.split(/[,\n]/)[0] === entry).join();
    expect(
      names.filter((name) => !section.includes(`\`${name}\``)),
      entry,
    ).toEqual([]);
  }
});
