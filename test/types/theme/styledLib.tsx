import { modifier, styled } from "styled-foundry";
import StyledLib, { is } from "styled-foundry/styled-lib";

const theme = {
  colors: { primary: { main: "red", dark: "maroon" } },
  depth: { base: "none" },
  card: { tiny: { radius: 2, wrapper: { padding: 8 } } },
};
const { get, size, variant, depth, sizer, cond, gutter } = new StyledLib({
  theme,
  options: { SIZE: { options: ["tiny", "vast"], default: "tiny" }, OPERATORS: { unit: "~" } },
  mixins: {
    gutter:
      ({ get }) =>
      (count: number) => [count, get("depth.base")],
  },
}).helpers;

styled.div<{ $wide?: boolean }>`
  ${gutter(2)};
  padding: ${size("card:wrapper.padding~px")} ${size("card.radius")} ${get("card.tiny.radius~em")} ${get`anything`};
  color: ${variant.main} ${variant.darken(0.1, "primary", "dark")} ${variant.get("primary.dark")};
  box-shadow: ${depth.main} ${depth.get("base")};
  width: ${cond({ if: "$wide", then: size`card.radius`, else: null })};
  ${modifier(is.set("$wide"), "top: 0;")}
`;
sizer("tiny", 1) satisfies "tiny" | "vast";

// @ts-expect-error a wrong path
get("card.tiny.radios");
// @ts-expect-error a wrong path with a unit
get("card.tiny.radios~px");
// @ts-expect-error the options changed the operator
get("card.tiny.radius|px");
// @ts-expect-error a wrong size path
size("card:wrapper.margin");
// @ts-expect-error no such colour
variant.darken(0.1, "secondary");
// @ts-expect-error no such shade
variant.get("primary", "pale");
// @ts-expect-error no such depth
depth.get("sunken");
// @ts-expect-error the options replaced the sizes
sizer("normal", 1);
// @ts-expect-error the mixin's own signature
gutter("2");
