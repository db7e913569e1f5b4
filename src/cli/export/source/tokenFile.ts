import {
  EXTENSION,
  EXTENSION_FORMAT,
  ownExtensionOf,
  standardName,
  type OwnExtension,
} from "../../../files/ownExtension";
import { refuse } from "../../../files/problems";
import { quote } from "../../../messages/quote";
import type { IndexNode, ThemeToken } from "../../../theme/model/tokenModel";
import type { SourceTheme } from "./sourceTheme";

/** A token or a group of a DTCG file. */
export interface FileNode {
  $extensions?: Record<string, unknown>;
  [member: string]: unknown;
}

export function withExtension(node: FileNode, own: OwnExtension): FileNode {
  if (!Object.keys(own).length) return node;
  return { ...node, $extensions: { ...node.$extensions, [EXTENSION]: { ...ownExtensionOf(node), ...own } } };
}

/** A token's path, in the names that the standard allows. */
export function standardPath({ tokens }: SourceTheme, token: ThemeToken, separator = "."): string {
  return tokens.get(token)!.keys.map(standardName).join(separator);
}

/** A token's `$description` and `$deprecated`. */
export function describe(
  theme: SourceTheme,
  token: ThemeToken,
): { $description?: string; $deprecated?: string | true } {
  const { description, deprecated } = theme.tokens.get(token)!;
  const reason = typeof deprecated === "object" ? `Use {${standardPath(theme, deprecated)}}.` : deprecated;
  return { ...(description && { $description: description }), ...(reason && { $deprecated: reason }) };
}

/** Some tokens in the groups that the theme has them in. One with no `$value` goes into its group's extension. */
export function tokenFile(
  theme: SourceTheme,
  written: Map<ThemeToken, FileNode>,
  isDescribed: boolean,
): FileNode {
  function groupOf({ children, value }: IndexNode, path: string): FileNode | undefined {
    const members = new Map<string, FileNode>();
    const untyped: [string, unknown][] = [];
    for (const [key, child] of children!) {
      const name = standardName(key);
      const member = child.children
        ? groupOf(child, path ? `${path}.${key}` : key)
        : written.get(child.token!);
      if (!member) continue;
      if (members.has(name))
        refuse(
          `${quote(key)} and another key of ${quote(path)} would both be named ${quote(name)}. Rename one.`,
        );
      if (child.children || "$value" in member)
        members.set(name, withExtension(member, name === key ? {} : { key }));
      else untyped.push([key, member]);
    }
    if (!members.size && !untyped.length) return undefined;
    const $description = isDescribed && theme.notes.get(path)?.description;
    const isList = isDescribed && Array.isArray(value) && !children!.has("base");
    const own = {
      ...(isList && { isList }),
      ...(untyped.length && { tokens: Object.fromEntries(untyped) as OwnExtension["tokens"] }),
    };
    return withExtension({ ...($description && { $description }), ...Object.fromEntries(members) }, own);
  }
  return withExtension(groupOf(theme.model.root, "") ?? {}, { format: EXTENSION_FORMAT });
}

/** JSON in which a list of plain values takes one line. */
export function printJson(json: unknown): string {
  // Only the layout has line breaks, since a string's own are escaped.
  const text = JSON.stringify(json, null, 2).replace(
    /\[\n((?: *(?:"(?:[^"\\\n]|\\.)*"|[-\w.+]+),?\n)+) *\]/g,
    (_, items: string) => `[${items.trim().split(/\n */).join(" ")}]`,
  );
  return `${text}\n`;
}

/** Whether some text is a file that was exported, for Figma or else for other tools. */
export function isTokenFile(text: string, isForFigma: boolean): boolean {
  try {
    const json = JSON.parse(text) as { sets?: { base?: unknown } };
    const format = ownExtensionOf(json)?.format ?? ownExtensionOf(json.sets?.base)?.format;
    return !!format && text.includes('"com.figma.modeName"') === isForFigma;
  } catch {
    return false;
  }
}

/** Adds a file to a folder. Some systems take names that differ only in case for one. */
export function addFile(files: Map<string, string>, name: string, json: FileNode): void {
  if ([...files.keys()].some((other) => other.toLowerCase() === name.toLowerCase()))
    refuse(`two modes would both have the file ${name}. Rename one.`);
  files.set(name, printJson(ownExtensionOf(json) ? withExtension(json, { file: name }) : json));
}
