import { didYouMean } from "../../messages/didYouMean";
import { quote } from "../../messages/quote";
import { describePlace, refuse, type Report } from "../source/problems";
import { at, isObject } from "../read/json";
import type { SourceToken } from "../source/tokenTree";
import { replaceAliases, wholeAlias, withBraces } from "./aliases";
import { cssString } from "./text";

/** A token whose aliases are all spelled `{path}` and all lead somewhere. */
export interface LinkedToken extends SourceToken {
  targets: LinkedToken[];
}

/** The token that a path names, or of which it names one property. */
export function ownerOf<Each>(tokens: Map<string, Each>, path: string): Each | undefined {
  return tokens.get(path) ?? tokens.get(path.slice(0, Math.max(0, path.lastIndexOf("."))));
}

function mapStrings(json: unknown, map: (text: string) => string): unknown {
  if (typeof json === "string") return map(json);
  if (Array.isArray(json)) return json.map((item) => mapStrings(item, map));
  return isObject(json)
    ? Object.fromEntries(Object.entries(json).map(([key, part]) => [key, mapStrings(part, map)]))
    : json;
}

function isFigmaText(token: SourceToken): token is SourceToken & { value: string } {
  return (
    token.type === "string" && typeof token.value === "string" && !!at(token.extensions, "com.figma.scopes")
  );
}

const MAX_DANGLING_SHOWN = 10;

export function linkAliases(tokens: Map<string, SourceToken>, report: Report): Map<string, LinkedToken> {
  const linked = new Map<string, LinkedToken>();
  tokens.forEach((token, path) => linked.set(path, { ...token, targets: [] }));
  const dangling: [SourceToken, string][] = [];

  function pathFor(token: SourceToken, given: string): string {
    if (tokens.has(given)) return given;
    // Style Dictionary 3 writes `{color.red.value}`.
    const path = given.trim().replace(/\.\$?value$/, "");
    if (!tokens.has(`${path}.$root`)) return path;
    if (!token.isLegacy) report.warnings.add("an alias names a group, and is taken as its $root", token);
    return `${path}.$root`;
  }

  for (const token of linked.values()) {
    const link = (text: string): string =>
      replaceAliases(
        withBraces(text.trim(), (path) => tokens.has(path)),
        (given) => {
          const path = pathFor(token, given);
          const target = ownerOf(linked, path);
          if (target) token.targets.push(target);
          else dangling.push([token, path]);
          return `{${path}}`;
        },
      );
    // Figma has no aliases inside text, so braces there are just text.
    if (isFigmaText(token) && token.value.includes("{") && !wholeAlias(token.value))
      token.value = cssString(token.value);
    token.value = mapStrings(token.value, link);
    token.alpha = mapStrings(token.alpha, link);
    const modify = at(token.extensions, "studio.tokens", "modify");
    if (modify) token.extensions = { "studio.tokens": { modify: mapStrings(modify, link) } };
  }

  if (!dangling.length) return linked;
  const lines = dangling
    .slice(0, MAX_DANGLING_SHOWN)
    .map(
      ([token, path], index) =>
        `${describePlace(token)}: the alias ${quote(path)} leads to no token.${index ? "" : didYouMean(path, tokens.keys())}`,
    );
  return refuse(
    [
      ...lines,
      ...(dangling.length > lines.length ? [`… and ${dangling.length - lines.length} more.`] : []),
    ].join("\n"),
  );
}
