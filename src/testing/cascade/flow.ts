/** The sides at which each axis of an element's text starts and ends. */
export type Flow = Record<"block" | "inline", { start: string; end: string }>;

export function flowOf(writingMode = "", direction = ""): Flow {
  const axis = (start: string, end: string, isReversed: boolean): Flow["block"] =>
    isReversed ? { start: end, end: start } : { start, end };
  const isRtl = direction === "rtl";
  return /^(vertical|sideways)-/.test(writingMode)
    ? {
        block: axis("left", "right", writingMode.endsWith("rl")),
        inline: axis("top", "bottom", isRtl !== (writingMode === "sideways-lr")),
      }
    : { block: axis("top", "bottom", false), inline: axis("left", "right", isRtl) };
}

type Axis = keyof Flow;
type Edge = keyof Flow[Axis];

/** The physical longhand that a logical one stands for: `margin-block-start` is usually `margin-top`. */
export function toPhysical(longhand: string, flow: Flow): string {
  if (longhand.startsWith("--")) return longhand;
  const isAcross = (axis: Axis): boolean => ["left", "right"].includes(flow[axis].start);
  return longhand
    .replace(/(?:inset-)?(block|inline)-(start|end)/, (_, axis: Axis, edge: Edge) => flow[axis][edge])
    .replace(/(start|end)-(start|end)/, (_, block: Edge, inline: Edge) => {
      const sides = [flow.block[block], flow.inline[inline]];
      return (isAcross("block") ? sides.reverse() : sides).join("-");
    })
    .replace(/(block|inline)-size/, (_, axis: Axis) => (isAcross(axis) ? "width" : "height"))
    .replace(/(block|inline)$/, (_, axis: Axis) => (isAcross(axis) ? "x" : "y"));
}
