import { componentVariants, withContainer, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { cssOf, render } from "../../support/render";
import { takeWarnings } from "../../support/warnings";

const stack = componentVariants(
  { n: { 1: "order: 1;", 2: "order: 2;" } },
  { responsive: { md: 600 }, containers: { wide: "40em" } },
);

test("the first range also applies where there is no container", () => {
  expect(cssOf(stack, { n: { base: 1, "@wide": 2 } })).toBe(
    "@container sf-container not (min-width: 40em){&{order:1;}}&:where(:not(.sf-container *)){order:1;}" +
      "@container sf-container (min-width: 40em){&{order:2;}}",
  );
});

test("a prop that mixes the two kinds of key follows the container, and warns", () => {
  expect(cssOf(stack, { n: { base: 1, md: 1, "@wide": 2 } })).toBe(
    cssOf(stack, { n: { base: 1, "@wide": 2 } }),
  );
  expect(takeWarnings()).toEqual([
    expect.stringContaining(
      '"n" skips the breakpoint "md". One prop follows either the viewport or a container',
    ),
  ]);
  cssOf(stack, { n: { wide: 2 } });
  expect(takeWarnings()).toEqual([expect.stringContaining('Did you mean "@wide"?')]);
});

test("a wrong width throws", () => {
  expect(() => componentVariants({}, { containers: { wide: "50%" } })).toThrow(
    'containers.wide can\'t be "50%"',
  );
});

test("a container keeps its target's variants and a caller's own name, and adds no rule of its own", () => {
  const Stack = withContainer(withVariants("ul", stack));
  expect(render(<Stack n={1} style={{ containerName: "side", top: 0 }} />)).toMatchObject({
    html: '<ul style="container-name:sf-container side;top:0;container-type:inline-size"></ul>',
    css: "&{order:1;}",
  });
});
