// A component that extends another runs the other's attrs and then its own. It makes that list with
// `attrs.concat(own)`, so a list that sorts itself there keeps some steps last, however often it is extended.

// The mark is a text, so that two copies of the package know each other's steps.
const RUNS_LAST = "~runsLast";

const rankOf = (step: unknown): number => Number(RUNS_LAST in Object(step));

class SortedAttrs extends Array<unknown> {
  override concat(...more: unknown[]): unknown[] {
    return super.concat(...more).sort((first, second) => rankOf(first) - rankOf(second));
  }
}

/** Gives a styled component attrs that run after all others, those of later extensions included. So they see its final props. */
export function addLastAttrs(component: object, step: (props: never) => object): void {
  const styledComponent = component as { attrs: unknown[] };
  const marked = Object.assign(step, { [RUNS_LAST]: true });
  styledComponent.attrs = new SortedAttrs().concat(styledComponent.attrs, [marked]);
}
