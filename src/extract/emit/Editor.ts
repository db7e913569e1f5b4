import MagicString from "magic-string";
import type { Host } from "../modules/host";
import type { Node } from "../syntax/nodes";
import type { Script } from "../syntax/outline";
import { within } from "../syntax/readNames";

export const quoted = (text: unknown): string => JSON.stringify(text);

/** The specifiers that a rewritten module imports. */
export interface Specifiers {
  /** The specifier by which it reaches an entry point of this package. */
  entryPoint: (name: string) => string;
  sheets: string[];
  /** Whether a bundler keeps what a specifier names, though its exports are unused. */
  hasEffects: (specifier: string) => boolean;
}

/** Edits a module's text, and adds the imports and the constants that the edits need. All its other code stays as it was written. */
export class Editor {
  readonly text: MagicString;
  /** The helpers that are imported, by their entry points. */
  private readonly helpers = new Map<string, Set<string>>();
  private readonly defaultImports: string[] = [];
  /** The name of each constant, by its code. */
  private readonly constants = new Map<string, string>();
  /** The names that were used in the code that is gone. */
  private readonly dropped = new Set<string>();
  private readonly removed = new Set<Node>();
  private count = 0;

  /** `runtime` is the entry point of most helpers. */
  constructor(
    readonly script: Script,
    readonly host: Pick<Host, "checksTypes" | "isForTests" | "isDevelopment">,
    private readonly runtime: string,
  ) {
    this.text = new MagicString(script.code);
  }

  newName(): string {
    return `_sf${++this.count}`;
  }

  helper(name: string, entryPoint = this.runtime): string {
    this.helpers.set(entryPoint, (this.helpers.get(entryPoint) ?? new Set<string>()).add(name));
    return `_${name}`;
  }

  defaultImport(specifier: string): string {
    const name = this.newName();
    this.defaultImports.push(`import ${name} from ${quoted(specifier)};`);
    return name;
  }

  constant(code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, this.newName());
    return this.constants.get(code)!;
  }

  replace(first: Node, last: Node, code: string): void {
    const span = { ...first, end: last.end! };
    for (const { name } of within(this.script.references, span)) this.dropped.add(name);
    this.text.update(span.start!, span.end, code);
  }

  remove(statement: Node): void {
    this.removed.add(statement);
    this.replace(statement, statement, ";");
  }

  wrap({ start, end }: Node, before: string, after: string): void {
    this.text.prependRight(start!, before).appendLeft(end!, after);
  }

  /** TypeScript drops an import whose names are unused, and with it whatever its module does as it loads. */
  private keepImports(hasEffects: Specifiers["hasEffects"]): void {
    const { program, code } = this.script;
    for (const node of program.body) {
      if (node.type !== "ImportDeclaration" || this.removed.has(node) || node.attributes?.length) continue;
      if (node.specifiers.some(({ local }) => this.dropped.has(local.name)) && hasEffects(node.source.value))
        this.text.appendLeft(
          node.end!,
          `${code[node.end! - 1] === ";" ? "" : ";"} import ${quoted(node.source.value)};`,
        );
    }
  }

  finish({ entryPoint, sheets, hasEffects }: Specifiers): void {
    const { program, imports, declarations, file } = this.script;
    if (/tsx?$/.test(file)) this.keepImports(hasEffects);
    const ignore = this.host.checksTypes ? "// @ts-ignore\n" : "";
    const listOf = (names: Set<string>): string =>
      [...names]
        .sort()
        .map((name) => `${name} as _${name}`)
        .join(", ");
    const header = [
      ...[...this.helpers].map(
        ([name, names]) => `import { ${listOf(names)} } from ${quoted(entryPoint(name))};`,
      ),
      ...this.defaultImports,
      ...[...this.constants].map(([code, name]) => `const ${name} = ${code};`),
    ].map((line) => `\n${ignore}${line}`);
    const lastImport = program.body[program.body.findIndex(({ type }) => type !== "ImportDeclaration") - 1];
    if (header.length && lastImport) this.text.appendLeft(lastImport.end!, header.join(""));
    else if (header.length) this.text.appendLeft(program.body[0]!.start!, `${header.join("").slice(1)}\n`);

    // A type checker may refuse a name that is now unused.
    const unused = [...this.dropped].filter(
      (name) => this.host.checksTypes && (imports.has(name) || declarations.has(name)),
    );
    const footer = [
      ...(unused.length ? [`false && [${unused.join(", ")}];`] : []),
      ...sheets.map((sheet) => `import ${quoted(sheet)};`),
    ];
    if (footer.length)
      this.text.append(
        `${this.script.code.endsWith("\n") ? "" : "\n"}${footer.map((line) => `${ignore}${line}\n`).join("")}`,
      );
  }
}
