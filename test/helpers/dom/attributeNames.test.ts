import isPropValid from "@emotion/is-prop-valid";
import { htmlElementAttributes } from "html-element-attributes";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { acceptsProp } from "../../../src/helpers/dom/attributes";

// The standard has retired these, and several are likely names for a component's own props.
const OBSOLETE =
  `alink archive axis background char charoff clear code codebase codetype compact declare face hspace
  language link longdesc nohref noresize noshade nowrap object prompt scheme standby text typemustmatch
  valuetype vlink vspace`.split(/\s+/);

test("each tag takes every attribute that the HTML standard gives it", () => {
  const { "*": global, ...byTag } = htmlElementAttributes;
  const pairs = Object.entries(byTag).flatMap(([tag, own]) =>
    [...global!, ...own].map((name) => [tag, name] as const),
  );
  expect(pairs.length).toBeGreaterThan(2000);
  expect(pairs.filter(([tag, name]) => !OBSOLETE.includes(name) && !acceptsProp(tag, name))).toEqual([]);
});

test("a tag takes all that @emotion/is-prop-valid allows", () => {
  const source = readFileSync(createRequire(import.meta.url).resolve("@emotion/is-prop-valid"), "utf8");
  const names = source.match(/(?<=\(\()children\|[\w|]+/)![0].split("|");
  expect(names.length).toBeGreaterThan(400);
  expect(names.filter((name) => !isPropValid(name) || !acceptsProp("div", name))).toEqual([]);
});

test.each([
  [
    "div",
    "onClick data-a aria-label x-init popovertarget",
    "once bgColor dataType iconName fontSizes command alpha",
  ],
  ["button", "command commandfor commandFor interestfor", "commandfOr compact constructor"],
  ["img", "isMap ismap elementtiming", "alpha"],
  ["use", "stroke-width strokeWidth xlink:href", "icon-name"],
  ["constructor", "id", "command"],
])("a %s takes %s, and not %s", (tag, taken, refused) => {
  const all = [...taken.split(" "), ...refused.split(" "), ""];
  expect(all.filter((name) => acceptsProp(tag, name))).toEqual(taken.split(" "));
});
