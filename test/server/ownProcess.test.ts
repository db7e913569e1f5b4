import { expect, test } from "vitest";
import { runInNode } from "../support/runBundle";

test.each([
  [
    "10,000 requests",
    10_000,
    "renderWithStyles(<ThemeProvider theme={theme}><Global /><Box {...props} /></ThemeProvider>)",
  ],
  ["a million renders of a mixin", 1_000_000, "mixin({ ...props, theme })"],
])("memory stays flat over %s with fresh themes and random props", async (_, count, render) => {
  const growth = await runInNode(
    `import { componentVariants, createGlobalStyle, createThemeParse, generateHelpers, ThemeProvider, withVariants } from "styled-foundry";
     import { renderWithStyles } from "styled-foundry/server";
     const { color } = generateHelpers({ color: { ink: "red" } });
     const digits = Object.fromEntries([..."0123456789"].map((digit) => [digit, { order: digit, color: color("ink") }]));
     const base = createThemeParse({ color: { ink: "red" } })("bg-ink");
     const mixin = componentVariants({ a: digits, b: digits, c: digits, e: digits, f: digits }, { base, responsive: { md: 600 } });
     const Box = withVariants("p", mixin);
     const Global = createGlobalStyle\`body { color: \${color("ink")}; }\`;
     let seed = 1;
     const digit = () => (seed = (seed * 48271) % 2147483647) % 10;
     function heapAfter(renders) {
       for (let index = 0; index < renders; index++) {
         const theme = { color: { ink: "#" + (seed % 0xffffff).toString(16) } };
         const props = { a: digit(), b: digit(), c: digit(), e: digit(), f: index % 9 ? digit() : { base: digit(), md: digit() } };
         ${render};
       }
       gc();
       return process.memoryUsage().heapUsed;
     }
     const warm = heapAfter(3000);
     console.log(heapAfter(${count}) - warm);`,
    "production",
  );
  expect(Number(growth)).toBeLessThan(1_500_000);
});

test("named components get the same classes in any load order, minified or not", async () => {
  const modules = [
    'const Badge = withVariants("b", componentVariants({}, { base: "top: 0;" }), { displayName: "Badge" });',
    'const Link = withAttrs(withVariants("a", componentVariants({}, { base: "top: 1px;" }), { componentId: "base" }), {}, { displayName: "Link" });',
    'const Card = createSlots(slotVariants(["root", "title"], {}, { base: { title: "top: 2px;" } }), { root: "p", title: "i" }, { displayName: "Card" });',
  ];
  const app = (definitions: string[]) => `
    import { componentVariants, createSlots, slotVariants, styled, withAttrs, withVariants } from "styled-foundry";
    import { renderWithStyles } from "styled-foundry/server";
    ${definitions.join("\n")}
    console.log(renderWithStyles(<Card.root><Card.title /><Badge /><Link /></Card.root>).html);`;
  const server = await runInNode(app(modules), "development");
  expect(await runInNode(app(["styled.p``;", ...modules.toReversed()]), "production")).toBe(server);
  expect(server).toMatch(/class="sf-Card__title \w+".*class="sf-Badge \w+".*class="base sf-Link \w+/);
});
