import { isObject } from "../../../files/json";
import { refuse, type Report } from "../../../files/problems";
import { oneOf, quote } from "../../../messages/quote";
import type { IndexNode } from "../../../theme/model/tokenModel";
import { appliedKeys, splitModes } from "../../../theme/modes/settings";
import { isDarkIn } from "../source/collections";
import { plainTokens, type Format, type SourceTheme } from "../source/sourceTheme";
import { printJson } from "../source/tokenFile";
import { needsPage, withPlainColors, workOut } from "../source/workOut";

function write(theme: SourceTheme, report: Report, modes: string): string {
  const { settings, resolver, model } = theme;
  const names = splitModes(modes.replaceAll(",", " "));
  for (const name of names) {
    if (!settings.modeNames.includes(name))
      refuse(`there is no mode ${quote(name)}. ${oneOf(settings.modeNames)}`);
  }
  const resolution = resolver.apply(appliedKeys(settings, names));
  const isDark = isDarkIn(theme, names);
  const kept = new Set(plainTokens(theme, report, true));

  function valueOf({ children, token, value: given, isLiteral }: IndexNode): unknown {
    if (children) {
      const members = Object.fromEntries([...children].map(([key, child]) => [key, valueOf(child)]));
      const isList = Array.isArray(given) && [...children.keys()].every((key, index) => key === `${index}`);
      return isList ? Object.values(members) : members;
    }
    if (!kept.has(token!)) return undefined;
    const { value } = resolution(token!);
    if (typeof value !== "string" || isLiteral) return value;
    const text = withPlainColors(workOut(value, isDark));
    if (needsPage(text)) report.warnings.add("a value that only a page can work out stays as CSS", token);
    return text;
  }

  return printJson(valueOf(model.root));
}

/** Plain values have no place for a mark. So a file counts as ours where most of its groups are the theme's. */
function isGenerated(text: string, { model }: SourceTheme): boolean {
  try {
    const json: unknown = JSON.parse(text);
    const keys = isObject(json) ? Object.keys(json) : [];
    const isTokenFile = /"\$(value|type)"\s*:/.test(text);
    return (
      !isTokenFile && keys.filter((key) => model.root.children!.has(key)).length * 2 >= (keys.length || 1)
    );
  } catch {
    return false;
  }
}

/** The nested values of some modes, with nothing left for a browser to work out. */
export const jsonFormat: Format = { write, isGenerated };
