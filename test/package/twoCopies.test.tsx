import * as own from "styled-foundry";
import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { cssOf, render } from "../support/render";
import { runCommonJs } from "../support/runCommonJs";

// An app may load the ESM build beside the CommonJS one, or a library may bring its own release.
async function anotherCopy(mode: "development" | "production") {
  const code = await bundle('export * from "styled-foundry";', mode, { format: "cjs", packages: "external" });
  return runCommonJs<typeof own>(code);
}

describe.each(["development", "production"] as const)("with a second copy, built for %s", async (mode) => {
  const other = await anotherCopy(mode);
  const pairs = [
    [own, other],
    [other, own],
  ] as const;

  test("a responsive mixin inside another gives the same CSS, whichever copy made each", () => {
    function cssFrom(outside: typeof own, inside: typeof own) {
      const inner = inside.componentVariants(
        { n: { 1: "order: 1;", 2: "order: 2;" } },
        { responsive: { md: 600 } },
      );
      const n = { base: 1, md: 2 } as const;
      const uses = [inner, () => inner({ n })];
      return uses.map((use) => cssOf(outside.componentVariants({}, { base: [use, { order: 3 }] }), { n }));
    }
    expect(other.componentVariants).not.toBe(own.componentVariants);
    for (const css of cssFrom(own, own)) expect(css).toContain("{order:2;order:3;}");
    for (const [outside, inside] of pairs) expect(cssFrom(outside, inside)).toEqual(cssFrom(own, own));
  });

  test("a token has its unit in a copy that defined no theme", () => {
    const { theme } = own.defineTheme(
      { layers: { top: 9 }, size: 4 },
      { modes: { compact: { size: "1em" } } },
    );
    const mixin = other.componentVariants({}, { base: { zIndex: theme.layers.top, width: theme.size } });
    expect(cssOf(mixin)).toBe("z-index:var(--sf-layers-top_number, 9);width:var(--sf-size_length, 4px);");
  });

  test("stacked attrs merge in one order", () => {
    const Plain = (props: { title?: string }) => <p {...props} />;
    for (const [outside, inside] of pairs) {
      const Stacked = outside.withAttrs(
        inside.withAttrs(Plain, () => ({ title: "inner" })),
        () => ({ title: "outer" }),
      );
      expect(render(<Stacked />).html).toBe('<p title="outer"></p>');
    }
  });
});
