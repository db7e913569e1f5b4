import { STYLE_TAGS } from "../../bridge/sheetMarks";
import {
  copySheets,
  HAS_EXTRACTED_SHEETS,
  isExtracted,
  keepRules,
  rulesIn,
  type SheetElement,
} from "../../css/sheetCopies";
import { announceFromSheet } from "../../theme/modes/pageThemes";

const LINKS = "link[rel=stylesheet]";

/** A sheet from another origin can't be read. On a page with extracted styles, it may well hold them. */
function mayHoldExtracted({ sheet, ownerDocument }: SheetElement): boolean {
  return rulesIn(sheet)?.some(isExtracted) ?? (!!sheet && HAS_EXTRACTED_SHEETS in ownerDocument);
}

/** Whether a rule styles no element by itself, as keyframes, fonts and a theme's variables don't. */
function onlyDeclares(rule: CSSRule): boolean {
  if (!("selectorText" in rule)) return !("href" in rule);
  return [...(rule as CSSStyleRule).style].every((name) => /^(--|color-scheme$)/.test(name));
}

/** Whether `bringSheets` has a file to wait for. */
export function hasSheetsToLoad({ head }: Document): boolean {
  return [...head.querySelectorAll<SheetElement>(LINKS)].some(mayHoldExtracted);
}

/**
 * Keeps the extracted rules of a page in a frame or a shadow root too, before any that styled-components writes there. The app's
 * own CSS stays outside. It calls `onReady` whenever no file is still loading, and returns a function that stops.
 */
export function bringSheets(
  page: Document,
  container: Element | ShadowRoot,
  onReady: () => void,
): () => void {
  const end = page.createTextNode("");
  container.prepend(end);
  let loading = 0;
  const stop = copySheets(page, {
    selector: `style:not(${STYLE_TAGS}), ${LINKS}`,
    wants(source) {
      if (!mayHoldExtracted(source)) return false;
      rulesIn(source.sheet)?.filter(isExtracted).forEach(announceFromSheet);
      loading++;
      return true;
    },
    append: (copy) => end.before(copy),
    onLoad({ sheet }) {
      if (rulesIn(sheet)) keepRules(sheet!, (rule) => isExtracted(rule) || onlyDeclares(rule));
      if (!--loading) queueMicrotask(() => loading || onReady());
    },
  });
  if (!loading) onReady();
  return () => {
    stop();
    end.remove();
  };
}
