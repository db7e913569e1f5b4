import { stringsIn, type JsonObject } from "../../../files/json";
import { aliasPathsIn } from "../source/aliases";
import type { Document } from "./files";
import { isTokenName, LOOKS_LIKE_CSS } from "./plain";
import { holdsTokens } from "./tokenShapes";

// Early files of Tokens Studio have bare values beside their marked tokens.

interface Facts {
  aliased: Set<string>;
  /** Whether the file has a `$value`. The standard has no bare tokens. */
  isStandard: boolean;
}

const factsByDocument = new WeakMap<Document, Facts>();

function hasStandardToken(json: unknown): boolean {
  return (
    typeof json === "object" &&
    json !== null &&
    ("$value" in json || Object.values(json).some(hasStandardToken))
  );
}

function factsOf(document: Document): Facts {
  const { json } = document;
  if (!factsByDocument.has(document))
    factsByDocument.set(document, {
      aliased: new Set(stringsIn(json).flatMap(aliasPathsIn)),
      isStandard: hasStandardToken(json),
    });
  return factsByDocument.get(document)!;
}

const REMARKS = /^(_|(meta(data)?|attributes)$)/i;

/** The type that such a file means by a group's name, where a value of it is no CSS as it is. */
export const typeOfGroup = (keys: string[]): string | undefined =>
  keys.find((key) => /^(fontWeights|fontFamilies|letterSpacing|lineHeights)$/.test(key));

const isNamedLikeTokens = (key: string): boolean => isTokenName(key) || /^line.?heights?$/i.test(key);

/** Makes the test of whether a group's bare member is a token, and no remark such as a version. */
export function bareTokenTest(
  group: JsonObject,
  groupKeys: string[],
  document: Document,
): (key: string, value: unknown) => boolean {
  let isPlainGroup: boolean | undefined;
  return (key, value) => {
    if (typeof value !== "string" && typeof value !== "number") return false;
    const { aliased, isStandard } = factsOf(document);
    // In a file of sets, an alias leaves the first key out.
    if ([groupKeys, groupKeys.slice(1)].some((keys) => aliased.has([...keys, key].join(".")))) return true;
    isPlainGroup ??=
      groupKeys.some(isNamedLikeTokens) &&
      !groupKeys.some((each) => REMARKS.test(each)) &&
      !holdsTokens(group);
    return !isStandard && (isPlainGroup || LOOKS_LIKE_CSS.test(String(value)));
  };
}
