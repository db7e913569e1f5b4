import { replaceCalls } from "../../../css/replaceCalls";
import { scanner } from "../../../css/scanner";
import { standardName } from "../../../files/ownExtension";
import { didYouMean } from "../../../messages/didYouMean";
import { quote } from "../../../messages/quote";
import { MAX_DEPTH } from "../../../theme/tree/limits";
import { at, mapStrings } from "../../../files/json";
import { leaveOut, type Report } from "../../../files/problems";
import type { SourceToken } from "../source/tokenSet";
import { ROOT, themeNameOf } from "../source/tokenTree";
import { replaceAliases, wholeAlias, withBraces } from "../source/aliases";
import { cssString } from "./converters/text";
import { variableIndex } from "./variableIndex";

/** What a token says, with each alias spelled `{path}` and leading somewhere. */
export interface Links extends Pick<SourceToken, "value" | "alpha"> {
  /** A colour modifier of Tokens Studio. */
  modifier: unknown;
  /** The paths of the tokens that it reads. */
  targets: string[];
  /** Whether one of those was written into its text. */
  hasInlined: boolean;
}

// A suggestion compares a name with every token's, so only the first few problems get one.
const MAX_SUGGESTIONS = 10;
const INNER_ALIAS = /(?<=\{[^{}]*)\{([^{}]+)\}/;
const QUOTED = scanner();
const MAX_NESTED_LENGTH = 1000;
// This stands for the start of a `var()` that is meant to stay, while the others are checked.
const OUTSIDE = "\0(";

/** The path of the token that a path names, or of which it names one property. */
export function ownerOf(tokens: Map<string, unknown>, path: string): string | undefined {
  if (tokens.has(path)) return path;
  const parent = path.slice(0, Math.max(0, path.lastIndexOf(".")));
  return tokens.has(parent) ? parent : undefined;
}

/** Figma has no aliases inside text, so braces there are just text. */
function isFigmaText({ type, value, extensions }: SourceToken): boolean {
  const isFromFigma = at(extensions, "com.figma.scopes") ?? at(extensions, "com.figma", "collection");
  return (
    type === "string" &&
    typeof value === "string" &&
    value.includes("{") &&
    !wholeAlias(value) &&
    !!isFromFigma
  );
}

/** Makes the function that links one token to the others. It throws `Unreadable` where an alias leads nowhere. */
export function aliasLinker(tokens: Map<string, SourceToken>, report: Report): (token: SourceToken) => Links {
  const findVariable = variableIndex(tokens);
  let byStandardName: Map<string, string> | undefined;

  function pathFor(token: SourceToken, given: string): string {
    if (tokens.has(given)) return given;
    // The export gives a key such as 0.5 a name that the standard allows.
    byStandardName ??= new Map(
      [...tokens.values()].map(({ keys, path }) => [keys.map(standardName).join("."), path]),
    );
    if (byStandardName.has(given)) return byStandardName.get(given)!;
    // Style Dictionary 3 writes `{color.red.value}`.
    const path = tokens.has(given.trim()) ? given.trim() : given.trim().replace(/\.\$?value$/, "");
    if (!tokens.has(`${path}.${ROOT}`)) return path;
    if (token.spelling === "standard")
      report.warnings.add("an alias names a group, and is taken as its $root", token);
    return `${path}.${ROOT}`;
  }

  function dangles(token: SourceToken, path: string): never {
    const isWorthIt = report.leftOut.size < MAX_SUGGESTIONS && !report.leftOut.has(token.path);
    return leaveOut(
      "alias",
      `the alias ${quote(path)} leads to no token.${isWorthIt ? didYouMean(path, tokens.keys()) : ""}`,
    );
  }

  /** A token's own text, for a place where no variable can stand. */
  function inlined(token: SourceToken, given: string, links: Links): string {
    let path: string | undefined = given;
    let value: unknown;
    for (let step = 0; path !== undefined; step++) {
      if (step > MAX_DEPTH) leaveOut("cycle", `the alias ${quote(given)} leads through others without end.`);
      const target: SourceToken = tokens.get(pathFor(token, path)) ?? dangles(token, path);
      links.targets.push(target.path);
      path = wholeAlias((value = target.value));
    }
    links.hasInlined = true;
    const isWord = typeof value === "number" || (typeof value === "string" && !/[{}"'\\]/.test(value));
    return isWord
      ? String(value)
      : leaveOut("value", `the alias ${quote(given)} stands inside other text, so it must be plain text.`);
  }

  /** A variable is an alias of the token that declares it. Where none does, a browser takes its fallback. */
  function fromVariable(token: SourceToken, name: string, fallback: (() => string) | undefined): string {
    const found = findVariable(name);
    const target =
      found && !(found.isGuess && (fallback || token.spelling === "css")) && tokens.get(found.path);
    if (!fallback && themeNameOf(token) && (!target || target === token)) {
      report.warnings.add(
        `${name} stays a var(), as no file declares it. Your page must set it, as next/font does`,
        token,
      );
      return `${OUTSIDE}${name})`;
    }
    if (target && !(fallback && (target === token || target.value === "initial"))) {
      if (found.isGuess)
        report.warnings.add("a var() is taken as the token that has its name without the first word", token);
      return `{${found.path}}`;
    }
    if (!fallback)
      leaveOut("alias", `no token declares the variable ${name}. Import the file that does too.`);
    report.notes.add("a var() that no token declares is replaced by its fallback", token);
    return fallback();
  }

  function link(token: SourceToken, given: string, links: Links): string {
    if (token.spelling === "own") return linkPlainAliases(token, given, links);
    // A value that was copied from a stylesheet may have kept its semicolon.
    let text = given.trim().replace(/(\)|\d[a-z%]{0,4}|#[\da-f]{3,8});$/i, "$1");
    if (token.spelling !== "css") text = withBraces(text, (path) => tokens.has(path));
    text = replaceCalls(text, "var", (name, fallback) => fromVariable(token, name, fallback));
    if (/\bvar\(/i.test(text.replace(QUOTED, "")))
      leaveOut("value", `its var() isn't closed: ${quote(given.slice(0, 100))}.`);
    text = text.replaceAll(OUTSIDE, "var(");
    if (!text.includes("{")) return text;

    while (text.length < MAX_NESTED_LENGTH && !wholeAlias(text) && INNER_ALIAS.test(text.replace(QUOTED, "")))
      text = text.replace(INNER_ALIAS, (_, path: string) => inlined(token, path, links));
    // Braces in a quoted string are text, unless they name a token.
    if (token.spelling !== "css" && !isFigmaText(token))
      text = text.replace(QUOTED, (quoted) =>
        quoted.replace(/\{([^{}]+)\}/g, (whole, path: string) =>
          tokens.has(pathFor(token, path)) ? inlined(token, path, links) : whole,
        ),
      );
    return linkPlainAliases(token, text, links);
  }

  function linkPlainAliases(token: SourceToken, text: string, links: Links): string {
    return replaceAliases(text, (alias) => {
      const path = pathFor(token, alias);
      const owner = ownerOf(tokens, path) ?? dangles(token, path);
      if (!tokens.get(owner)!.keys[0])
        leaveOut("alias", `the alias ${quote(path)} starts with an empty name. Give that group one.`);
      links.targets.push(owner);
      return `{${path}}`;
    });
  }

  /** A build has put each alias's value in its place. Where the target still has that value, the alias is restored. */
  function ownValue(token: SourceToken): unknown {
    const original = token.spelling === "css" && wholeAlias(at(token.extensions, "original"));
    const target = original && tokens.get(pathFor(token, original));
    if (target && target !== token && target.value === token.value) return `{${target.path}}`;
    return isFigmaText(token) ? cssString(token.value as string) : token.value;
  }

  return (token) => {
    const links: Links = {
      value: undefined,
      alpha: undefined,
      modifier: undefined,
      targets: [],
      hasInlined: false,
    };
    const linked = (json: unknown): unknown => mapStrings(json, (text) => link(token, text, links));
    links.value = linked(ownValue(token));
    links.alpha = linked(token.alpha);
    links.modifier = linked(at(token.extensions, "studio.tokens", "modify"));
    return links;
  };
}
