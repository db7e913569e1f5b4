import { OWN_TAG } from "../../bridge/sheetMarks";
import {
  copySheets,
  HAS_EXTRACTED_SHEETS,
  isExtracted,
  keepRules,
  rulesIn,
  type SheetElement,
} from "../../css/sheetCopies";

/** Leaves the extracted rules to the copy, and the app's own to the source. A sheet from another origin goes as a whole. */
function split({ sheet }: SheetElement, source: SheetElement): void {
  if (!sheet) return;
  const isReadable = !!rulesIn(sheet);
  if (isReadable) keepRules(sheet, isExtracted);
  function trimSource(): void {
    if (!isReadable && source.sheet) source.sheet.disabled = true;
    else if (rulesIn(source.sheet)) keepRules(source.sheet!, (rule) => !isExtracted(rule));
  }
  trimSource();
  source.addEventListener("load", trimSource);
}

/**
 * A component that is styled at run time must beat an extracted one that it wraps. A lazy chunk's stylesheet comes after
 * styled-components' rules, so this moves its extracted rules in front of them.
 */
export function keepSheetsFirst(): void {
  // A simulated DOM has no `fonts`, and loads no stylesheets.
  if (typeof document === "undefined" || !document.fonts || HAS_EXTRACTED_SHEETS in document) return;
  Object.assign(document, { [HAS_EXTRACTED_SHEETS]: true });
  copySheets(document, {
    selector: `${OWN_TAG} ~ style:not(${OWN_TAG}), ${OWN_TAG} ~ link[rel=stylesheet]`,
    // A link that is still loading is copied at once, so that the copy is ready when the chunk is.
    wants: ({ sheet }) => rulesIn(sheet)?.some(isExtracted) ?? true,
    append: (copy) => document.head.querySelector(OWN_TAG)!.before(copy),
    onLoad: split,
  });
}
