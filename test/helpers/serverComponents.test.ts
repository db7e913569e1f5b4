import { expect, test } from "vitest";
import { runBundle } from "../support/runBundle";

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
