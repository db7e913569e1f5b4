import { resolve } from "node:path";
import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { at } from "../../files/json";
import type { HelperRecord, ThemeRecord, VariantRecord } from "../../record/apiRecord";
import { isImportOf, isInside, librariesOf, type Library } from "./libraries";
import { keyOf, parentOf, unwrap, variableNamed, type Node } from "./syntax";

/** An import, and the keys that are read from it. `()` stands for a call, or for a template's. */
export interface Path {
  specifier: string;
  keys: string[];
  /** The arguments of its first call. */
  given?: Node[] | undefined;
}

export interface Helper {
  library: Library;
  theme: ThemeRecord;
  group: string;
}

const TOOLKIT = /^styled-(foundry|components)(\/(native|macro))?$/;

// Constants may lead to each other in a circle.
const MAX_STEPS = 50;

/** Says what the names in one file stand for. It follows imports and constants, and never guesses from a name alone. */
export class Names {
  readonly libraries: Library[];
  readonly file: string;

  constructor(private readonly context: Rule.RuleContext) {
    this.libraries = librariesOf(context);
    this.file = resolve(context.cwd, context.filename);
  }

  pathOf(given: Node, steps = 0): Path | undefined {
    const node = unwrap(given);
    const after = (inner: Node, key: string | undefined, args?: Node[]): Path | undefined => {
      const path = key === undefined || steps > MAX_STEPS ? undefined : this.pathOf(inner, steps + 1);
      return path && { ...path, keys: [...path.keys, key!], given: path.given ?? args };
    };
    if (node.type === "MemberExpression") return after(node.object, keyOf(node));
    if (node.type === "JSXMemberExpression") return after(node.object, node.property.name);
    if (node.type === "CallExpression") return after(node.callee, "()", node.arguments);
    if (node.type === "TaggedTemplateExpression") return after(node.tag, "()", []);
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return undefined;

    const [definition] = variableNamed(this.context, node.name, node)?.defs ?? [];
    // TypeScript's `import a = b` is a binding of another shape.
    if (definition?.type === "ImportBinding" && definition.parent.type === "ImportDeclaration") {
      const { node: specifier, parent } = definition;
      const imported = specifier.type === "ImportSpecifier" && specifier.imported;
      const name = imported
        ? imported.type === "Identifier"
          ? imported.name
          : String(imported.value)
        : "default";
      return {
        specifier: String(parent.source.value),
        keys: specifier.type === "ImportNamespaceSpecifier" ? [] : [name],
      };
    }
    if (definition?.type !== "Variable" || definition.parent.kind !== "const" || !definition.node.init)
      return undefined;
    const keys = keysInPattern(definition.name, definition.node.id);
    const start = keys && steps <= MAX_STEPS ? this.pathOf(definition.node.init, steps + 1) : undefined;
    return start && { ...start, keys: [...start.keys, ...keys!] };
  }

  /** The keys that an expression reads from this package, or from styled-components. */
  toolkitKeys(node: Node): string[] | undefined {
    const path = this.pathOf(node);
    if (!path || !TOOLKIT.test(path.specifier)) return undefined;
    return path.keys[0] === "default" ? ["styled", ...path.keys.slice(1)] : path.keys;
  }

  libraryOf(path: Path | undefined): Library | undefined {
    return path && this.libraries.find((library) => isImportOf(library, path.specifier, this.file));
  }

  /** The recorded theme that an expression starts with, and the keys that it reads from that. */
  themeAt(node: Node): { library: Library; theme: ThemeRecord; keys: string[] } | undefined {
    const path = this.pathOf(node);
    const library = this.libraryOf(path);
    const [name = "", ...keys] = path?.keys ?? [];
    const [, theme] =
      Object.entries(library?.themes ?? {}).find(
        ([first, { otherNames }]) => first === name || otherNames?.includes(name),
      ) ?? [];
    return theme && { library: library!, theme, keys };
  }

  helperAt(node: Node): Helper | undefined {
    const path = this.pathOf(node);
    const [maker, call, made, ...rest] = this.toolkitKeys(node) ?? [];
    if (maker === "generateHelpers" && call === "()" && made && !rest.length) {
      const source = path!.given![0] && this.themeAt(path!.given![0]);
      return source?.keys.join() === "theme" ? helperNamed(source.library, source.theme, made) : undefined;
    }
    const library = this.libraryOf(path);
    if (!library) return undefined;
    const name = path!.keys.join(".");
    const recorded = at(library.helpers, name) as HelperRecord | undefined;
    if (recorded) return { library, theme: library.themes[recorded.theme]!, group: recorded.group };
    // A library needn't export all the helpers that its own files use.
    const [theme, other] = Object.values(library.themes);
    const isOwn = theme && !other && isInside(library, this.file) && !library.exports.includes(name);
    return isOwn ? helperNamed(library, theme, name) : undefined;
  }

  /** The variants of a recorded component or mixin, or of a component that this file makes of one. */
  variantsAt(node: Node, steps = 0): Record<string, VariantRecord> | undefined {
    const path = this.pathOf(node);
    const [maker, call] = this.toolkitKeys(node) ?? [];
    const wrapped = call === "()" && path!.given![maker === "withVariants" ? 1 : 0];
    if (wrapped && /^(styled|withAttrs|withVariants|withContainer)$/.test(maker!) && steps < MAX_STEPS)
      return this.variantsAt(wrapped, steps + 1);
    return at(this.libraryOf(path)?.components, path?.keys.join(".") ?? "") as
      Record<string, VariantRecord> | undefined;
  }
}

function helperNamed(library: Library, theme: ThemeRecord, name: string): Helper | undefined {
  const isGroup = Object.keys(theme.tokens).some((path) => `${path}.`.startsWith(`${name}.`));
  return isGroup || name === "value" ? { library, theme, group: isGroup ? name : "" } : undefined;
}

/** The keys by which a pattern such as `{ theme: { color } }` reaches one of its names. */
function keysInPattern(name: ESTree.Identifier, pattern: Node): string[] | undefined {
  const keys: string[] = [];
  for (let node: Node = name; node !== pattern; node = parentOf(parentOf(node)!)!) {
    const property = parentOf(node)!;
    const key = property.type === "Property" ? keyOf(property) : undefined;
    if (key === undefined) return undefined;
    keys.unshift(key);
  }
  return keys;
}
