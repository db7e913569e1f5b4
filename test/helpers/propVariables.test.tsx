import { generateHelpers, propVariables, styled } from "styled-foundry";
import { expect, test } from "vitest";
import { render } from "../support/render";
import { takeWarnings } from "../support/warnings";

type Props = { $width?: string | number };
const { vars, attrs } = propVariables({ width: (props: Props) => props.$width });
const Bar = styled.div.attrs<Props>(attrs)`width: ${vars.width};`;

test("a thousand values make one class", () => {
  const { css, html } = render(
    <>
      {Array.from({ length: 1000 }, (_, n) => (
        <Bar key={n} $width={`${n}px`} />
      ))}
    </>,
  );
  expect(css).toBe("&{width:var(--sf_prop-width);}");
  expect(html).toContain('style="--sf_prop-width:999px"');
});

test("0 is a value, and the caller's style is kept", () => {
  expect(render(<Bar $width={0} style={{ top: 1 }} />).html).toBe(
    '<div style="top:1px;--sf_prop-width:0"></div>',
  );
});

test("a value can't add a declaration", () => {
  expect(render(<Bar $width="1px; position: fixed" />).html).toBe(
    '<div style="--sf_prop-width:initial"></div>',
  );
  expect(takeWarnings()).toEqual([expect.stringContaining('"width" is left unset')]);
});

test("a style that is a function can't be merged, and is reported", () => {
  render(<Bar $width="1px" style={(() => ({ top: 0 })) as never} />);
  expect(takeWarnings()).toEqual([
    expect.stringContaining("replace the caller's style, which is a function"),
  ]);
});

test("a reader may give a token", () => {
  const { color } = generateHelpers({ color: { calm: "#111", loud: "#c00" } });
  const { attrs } = propVariables({ ink: ({ $tone }: { $tone: "calm" | "loud" }) => color($tone) });
  const Text = styled.p.attrs<{ $tone: "calm" | "loud" }>(attrs)``;
  expect(render(<Text $tone="loud" />).html).toBe('<p style="--sf_prop-ink:#c00"></p>');
});
