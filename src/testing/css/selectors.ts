import selectorParser, { type Selector } from "postcss-selector-parser";

/** A selector as seen from one element. */
export interface SeenSelector {
  /** In one spelling, with a single `&` for each run of the element's own classes. */
  shape: string;
  /** How many of those classes add to its specificity. Selectors of one shape differ in nothing else. */
  weight: number;
  classes: string[];
}

const LEGACY_PSEUDO_ELEMENT = /^:(before|after|first-line|first-letter)$/;
const INVALID = /^$|[{};]|[>+~] ?[>+~]|[>+~]$|^[^\w&*.#:[]/;

function see(selector: Selector, ownClasses: readonly string[]): SeenSelector {
  const classes: string[] = [];
  let weight = 0;
  selector.walk((node) => {
    if (node.type === "class") classes.push(node.value);
    if (node.type === "nesting" || (node.type === "class" && ownClasses.includes(node.value))) {
      if (node.parent?.parent?.value !== ":where") weight++;
      node.replaceWith(selectorParser.nesting());
    } else if (node.type === "attribute" && node.value !== undefined) {
      node.quoteMark = '"';
    } else if (node.type === "pseudo" && LEGACY_PSEUDO_ELEMENT.test(node.value)) {
      node.value = `:${node.value}`;
    }
  });
  return { shape: String(selector).replaceAll(":where(&)", "&").replace(/&+/g, "&"), weight, classes };
}

/** Each selector of a list. It throws where the list doesn't parse. */
export function seeSelectors(list: string, ownClasses: readonly string[] = []): SeenSelector[] {
  return selectorParser()
    .astSync(list, { lossless: false })
    .map((selector) => see(selector, ownClasses));
}

/** A modifier as whole selectors: `:hover` is `&:hover`, and `span` is `& span`. */
export function seeModifier(modifier: string, ownClasses: readonly string[]): SeenSelector[] {
  const selectors = selectorParser().astSync(modifier, { lossless: false }).map(String);
  return selectors.flatMap((text) => {
    const whole = text.includes("&") ? text : /^[:[]/.test(text) ? `&${text}` : `& ${text}`;
    if (!text || INVALID.test(whole.replace(/\[.*?\]/g, "[]"))) throw new SyntaxError("It is no selector.");
    return seeSelectors(whole, ownClasses);
  });
}
