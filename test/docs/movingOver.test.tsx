import "styled-foundry/testing/vitest";
import { styled as coreStyled, css as coreCss } from "styled-components";
import {
  componentVariants,
  css,
  excludeProps,
  generateHelpers,
  modifier,
  styled,
  variants,
  StyleSheetManager,
  type CSSProperties,
  type Variants,
} from "styled-foundry";
import { expect, test } from "vitest";
import { cssOf, render } from "../support/render";

test("a program in the style of @lokalise/styled runs", () => {
  const { ink, spacing, text, breakpoints, value, valueFromProp } = generateHelpers(
    {
      ink: { status: { ok: "green", late: "red" } },
      spacing: { 0: "0", 2: "8px" },
      text: { small: { fontSize: "12px", lineHeight: "18px" } },
      breakpoints: { tablet: "700px" },
    },
    { objectKeys: ["text"] },
  );
  type Props = { pinned?: boolean; $days: number; $edge?: "thin" | "thick"; $status?: "ok" | "late" };
  const Invoice = styled.li.withConfig({ shouldForwardProp: excludeProps(["pinned"]) })<Props>`
    ${text("small")};
    margin: ${spacing(2, 0)};
    top: calc(${value("text.small.lineHeight")} * 2);
    fill: ${valueFromProp("$status", "ink.status", "ok")};
    ${modifier("pinned", css`position: sticky;`)}
    ${modifier(({ pinned, $days }: Props) => pinned && $days > 99, css`order: 9;`)}
    ${variants(
      "$edge",
      {
        thin: css`border-width: 1px;`,
        thick: css`border-width: 3px;`,
      },
      "thin",
    )};
    ${variants(({ $days }: Props) => ($days > 30 ? "late" : undefined), {
      late: css`color: ${ink("status.late")};`,
    })};
    ${breakpoints.max("tablet")} {
      display: none;
    }
  `;
  expect(render(<Invoice pinned $days={31} />, { ink: { status: { late: "maroon" } } })).toMatchObject({
    html: "<li></li>",
    css:
      "&{font-size:12px;line-height:18px;margin:8px 0;top:calc(18px * 2);fill:green;position:sticky;border-width:1px;color:maroon;}" +
      "@media (max-width: 700px){&{display:none;}}",
  });
});

test("a program in the style of component-variants runs", () => {
  enum Align {
    Start,
    End,
  }
  const mixin = componentVariants({
    width: { narrow: coreCss`width: ${(props) => (props.theme as { narrow: string }).narrow};` },
    order: { [Align.Start]: coreCss`float: left;`, [Align.End]: coreCss`float: right;` },
    hidden: { true: coreCss`opacity: 0;`, false: coreCss`opacity: 1;` },
  });
  const Aside = coreStyled.aside<Variants<typeof mixin>>`${mixin}`;
  expect(render(<Aside width="narrow" order={Align.Start} hidden={false} />, { narrow: "9em" }).css).toBe(
    "&{width:9em;float:left;opacity:1;}",
  );
});

test("CSSProperties types a style object", () => {
  const styles = { position: "sticky", top: 0 } satisfies CSSProperties;
  // @ts-expect-error no such position
  void ({ position: "stuck" } satisfies CSSProperties);
  expect(cssOf(styles)).toBe("position:sticky;top:0;");
});

test("called by hand, a mixin gives a string, and modifier and variants give their css", () => {
  const calm = css`color: teal;`;
  const mixin = componentVariants({ tone: { calm } });
  expect(mixin({ tone: "calm" })).toBe("color: teal;");
  expect({ css: mixin, props: { tone: "calm" } }).toHaveStyleRule("color", "teal");
  expect(variants("tone", { calm })({ tone: "calm" })).toEqual(calm);
  expect(modifier("on", calm)({ on: true })).toEqual(calm);
});

test("the forms that replace those of jest-styled-components hold", () => {
  const Note = styled.p`color: red; @supports (top: 0) { @media print { top: 0; } }`;
  expect(<Note />).toNotHaveStyleRule("opacity");
  expect(<Note />).not.toHaveStyleRule("color", undefined);
  expect(<Note />).toNotHaveStyleRule("top", { media: "print" });
  expect(<Note />).toHaveStyleRule("top", 0, { media: "print", supports: "(top: 0)" });
  const namespaced = (
    <StyleSheetManager namespace="#app">
      <Note />
    </StyleSheetManager>
  );
  expect(namespaced).toHaveStyleRule("color", "red", { modifier: "#app &" });
});
