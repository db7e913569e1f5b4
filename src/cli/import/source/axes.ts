import { contextId } from "./modeNames";

/** Alternatives of which one is in force at a time, such as light and dark. */
export interface Axis {
  /** The source's name for it, or else one that stands in. */
  name: string;
  isUnnamed?: boolean;
  /** Whether an `--axis` lists its modes. */
  isListed?: boolean;
  contexts: string[];
  defaultContext: string;
  isDefaultGuessed?: boolean;
  /** Whether an `--axis` has put that guess right. */
  isDefaultChosen?: boolean;
  /** The contexts for which a stylesheet has `color-scheme: dark`. */
  darkContexts?: string[];
  /** The media query that its one other context follows. */
  query?: string;
}

/** With no stated default, a context named `light` is it, else the first. */
export function createAxis(name: string, contexts: string[], stated?: string): Axis {
  return {
    name,
    contexts,
    defaultContext: stated ?? contexts.find((each) => contextId(each) === "light") ?? contexts[0]!,
  };
}

/** An axis that its source gives no name. `place` counts from 0. */
export function unnamedAxis(place: number, contexts: string[], stated?: string): Axis {
  return { ...createAxis(`mode${place + 1}`, contexts, stated), isUnnamed: true };
}

/** Joins the axes that have a context in common, since those switch together. The earlier one's name and default hold. */
export function joinAxes(earlier: Axis[], later: Axis[]): Axis[] {
  const axes = [...earlier];
  for (const axis of later) {
    const ids = new Set(axis.contexts.map(contextId));
    const place = axes.findIndex(({ contexts }) => contexts.some((each) => ids.has(contextId(each))));
    const taken = new Set(axes.flatMap(({ contexts }) => contexts.map(contextId)));
    const added = axis.contexts.filter((each) => !taken.has(contextId(each)));
    if (place < 0) axes.push(axis);
    else axes[place] = { ...axes[place]!, contexts: [...axes[place]!.contexts, ...added] };
  }
  return axes;
}
