import { scanner } from "../../../css/scanner";
import { ASSET } from "../read/NotStatic";

const URL_START = scanner(/\burl\((?=\s*["']?([^"')\s]*))/);
// These take an address as a bare string too.
const STRING_ADDRESS = /(?:@import\s*|image-set\((?:[^;]*,)?\s*)["']([^"']*)/gi;

const ASSET_URL = new RegExp(`\\burl\\(\\s*(["']?)(${ASSET}-\\w+)([?#][^"')]*)?\\1\\s*\\)`, "g");

/** An address that a page would read from its own folder, and a stylesheet from another. */
export function relativeUrlIn(css: string): string | undefined {
  if (!/url|import|image-set/i.test(css)) return undefined;
  return [...css.matchAll(URL_START), ...css.matchAll(STRING_ADDRESS)]
    .map(([, url]) => url)
    .find((url) => url && !url.startsWith(ASSET) && !/^([a-z][\w+.-]*:|[/#])/i.test(url));
}

/** The same CSS, with some text before each `url()` that names no imported asset. */
export function beforeEachUrl(css: string, text: string): string {
  return css.replace(URL_START, (match, url?: string) =>
    url === undefined || url.startsWith(ASSET) ? match : text + match,
  );
}

/** The same CSS, where each `url()` of an imported asset is replaced. `rest` is a query or a fragment after the asset. */
export function replaceAssetUrls(css: string, replace: (asset: string, rest: string) => string): string {
  return css.replace(ASSET_URL, (_, _quote, asset: string, rest = "") => replace(asset, rest as string));
}
