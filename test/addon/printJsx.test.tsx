import { transformSync } from "esbuild";
import fc from "fast-check";
import { createElement, Fragment, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { componentVariants, styled, withVariants } from "styled-foundry";
import { variantArgTypes, VariantMatrix } from "styled-foundry/storybook";
import { expect, test } from "vitest";
import { printJsx } from "../../src/addon/code/printJsx";
import type { StoryFacts } from "../../src/addon/facts/storyFacts";

const Tag = withVariants("b", componentVariants({ size: { sm: {}, lg: {} }, bold: { true: {} } }));
const Menu = { item: (props: Record<string, unknown>) => <i {...props} /> };
const exports = { Tag, Menu };

const factsWith = (more: Partial<StoryFacts>): StoryFacts => ({
  subject: undefined,
  bindings: {},
  stories: {},
  values: {},
  components: {},
  library: { name: "ui", exports },
  variantArgTypes,
  ...more,
});
const print = (node: ReactNode, more: Partial<StoryFacts> = {}) => printJsx(node, factsWith(more));

test("a part has its real name and its import, and each kind of prop is code", () => {
  const node = (
    <Menu.item
      on
      off={false}
      none={undefined}
      text='say "hi"'
      at={{ base: 1, "@wide": [null] }}
      onPick={() => 1}
      icon={<Tag size="sm" />}
      as={Tag}
    />
  );
  expect(print(node)).toMatchInlineSnapshot(`
    "import { Menu, Tag } from "ui";

    <Menu.item
      on
      off={false}
      text={"say \\"hi\\""}
      at={{ base: 1, "@wide": [null] }}
      onPick={() => {}}
      icon={<Tag size="sm" />}
      as={Tag}
    />"
  `);
});

test("a matrix shows its cells", () => {
  expect(print(<VariantMatrix of={Tag} />)).toMatchInlineSnapshot(`
    "import { Tag } from "ui";

    <>
      <Tag size="sm" />
      <Tag size="sm" bold />
      <Tag size="lg" />
      <Tag size="lg" bold />
    </>"
  `);
});

test("a story's own component comes with its code and all that this needs", () => {
  const Counter = () => null;
  const bindings = {
    useState: { from: "react", imported: "useState", isType: false },
    Label: { from: "./Tag", imported: "Tag", isType: false },
    unused: { from: "other", imported: "default", isType: false },
    START: { code: "const START = 1;", needs: [] },
    Counter: { code: "function Counter() {}", needs: ["useState", "START", "Label"] },
  };
  expect(print(<Counter />, { bindings, values: { Counter, Label: Tag, START: 1 } })).toMatchInlineSnapshot(`
    "import { Tag as Label } from "ui";
    import { useState } from "react";

    const START = 1;

    function Counter() {}

    <Counter />"
  `);
});

test("a function has the story's own code, and a generic component its type arguments", () => {
  const main = { name: "Menu.item", description: undefined, props: [] };
  const facts = factsWith({
    subject: { description: undefined, main, parts: [], typeArguments: { code: "<User>", needs: ["User"] } },
    components: { "Menu.item": Menu.item },
    bindings: { User: { code: "type User = string;", needs: [] } },
  });
  const code = printJsx(<Menu.item draw={String} />, facts, { draw: { code: "(user) => user", needs: [] } });
  expect(code).toBe(
    'import { Menu } from "ui";\n\ntype User = string;\n\n<Menu.item<User> draw={(user) => user} />',
  );
});

test("a styled component with no name shows as its tag, and data that holds itself ends", () => {
  const Unknown = styled.span``;
  const data: Record<string, unknown> = {};
  Object.assign(data, { a: data, b: data });
  expect(print(<Unknown data-loop={data}>x</Unknown>)).toBe(
    "<span data-loop={{ a: undefined, b: undefined }}>x</span>",
  );
});

test("any tree's code draws that tree", () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(..." a{<>&;\"'\\\n\t\u00a0") }),
    fc.lorem({ maxCount: 30 }),
    fc.constant("&amp;"),
  );
  const { node } = fc.letrec<{ node: ReactNode }>((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.constant(null)),
      fc
        .tuple(fc.option(text, { nil: undefined }), fc.array(tie("node"), { maxLength: 4 }))
        .map(([title, children]) => createElement("i", { title }, ...children)),
    ),
  }));
  const law = fc.property(node, (given) => {
    const { code } = transformSync(`draw(${print(given)})`, { loader: "jsx" });
    const drawn = new Function("React", "draw", `return ${code}`)(
      { createElement, Fragment },
      renderToStaticMarkup,
    );
    expect(drawn).toBe(renderToStaticMarkup(given));
  });
  fc.assert(law, { seed: 1, numRuns: 200 });
});
