import { scanner } from "../../css/scanner";

const URL_START = scanner(/\burl\((?=\s*["']?([^"')\s]*))/);

/** An address that a page would read from its own folder, and a stylesheet from another. */
export function relativeUrlIn(css: string): string | undefined {
  return [...css.matchAll(URL_START)]
    .map(([, url]) => url)
    .find((url) => url && !/^([a-z][\w+.-]*:|[/#])/i.test(url));
}

/** The same CSS, with some text before each `url()`. */
export function beforeEachUrl(css: string, text: string): string {
  return css.replace(URL_START, (match, url?: string) => (url === undefined ? match : text + match));
}
