/** An element's classes, and what is known of each. */
export interface ClassList {
  names: string[];
  /** Those whose rules styled-components wrote. */
  withRules: string[];
  /** Those that stand for no rules of the chain, such as the id of a component that has none. */
  isBeside: (name: string) => boolean;
}

/**
 * How many of an element's classes with rules belong to what a component wraps. styled-components lists the ids of a chain from
 * the inside out, then a class for each member that has rules, then `className`, which starts at `end`. A target that is no
 * part of the chain comes before it all.
 */
export function countInner(
  { names, withRules, isBeside }: ClassList,
  componentId: string,
  end: number,
): number {
  const start = names.indexOf(componentId);
  const chain = names.slice(start + 1, end).filter((name) => !isBeside(name));
  const inChain = chain.filter((name) => withRules.includes(name));
  const outerIds = chain.length - inChain.length;
  const before = withRules.filter((name) => names.indexOf(name) < start);
  return before.length + Math.max(0, inChain.length - outerIds);
}
