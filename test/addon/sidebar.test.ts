import { expect, test } from "vitest";
import { sectionsOf } from "../../src/addon/build/sectionsOf";
import { mendAddress } from "../../src/addon/sidebar/address";
import { findSections } from "../../src/addon/sidebar/findSections";
import { enterFolder } from "../cli/import/importer";

const NOW = "http://localhost/?path=/docs/a&globals=mode:dark#top";

test.each([
  ["?path=/docs/b#part&globals=mode:dim", false, "?path=/docs/b&globals=mode:dim#part"],
  ["?path=/docs/b#part", true, "?path=/docs/b&globals=mode:dark#part"],
  ["?path=/docs/a#100%", false, "?path=/docs/a#100%"],
  ["?path=/story/a#key=1&more=2", false, "?path=/story/a#key=1&more=2"],
  ["?path=/docs/a#top", false, "?path=/docs/a#top"],
  ["?path=/docs/a&globals=mode:dark#top&globals=mode:dim", true, "?path=/docs/a&globals=mode:dim#top"],
])("%s, as a link: %s, is %s", (given, isLink, mended) => {
  expect(mendAddress(given, NOW, isLink).href).toBe(`http://localhost/${mended}`);
});

test("a page's sections come from its own text and from the Markdown that it imports", () => {
  enterFolder({
    "a.mdx":
      'import more from "./b.md?raw";\n\n# Guide\n\n<Canvas />\nSee [the list](b.md).\n```sh\n# no heading\n```',
    "b.md": "## `useMode` and Next.js\n\n| A | B |\n| - | - |\n\n## Guide\n\nAgain.",
  });
  expect(sectionsOf("a.mdx")).toEqual([
    { id: "guide", title: "Guide", text: "See the list. # no heading Again." },
    { id: "usemode-and-nextjs", title: "useMode and Next.js", text: "A B" },
  ]);
});

test("a search needs every word, and a heading beats a mention", () => {
  const anchors = [
    { id: "a", title: "Menus", text: "A dark portal. A portal again." },
    { id: "b", title: "Portals", text: "They leave a dark island." },
    { id: "c", title: "Other", text: "A portal." },
  ];
  const hits = findSections([{ id: "page", title: "Page", anchors }], "Portal dark");
  expect(hits.map(({ section }) => section.id)).toEqual(["b", "a"]);
  expect(hits[1]!.excerpt).toEqual(["A dark ", "portal", ". A portal again."]);
});
