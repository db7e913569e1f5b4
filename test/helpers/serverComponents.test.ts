import { expect, test } from "vitest";
import { runBundle } from "../support/runBundle";
import { takeWarnings } from "../support/warnings";

test("in a Server Component, a helper that adds no rules leaves its target's as specific as they were", async () => {
  const { sheets } = await runBundle<{ sheets: string[] }>(
    `import { componentVariants, styled, withAttrs, withContainer, withVariants } from "styled-foundry";
     const Button = withVariants("button", componentVariants({ size: { s: { order: 1 } } }, { base: { padding: 8 } }));
     const Submit = withAttrs(Button, { type: "submit" });
     const all = [Button, Submit, withAttrs(Submit, () => ({ id: "a" })), withContainer(Button), styled(Submit)\`top: 0;\`];
     export const sheets = all.map((Each) => {
       const { props } = Each.render({ size: "s" }, null).props.children[0];
       return props.children ?? props.dangerouslySetInnerHTML.__html;
     });`,
    { conditions: ["react-server"] },
  );
  expect(sheets.map((css) => css.replace(/\.\w+/g, "&"))).toEqual([
    ...Array(4).fill("&{padding:8px;order:1;}"),
    ":where(&){padding:8px;order:1;}&{top:0;}",
  ]);
});

test("in a Server Component at run time, a part warns of a variant that styles it and that only its root was given", async () => {
  await runBundle(
    `import React from "react"; import { createSlots, slotVariants } from "styled-foundry";
     // No renderer is running, which this one hook would need.
     React.useDebugValue = () => {};
     const card = slotVariants(["root", "title", "body"], { size: { s: { title: "order: 1;" }, l: { title: "order: 2;" } } }, { defaultVariants: { size: "s" } });
     const Card = createSlots(card, { root: "div", title: "h2", body: "p" }, { displayName: "Card" });
     const Other = createSlots(card.extend({}), { root: "div", title: "h2", body: "p" });
     for (const [Slot, props] of [[Other.root, { size: "s" }], [Other.title, {}], [Card.root, { size: "l" }], [Card.title, { size: "l" }], [Card.body, {}], [Card.title, {}], [Card.title, {}]])
       Slot.render(props, null);`,
    { conditions: ["react-server"], define: { "process.env.NODE_ENV": '"development"' } },
  );
  expect(takeWarnings()).toEqual([
    expect.stringContaining(`the slot "title" can't get "size" from its root, <Card.root>`),
  ]);
});
