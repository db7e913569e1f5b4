import {
  componentVariants,
  createSlots,
  defineTheme,
  generateHelpers,
  palette,
  slotVariants,
  styled,
  withVariants,
} from "styled-foundry";
import { TokenTable, variantArgTypes, VariantMatrix } from "styled-foundry/storybook";
import { describe, expect, test } from "vitest";
import { productionBundle } from "../../bench/sizes";
import { buildProject } from "../extract/project";
import { bundle } from "../support/bundle";
import { render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const warnings = () => takeWarnings().map((text) => text.replace("[styled-foundry] ", ""));

describe("a token", () => {
  const tokens = {
    color: { muted: "#555", subtle: "#556", old: { ink: "#111" }, now: { ink: "#112" } },
    spacing: { 1: 4, 2: 8 },
  };
  const deprecated = { "color.subtle": "color.muted", "color.old": "color.now", "spacing.1": true };

  test.each([
    ["defineTheme", () => generateHelpers(defineTheme(tokens, { deprecated }).theme)],
    ["generateHelpers", () => generateHelpers(tokens, { deprecated })],
  ])("that %s deprecates keeps working, and warns once when it is used", (_, make) => {
    const { color, spacing } = make() as ReturnType<typeof generateHelpers<typeof tokens>>;
    const Text = styled.p`
      color: ${color("subtle")};
      fill: ${color("old.ink")};
      stroke: ${color("muted")};
      margin: ${spacing(-1, 2)};
    `;
    expect(warnings()).toEqual([]);
    expect(
      render(
        <>
          <Text />
          <Text />
        </>,
      ).css,
    ).toMatch(/#556.*#111.*#555/s);
    expect(warnings()).toEqual([
      'the token "color.subtle" is deprecated. Use "color.muted".',
      'the token "color.old.ink" is deprecated. Use "color.now.ink".',
      'the token "spacing.1" is deprecated. Nothing replaces it.',
    ]);
  });

  test("warns only where a palette's tone is chosen", () => {
    const tone = palette(defineTheme(tokens, { deprecated }).theme, "color", ["old", "now"]);
    const Tag = withVariants("p", componentVariants({ tone: tone.variants }));
    expect([
      render(<Tag tone="now" />) && warnings().length,
      render(<Tag tone="old" />) && warnings().length,
    ]).toEqual([0, 1]);
  });

  test.each([
    [{ "color.subtel": true }, /"color.subtel", which is no token or group\. Keep it.*"color.subtle"/],
    [{ "color.subtle": "color.mute" }, /with "color.mute", which is no token or group.*"color.muted"/],
    [{ "color.subtle": "color.muted", "color.muted": true }, /which is deprecated too/],
    [{ "color.subtle": "color.now" }, /which is a group/],
    [{ "color.old": "spacing" }, /with "spacing.ink", which is no token/],
    [["color.subtle"], /must be an object/],
  ])("%j is refused", (wrong, message) =>
    expect(() => defineTheme(tokens, { deprecated: wrong as never })).toThrow(message),
  );

  test("is marked in its table", () => {
    const { html } = render(<TokenTable theme={defineTheme(tokens, { deprecated })} />);
    expect(html.match(/Deprecated[^<]*/g)).toEqual([
      "Deprecated. Use color.muted.",
      "Deprecated. Use color.now.ink.",
      "Deprecated. Nothing replaces it.",
    ]);
  });
});

describe("a variant's value", () => {
  const WARNING = 'look="ghost" is deprecated. Use look="quiet".';
  const mixin = () =>
    componentVariants(
      { look: { quiet: { order: 1 }, ghost: { order: 2 } }, gap: { 0.5: {}, 1: {} } },
      {
        defaultVariants: { look: "ghost", gap: 1 },
        responsive: { md: 720 },
        deprecated: { "look.ghost": "look.quiet", "gap.0.5": "gap.1" },
      },
    );

  test("keeps working, and warns once when a prop chooses it", () => {
    const Button = withVariants("button", mixin(), { displayName: "Button" });
    render(
      <>
        <Button />
        <Button look="quiet" />
      </>,
    );
    expect(warnings()).toEqual([]);
    expect(
      render(
        <>
          <Button look="ghost" />
          <Button look="ghost" gap={{ md: 0.5 }} />
        </>,
      ).css,
    ).toMatch(/order: ?2/);
    expect(warnings()).toEqual([`<Button> ${WARNING}`, "<Button> gap={0.5} is deprecated. Use gap={1}."]);
  });

  test("warns once for a whole family, and stays deprecated in an extension", () => {
    const family = slotVariants(
      ["root", "title"],
      { look: { quiet: {}, ghost: {} } },
      { deprecated: { "look.ghost": "look.quiet" } },
    );
    const Card = createSlots(family.extend({ wide: { true: {} } }), { root: "div", title: "h2" });
    render(
      <Card.root look="ghost">
        <Card.title />
      </Card.root>,
    );
    expect(warnings()).toEqual([expect.stringContaining(WARNING)]);
  });

  test("must exist, and so must its replacement", () => {
    const define = (deprecated: Record<string, string | true>) => () =>
      componentVariants({ look: { quiet: {} } }, { deprecated });
    expect(define({ "look.ghost": "look.quiet" })).toThrow(
      '"look.ghost", which is no variant and value. Keep it',
    );
    expect(define({ "look.quiet": "look.calm" })).toThrow('with "look.calm", which is no variant and value');
  });

  test("is marked in Storybook", () => {
    const Button = withVariants("button", mixin());
    expect(variantArgTypes(Button).look.description).toBe(
      '`look="ghost"` is deprecated. Use `look="quiet"`.',
    );
    expect(render(<VariantMatrix of={Button} rows="look" render={() => null} />).html).toContain(
      "look: ghost (deprecated)",
    );
  });

  test("warns once it is extracted, in development alone", async () => {
    const files = {
      "main.tsx": `import { classNames, componentVariants } from "styled-foundry";
        const button = componentVariants({ look: { quiet: { order: 1 }, ghost: { order: 2 } } }, { deprecated: { "look.ghost": "look.quiet" } });
        export const use = (look) => classNames(button, { look });`,
    };
    const build = (mode: string) =>
      buildProject(
        files,
        { inPlace: true, strict: true },
        { define: { "process.env.NODE_ENV": `"${mode}"` }, minify: mode === "production" },
      );
    const { use } = (await build("development")).run() as unknown as { use: (look: string) => string };
    expect([use("quiet") && warnings(), use("ghost") && warnings()]).toEqual([[], [WARNING]]);
    expect((await build("production")).code).not.toMatch(/deprecated|look\.ghost/);
  });
});

test("a production bundle has none of this", async () => {
  const code =
    'export { componentVariants, defineTheme, generateHelpers, slotVariants } from "styled-foundry";';
  expect(await bundle(code, "development")).toContain("is deprecated");
  expect(await productionBundle(code)).not.toMatch(/deprecat|~helper/i);
});
