import { createSlots, slotVariants } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { cssOf, render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const tabs = slotVariants(
  ["root", "label"],
  { orientation: { row: { label: "order: 1;" }, column: { label: "order: 2;" } }, size: { sm: {}, lg: {} } },
  {
    base: { label: "top: 0;" },
    defaultVariants: { orientation: "row", size: "sm" },
    responsive: { md: 600 },
  },
);

describe("extend", () => {
  const closable = tabs.extend(
    {
      orientation: { column: { label: "order: 3;", close: "order: 4;" } },
      muted: { true: { close: "opacity: 0;" } },
    },
    {
      slots: ["close"],
      base: { close: "left: 0;", label: "right: 0;" },
      defaultVariants: { orientation: "column" },
      compoundVariants: [{ size: "sm", muted: true, css: { close: "bottom: 0;" } }],
    },
  );

  test("adds styles, variants and slots, and leaves the family as it was", () => {
    expect(cssOf(closable.label)).toBe("top:0;right:0;order:2;order:3;");
    expect(cssOf(closable.close, { muted: true })).toBe("left:0;order:4;opacity:0;bottom:0;");
    expect(cssOf(tabs.label)).toBe("top:0;order:1;");
  });

  test("a family's keys are its slots", () => {
    expect([tabs, closable, closable.extend({})].map(Object.keys)).toEqual([
      ["root", "label"],
      ["root", "label", "close"],
      ["root", "label", "close"],
    ]);
    expect(cssOf(slotVariants(["root", "extend"], {}, { base: { extend: "top: 0;" } }).extend)).toBe(
      "top:0;",
    );
  });

  test("a new slot gets its variants from the root", () => {
    const Tabs = createSlots(closable, { root: "div", label: "b", close: "i" });
    expect(
      render(
        <Tabs.root muted>
          <Tabs.close />
        </Tabs.root>,
      ).css,
    ).toContain("opacity:0");
  });

  test("a slot that wasn't added throws", () => {
    expect(() => tabs.extend({}, { base: { close: "" } as never })).toThrow(
      'extend: base names no slot "close". Use one of: "root", "label".',
    );
    expect(() => tabs.extend({}, { slots: "close" as never })).toThrow(
      'slots must be a list of names, not "close"',
    );
  });
});

describe("forward", () => {
  const Echo = ({
    children,
    orientation,
    size,
  }: {
    children?: string;
    orientation?: unknown;
    size?: unknown;
  }) => <p title={`${orientation} ${size}`}>{children}</p>;
  const htmlWith = (forward: object, props = {}) => {
    const Tabs = createSlots(tabs, { root: Echo, label: Echo }, { forward: forward as [] });
    return render(<Tabs.root {...props}>{(<Tabs.label />) as never}</Tabs.root>).html;
  };

  test("may name slots, and a list means every slot", () => {
    expect(htmlWith({ root: ["orientation"], label: ["size"] }, { size: "lg" })).toBe(
      '<p title="row undefined"><p title="undefined lg"></p></p>',
    );
    expect(htmlWith(["size"])).toBe('<p title="undefined sm"><p title="undefined sm"></p></p>');
  });

  test("a part's target never gets a responsive object from its root", () => {
    expect(htmlWith({ label: ["size"] }, { size: { base: "lg", md: "sm" } })).toContain(
      'title="undefined lg"',
    );
    expect(takeWarnings()).toEqual([expect.stringContaining("can't be responsive")]);
  });

  test("a wrong slot or variant throws", () => {
    expect(() => htmlWith({ lable: ["size"] })).toThrow(
      'there is no slot "lable". Use one of: "root", "label".',
    );
    expect(() => htmlWith({ label: ["sise"] })).toThrow('forward names no variant "sise"');
  });
});

test("extend is no slot, and has the root's statics, as its type says", () => {
  const family = slotVariants(["root", "title"], { size: { sm: {} } }, { defaultVariants: { size: "sm" } });
  const { variantKeys, variantMap, defaultVariants } = family.root;
  expect(Object.keys(family)).toEqual(["root", "title"]);
  expect({ ...family.extend }).toMatchObject({ variantKeys, variantMap, defaultVariants });
});
