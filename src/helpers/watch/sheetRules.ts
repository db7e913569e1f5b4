import { STYLE_TAGS } from "../../bridge/sheetMarks";

/** One selector of a rule in a page's stylesheets, seen from one class in it. */
export interface ClassRule {
  /** The selector with `&` for the class and `?` for each state. Equal shapes are equally specific, and style the same box. */
  shape: string;
  style: CSSStyleDeclaration;
  /** The place of its stylesheet among the page's. */
  position: number;
  isLayered: boolean;
  /** Whether styled-components wrote it. */
  isRunTime: boolean;
}

type Origin = Omit<ClassRule, "shape" | "style">;

const STATE = /(?<!:):[\w-]+(\([^)]*\))?|\[[^\]]*\]/g;

function rulesOf(sheet: CSSStyleSheet): Iterable<CSSRule> {
  try {
    return sheet.cssRules;
  } catch {
    // A stylesheet from another origin can't be read.
    return [];
  }
}

/** The rules of a page that name any of some classes, by class. */
export function rulesByClass(page: Document, classes: Set<string>): Map<string, ClassRule[]> {
  const found = new Map<string, ClassRule[]>();

  function note({ selectorText, style }: CSSStyleRule, origin: Origin): void {
    for (const selector of selectorText.split(", ")) {
      for (const name of new Set(selector.match(/(?<=\.)[\w-]+/g))) {
        if (!classes.has(name)) continue;
        const shape = selector.replaceAll(`.${name}`, "&").replace(STATE, "?");
        found.set(name, [...(found.get(name) ?? []), { shape, style, ...origin }]);
      }
    }
  }

  function read(rules: Iterable<CSSRule>, origin: Origin): void {
    for (const rule of rules) {
      const isLayered = origin.isLayered || rule.constructor.name === "CSSLayerBlockRule";
      if ("selectorText" in rule) note(rule as CSSStyleRule, origin);
      else if ("cssRules" in rule) read((rule as CSSGroupingRule).cssRules, { ...origin, isLayered });
    }
  }

  [...page.styleSheets].forEach((sheet, position) => {
    const isRunTime = !!(sheet.ownerNode as Element | null)?.matches?.(STYLE_TAGS);
    read(rulesOf(sheet), { position, isRunTime, isLayered: false });
  });
  return found;
}

/** A property that two rules give different values, with the same importance. */
export function disputedProperty(first: ClassRule, second: ClassRule): string | undefined {
  const names = [...second.style];
  return [...first.style].find((name) => {
    // The longhands of a shorthand that holds a variable have no value to compare.
    const value = first.style.getPropertyValue(name);
    return (
      names.includes(name) &&
      first.style.getPropertyPriority(name) === second.style.getPropertyPriority(name) &&
      (!value || value !== second.style.getPropertyValue(name))
    );
  });
}
