// Bundled for production, and run in Node with --expose-gc.
import { componentVariants, defineTheme, generateHelpers, withVariants } from "styled-foundry";
import { renderWithStyles } from "styled-foundry/server";
import { interleave, timed } from "./statistics";
import { colors, numbered, range } from "./tokenSamples";

const { gap } = generateHelpers({ gap: "4px" });
const componentOf = (values: number) =>
  withVariants("p", componentVariants({ order: numbered(values, (order) => ({ order, gap: gap() })) }));

/** For each kind of work: its smaller size, and how to prepare it at a size. The work returns what it keeps. */
function workloads(): Record<string, [number, (size: number) => () => unknown]> {
  return {
    "components, defined and rendered": [
      200,
      (size) => () => {
        const components = range(size).map(() => componentOf(3));
        return [
          components,
          renderWithStyles(components.map((Component, key) => <Component key={key} order="t1" />)),
        ];
      },
    ],
    "variant values, defined and rendered": [
      200,
      (size) => () => {
        const Component = componentOf(size);
        return [
          Component,
          renderWithStyles(range(size).map((key) => <Component key={key} order={`t${key}`} />)),
        ];
      },
    ],
    "tokens in defineTheme, with a mode": [
      2000,
      (size) => {
        const [tokens, dark] = [colors(size), colors(size / 2)];
        return () => defineTheme(tokens, { modes: { dark } });
      },
    ],
  };
}

const Empty = withVariants("p", componentVariants({}));

function keptBytes(work: () => unknown) {
  const heap = () => (gc!(), process.memoryUsage().heapUsed);
  // A renderer holds on to its last tree, so that is replaced first.
  renderWithStyles(<Empty />);
  const before = heap();
  const kept = [work()];
  const after = heap();
  // Used after the count, so that it isn't collected before.
  kept.pop();
  return after - before;
}

export function scaling() {
  return Object.entries(workloads()).map(([name, [size, prepare]]) => {
    const [small, large] = [prepare(size), prepare(size * 10)];
    // Ten small runs make as much garbage as one large, so both pay for collecting it.
    const tenSmall = () => range(10).map(small);
    const time = interleave(
      [
        ["small", () => timed(tenSmall) / 10],
        ["large", () => timed(large)],
      ],
      5,
      1,
    );
    const memory = interleave(
      [
        ["small", () => keptBytes(tenSmall) / 10],
        ["large", () => keptBytes(large)],
      ],
      3,
      1,
    );
    return {
      name,
      size,
      small: time.small.median,
      large: time.large.median,
      memoryRatio: memory.large.median / memory.small.median,
    };
  });
}
