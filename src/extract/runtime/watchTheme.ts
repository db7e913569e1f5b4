import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { tokensInForce } from "../../theme/modes/tokensInForce";
import { readPath } from "../../theme/tree/paths";
import type { ClassesOf } from "../../variants/mixin/extracted";
import type { Table } from "./table";

/** Whether a provider's value looks as the built one does. A plain value does if it is the default of the built variable. */
function isSame(given: unknown, built: unknown): boolean {
  if (typeof built === "object") return JSON.stringify(given) === JSON.stringify(built);
  const [text, builtText] = [String(given), String(built)];
  return text === builtText || [")", "px)"].some((end) => builtText.includes(`, ${text}${end}`));
}

/** The development form of an extracted definition's classes. It warns where a provider would have changed a token. */
export function watchTheme(table: Table, classes: ClassesOf): ClassesOf {
  const checked = new WeakSet<object>();
  return (props) => {
    const { theme } = props;
    if (!theme || typeof theme !== "object" || checked.has(theme)) return classes(props);
    checked.add(theme);
    for (const [path, built] of Object.entries(table.tokens ?? {})) {
      const given = readPath(theme, path);
      if (given == null || isSame(given, built)) continue;
      // A variable follows the modes as `useTokens` does.
      if (tokensInForce().some((tokens) => readPath(tokens, path) === given)) continue;
      warnOnce(
        table,
        "theme",
        () =>
          `${table.source} is extracted, so a ThemeProvider doesn't change it: ${quote(path)} stays ${quote(built)}, ` +
          `and isn't ${quote(given)}. Make the provider's values a mode of defineTheme, or leave this file out of include.`,
      );
    }
    return classes(props);
  };
}
