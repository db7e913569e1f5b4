import type { Report } from "../../../files/problems";
import { RESERVED_KEYS } from "../../../theme/tokens/checkGroups";
import type { ImportedTheme } from "../write/importedTheme";
import { channelPaths } from "./wholeColors";

/** Says what `--group` would do for a stylesheet's flat names. */
export function suggestGroup(theme: ImportedTheme, { notes }: Report): void {
  if (![...theme.tokens.values()].some(({ keys, token }) => keys.length === 1 && token.spelling === "css"))
    return;
  notes.add(
    'the names are flat, as the stylesheet has them. For helpers such as color("primary"), add --group',
  );
  for (const path of channelPaths(theme))
    notes.add(
      "some tokens are the bare channels of a colour, and no colour. To make colours of them, add --group",
      { path },
    );
}

export function warnOfReservedKeys({ tokens }: ImportedTheme, { warnings }: Report): void {
  for (const { keys, token } of tokens.values()) {
    if (!RESERVED_KEYS.includes(keys[0]!)) continue;
    const advice = keys.length === 1 ? "Rename it, or add --group" : "Rename it";
    warnings.add(
      `generateHelpers refuses a top-level key that is the name of one of its own helpers. ${advice}`,
      {
        file: token.file,
        path: keys[0]!,
      },
    );
  }
}
