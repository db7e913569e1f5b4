import { CONTAINER, VIEWPORT, type Range } from "../../../variants/definition/ranges";
import { rangeBlocks } from "../../../variants/render/rangedStyles";
import { rangeSuffix, type Conditions, type Scale } from "../../runtime/table";
import type { SheetVariant } from "../read/collectEntries";

/** Where a class applies: everywhere, in one range, or in one of the viewport and one of a container. */
export interface Extent {
  suffix: string;
  /** At-rules, and at most one selector with `&`. */
  blocks: string[];
}

const EVERYWHERE: Extent = { suffix: "", blocks: [] };

/** The ranges of each width, cut at the breakpoints of a mixin and of all those inside it. */
export function sharedRanges(sheetVariants: SheetVariant[]): Range[][] {
  return [VIEWPORT, CONTAINER].map((width) => {
    const all = sheetVariants.flatMap(({ ranges }) => ranges?.[width] ?? []).reverse();
    return [...new Map(all.map((range) => [range.pixels, range])).values()].sort(
      (a, b) => a.pixels - b.pixels,
    );
  });
}

/** One mixin's breakpoints, laid over the shared ranges. */
export function scaleOf(own: Range[][], shared: Range[][]): Scale {
  return shared.map((ranges, width) =>
    ranges.map(({ pixels }) => own[width]!.find((range) => range.pixels === pixels)?.names ?? []),
  );
}

/** Every extent in which some props could make the conditions hold. */
export function extentsFor(
  conditions: Conditions,
  sheetVariants: SheetVariant[],
  shared: Range[][],
): Extent[] {
  const [viewports, containers] = shared.map((ranges, width) => {
    const followers = conditions
      .map(([index]) => sheetVariants[index]!)
      .filter((sheetVariant) => sheetVariant.ranges && sheetVariant.ranges[width]!.length > 1);
    const extents = ranges.flatMap(({ from }, index) =>
      rangeBlocks(width, from, ranges[index + 1]?.from).map((block) => ({
        suffix: rangeSuffix(width, index),
        blocks: [block],
      })),
    );
    return followers.length ? extents : [];
  }) as [Extent[], Extent[]];

  // One prop follows one width, so only conditions on several props need the pairs.
  const hasSeveralProps = new Set(conditions.map(([index]) => sheetVariants[index]!.name)).size > 1;
  const pairs = (hasSeveralProps ? viewports : []).flatMap((viewport) =>
    containers.map((container) => ({
      suffix: viewport.suffix + container.suffix,
      blocks: [...viewport.blocks, ...container.blocks],
    })),
  );
  return [EVERYWHERE, ...viewports, ...containers, ...pairs];
}
