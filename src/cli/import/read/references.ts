import { dirname, resolve } from "node:path";
import { quote } from "../../../messages/quote";
import { describePlace, InputError, refuse, type Place } from "../../../files/problems";
import type { Document, Documents } from "./files";
import { at } from "../../../files/json";

/** What a `$ref` points at. */
export interface Target {
  document: Document;
  keys: string[];
  json: unknown;
  /** The same for every spelling of the reference. */
  id: string;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // The name has a bare %, so it wasn't percent-encoded.
    return text;
  }
}

export function followReference(
  reference: unknown,
  from: Document,
  documents: Documents,
  place: Place,
): Target {
  const where = `${describePlace(place)}: the $ref ${quote(reference)}`;
  if (typeof reference !== "string") refuse(`${where} must be text.`);
  const [path = "", pointer = ""] = reference.split(/#(.*)/s);
  // Two slashes of either kind start a network path.
  if (/^\s*([a-z][a-z\d+.-]+:|[\\/]{2})/i.test(decoded(path)))
    refuse(`${where} is a URL, and nothing is fetched. Save that file beside this one.`);
  if (pointer && !pointer.startsWith("/")) refuse(`${where} is no JSON Pointer. Write it as #/group/token.`);

  let document = from;
  try {
    if (path) document = documents.get(resolve(dirname(from.location), decoded(path)));
  } catch (error) {
    if (error instanceof InputError) refuse(`${where} can't be read. ${error.message}`);
    throw error;
  }
  const keys = decoded(pointer)
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  return { document, keys, json: at(document.json, ...keys), id: `${document.file}#/${keys.join("/")}` };
}
