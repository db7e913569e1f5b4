import { StyleSheetContext } from "styled-components";
import { hasContext, readContext } from "./optionalContext";

type Compiler = ((css: string, selector: string) => string[]) & { hash: string };

const SAMPLE = "margin-left:16px;";

/** Whether the `StyleSheetManager` around a rendering component rewrites styles, as a namespace or a right-to-left plugin does. */
export function isUnderRewritingManager(): boolean {
  const manager = hasContext() ? readContext(StyleSheetContext as never) : undefined;
  const stylis = (manager as { stylis?: Compiler } | undefined)?.stylis;
  // Only a manager with options has a hash. Some options, such as prefixes, change no computed style.
  return !!stylis?.hash && String(stylis(SAMPLE, ".a")) !== `.a{${SAMPLE}}`;
}
