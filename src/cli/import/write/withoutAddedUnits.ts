import { isBareNumber } from "../../../css/lengths";
import { isLengthPath } from "../../../theme/tree/lengthPaths";
import { isCssFile } from "../read/files";
import { mapValues, type ImportedTheme, type Value } from "./importedTheme";

const wouldGainPixels = ({ keys, plain, token }: Value): boolean =>
  isBareNumber(plain) && Number(plain) !== 0 && isCssFile(token.file) && isLengthPath(keys);

/** `defineTheme` gives `px` to a number with a name such as `gap`. A stylesheet's number is meant to have no unit, and `calc()` keeps it so. */
export function withoutAddedUnits(theme: ImportedTheme): ImportedTheme {
  const isNeeded = [theme.tokens, ...theme.modes.values()].some((values) =>
    [...values.values()].some(wouldGainPixels),
  );
  if (!isNeeded) return theme;
  return mapValues(theme, (entry) =>
    wouldGainPixels(entry) ? { ...entry, value: `calc(${String(entry.value)})` } : entry,
  );
}
