import {
  componentVariants,
  createSlots,
  modifier,
  slotVariants,
  styled,
  withAttrs,
  withVariants,
} from "styled-foundry";
import { expect, test } from "vitest";
import { IS_VERSION_7 } from "../../support/release";
import { render } from "../../support/render";
import { takeWarnings } from "../../support/warnings";

const SIX = [1, 2, 3, 4, 5, 6];
const valuesOf = <Styles,>(style: (n: number) => Styles) => Object.fromEntries(SIX.map((n) => [n, style(n)]));
const looks = SIX.flatMap((a) => SIX.flatMap((b) => SIX.map((c) => ({ a, b, c }))));

const variants = {
  a: valuesOf((top) => ({ top })),
  b: valuesOf((left) => ({ left })),
  c: valuesOf((order) => ({ order })),
};
const Box = withVariants("p", componentVariants(variants, { base: modifier("hidden", "opacity: 0;") }));
const family = slotVariants(["root"], {
  a: valuesOf((top) => ({ root: { top } })),
  b: valuesOf((left) => ({ root: { left } })),
  c: valuesOf((order) => ({ root: { order } })),
});

test.each([
  ["withVariants", Box],
  ["withAttrs", withAttrs(Box, { id: "a" })],
  ["styled()", styled(Box)`right: 0;`],
  ["createSlots", createSlots(family, { root: "p" }).root],
] as [string, "p"][])("216 looks of a component from %s give no warning", (_, Subject) => {
  const { css } = render(
    <>
      {looks.map((look, index) => (
        <Subject key={index} {...look} hidden={index % 2 > 0} />
      ))}
    </>,
  );
  expect(css.match(/order:/g)).toHaveLength(216);
  expect(takeWarnings()).toEqual([]);
});

// The prerelease of styled-components 7 prints none of its own warnings.
test.skipIf(IS_VERSION_7)("an unbounded value still warns", () => {
  const Bar = withVariants(
    "p",
    componentVariants({}, { base: (props) => ({ width: Number(props.tabIndex) }) }),
  );
  render(
    <>
      {Array.from({ length: 300 }, (_, index) => (
        <Bar key={index} tabIndex={index} />
      ))}
    </>,
  );
  expect(takeWarnings()).toEqual([expect.stringMatching(/over 200 classes/i)]);
});
