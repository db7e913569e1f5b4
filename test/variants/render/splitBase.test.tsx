import { componentVariants, generateHelpers, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { render } from "../../support/render";

const { ink } = generateHelpers({ ink: "red" });
const base = { color: ink(), "&:hover": { top: 1 }, "@media print": { top: 2 }, "&:focus": { top: 3 } };
const Button = withVariants(
  "button",
  componentVariants({ n: { 1: "top: 4px;", 2: "color: blue;" } }, { base }),
);

test("the base is sent once, up to the first block that needs its place", () => {
  const rest = "@media print{&{top:2px;}}&:focus{top:3px;}";
  expect(
    render(
      <>
        <Button n={1} />
        <Button n={2} />
      </>,
    ).css,
  ).toBe(`&{color:red;}&:hover{top:1px;}&{top:4px;}${rest}&{color:blue;}${rest}`);
});

test("an entry is flattened when it is first chosen", () => {
  const reads: string[] = [];
  const watched = (name: string) =>
    Object.defineProperty({}, "order", { enumerable: true, get: () => reads.push(name) });
  const mixin = componentVariants(
    { n: { 1: watched("one"), 2: watched("two") } },
    { compoundVariants: [{ n: 2, css: watched("both") }] },
  );
  expect(reads).toEqual([]);
  mixin({ n: 1 });
  expect(new Set(reads)).toEqual(new Set(["one"]));
});
