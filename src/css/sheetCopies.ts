// A bundler puts extracted rules into the same files as an app's own CSS. To put those rules somewhere else, a whole file is
// copied, and the other rules are deleted from the copy. Copying rule by rule would lose any shorthand that holds a variable.

/** Each class of a definition that is extracted in place has this before its hash. */
export const CLASS_PREFIX = "sf_";

const EXTRACTED_CLASS = /sf_[a-z][a-z\d]{6}/;

/** A document has this mark once a module that was compiled in place has run in it. */
export const HAS_EXTRACTED_SHEETS = /* @__PURE__ */ Symbol.for("styled-foundry.hasExtractedSheets");

export type SheetElement = HTMLStyleElement | HTMLLinkElement;

type RuleParent = CSSStyleSheet | CSSGroupingRule;

export const isExtracted = (rule: CSSRule): boolean =>
  EXTRACTED_CLASS.test((rule as CSSStyleRule).selectorText);

const isGrouping = (rule: CSSRule): rule is CSSGroupingRule =>
  "insertRule" in rule && !("selectorText" in rule);

/** The rules of a sheet, with those inside queries and layers. A sheet that is loading, or is from another origin, gives none. */
export function rulesIn(parent: RuleParent | null): CSSRule[] | undefined {
  try {
    return [...parent!.cssRules].flatMap((rule) => (isGrouping(rule) ? rulesIn(rule)! : rule));
  } catch {
    return undefined;
  }
}

/** Deletes the rules that fail a test. The sheet must be readable. */
export function keepRules(parent: RuleParent, keeps: (rule: CSSRule) => boolean): void {
  for (let index = parent.cssRules.length; index--;) {
    const rule = parent.cssRules[index]!;
    if (isGrouping(rule)) keepRules(rule, keeps);
    else if (!keeps(rule)) parent.deleteRule(index);
  }
}

export interface Copier {
  /** Selects the sheets of the page's head that may be copied. */
  selector: string;
  wants: (source: SheetElement) => boolean;
  /** Puts a copy after all other copies. */
  append: (copy: SheetElement) => void;
  /** Runs when a copy has its rules, or has failed to load. */
  onLoad: (copy: SheetElement, source: SheetElement) => void;
}

/** Keeps copies of a page's sheets in their order, as they come, change and go. It returns a function that removes them. */
export function copySheets({ head }: Document, { selector, wants, append, onLoad }: Copier): () => void {
  const copies = new Map<Node, SheetElement | undefined>();

  function copyOf(source: SheetElement, next: SheetElement | undefined): SheetElement {
    const copy = source.cloneNode(true) as SheetElement;
    // A development server finds its own sheets by these.
    for (const name of ["id", "data-vite-dev-id"]) copy.removeAttribute(name);
    if (next) next.before(copy);
    else append(copy);
    if (!("href" in copy)) onLoad(copy, source);
    else copy.onload = copy.onerror = (): void => onLoad(copy, source);
    return copy;
  }

  function forget(source: Node): void {
    copies.get(source)?.remove();
    copies.delete(source);
  }

  function update(changes: MutationRecord[] = []): void {
    for (const { target } of changes) forget(target);
    for (const source of copies.keys()) if (!source.isConnected) forget(source);
    let next: SheetElement | undefined;
    for (const source of [...head.querySelectorAll<SheetElement>(selector)].reverse()) {
      if (!copies.has(source)) copies.set(source, wants(source) ? copyOf(source, next) : undefined);
      next = copies.get(source) ?? next;
    }
  }

  /** A sheet that wasn't wanted while it loaded is judged again. */
  function onSourceLoad({ target }: Event): void {
    if (!copies.get(target as Node)) forget(target as Node);
    update();
  }

  const observer = new MutationObserver(update);
  observer.observe(head, { childList: true, subtree: true });
  head.addEventListener("load", onSourceLoad, true);
  update();
  return () => {
    observer.disconnect();
    head.removeEventListener("load", onSourceLoad, true);
    for (const source of copies.keys()) forget(source);
  };
}
