import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { bindingsOf } from "../../src/addon/build/bindingsOf";
import { Compiler } from "../../src/addon/build/Compiler";
import { describeSubject } from "../../src/addon/build/describeSubject";
import { enterFolder, writeFiles } from "../cli/import/importer";

const PARTS = `
import { componentVariants, createSlots, slotVariants, withVariants } from "styled-foundry";

const base = componentVariants({
  /** How tall. */
  size: { sm: {} } });
const link = base.extend({
  /** How loud. */
  tone: { calm: {} } }, { defaultVariants: { tone: "calm" } });
/** Leads somewhere. */
export const Link = withVariants("a", link);

const card = slotVariants(["root", "title"], {
  /** How roomy. */
  inset: { s: {} } }, { responsive: { md: 600 } });
/** Groups things. */
export const Card = createSlots(card, { root: "div",
  /** Its name. */
  title: "h2" });

export interface ListProps {
  /** How many show. */
  count?: number;
  /** @deprecated Use count. */
  size?: number;
}
export const List = Object.assign(({ count = 3 }: ListProps) => count, { Item: (_: { id: string }) => null });`;

const story = (name: string) => `import { ${name.split(".")[0]}, ListProps } from "./parts";
const start: ListProps = {};
const meta = { component: ${name}, args: start };
export default meta;`;

test("a table has the variants with their comments, a component's own props, the useful ones of its target, and its parts", () => {
  enterFolder({
    "parts.ts": PARTS,
    "Link.stories.ts": story("Link"),
    "Card.stories.ts": story("Card.root"),
    "List.stories.ts": story("List"),
  });
  symlinkSync(join(ROOT, "node_modules"), "node_modules");
  const compiler = new Compiler(ts, process.cwd(), join(ROOT, "tsconfig.json"));
  const check = (name: string) => compiler.check(resolve(`${name}.stories.ts`))!;

  expect(describeSubject(check("Link"))).toMatchObject({
    description: "Leads somewhere.",
    main: {
      props: [
        { name: "tone", description: "How loud.", isRequired: false },
        { name: "size", description: "How tall.", isRequired: true, values: ["sm"] },
        ...["children", "href", "target", "as"].map((name) => ({ name, description: expect.any(String) })),
      ],
    },
    parts: [],
  });
  expect(describeSubject(check("Card"))).toMatchObject({
    description: "Groups things.",
    main: { name: "Card.root", props: [{ type: 'Responsive<"s">', description: "How roomy." }, {}, {}] },
    parts: [{ name: "Card.title", description: "Its name." }],
  });
  expect(describeSubject(check("List"))).toMatchObject({
    main: { props: [{ name: "count", defaultValue: "3" }, { description: "**Deprecated.** Use count." }] },
    parts: [{ name: "List.Item", props: [{ name: "id", isRequired: true }] }],
  });
  expect(bindingsOf(check("List")).map(({ name, hasValue }) => `${name.text} ${hasValue}`)).toEqual([
    "List true",
    "ListProps false",
    "start true",
    "meta true",
  ]);

  writeFiles({ "parts.ts": PARTS.replace("How tall.", "How big.") });
  compiler.forget(resolve("parts.ts"));
  expect(describeSubject(check("Link"))!.main.props[1]!.description).toBe("How big.");
});
