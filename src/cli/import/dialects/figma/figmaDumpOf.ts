import type { Document } from "../../read/files";
import { collectionList } from "./collectionList";
import type { FigmaDump } from "./figmaModel";
import { restReply } from "./restReply";
import { variables2json } from "./variables2json";
import { variablesPro } from "./variablesPro";

const READERS = [restReply, collectionList, variables2json, variablesPro];

const dumps = new WeakMap<Document, FigmaDump | undefined>();

/** A file's collections and variables, if it is a dump of Figma's that some reader knows. */
export function figmaDumpOf(document: Document): FigmaDump | undefined {
  if (!dumps.has(document))
    dumps.set(
      document,
      READERS.reduce<FigmaDump | undefined>((dump, read) => dump ?? read(document.json), undefined),
    );
  return dumps.get(document);
}
