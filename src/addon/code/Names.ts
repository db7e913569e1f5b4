import { addTo } from "../../data/listMaps";
import type { DeclarationFacts, ImportFacts, StoryFacts } from "../facts/storyFacts";

/** How code refers to a value: by a binding, and perhaps by a member of that. */
interface Reference {
  binding: string;
  text: string;
  isLocal: boolean;
}

export const isComponent = (value: unknown): boolean =>
  typeof value === "function" ||
  (typeof value === "object" && value !== null && "$$typeof" in value && !("props" in value));

const isObjectLike = (value: unknown): value is object => Object(value) === value;

/** No story draws one of these, and `screen` warns when its members are read. */
const isTestTool = (binding: StoryFacts["bindings"][string] | undefined): boolean =>
  !!binding && "from" in binding && binding.from === "storybook/test";

function referencesIn({ library, values, bindings }: StoryFacts): Map<unknown, Reference> {
  const named = [
    ...Object.entries(library?.exports ?? {})
      .filter(([name]) => name !== "default")
      .map(([name, value]) => ({ name, value, isLocal: false })),
    ...Object.entries(values).map(([name, value]) => ({ name, value, isLocal: "code" in bindings[name]! })),
  ].filter(({ name, value }) => isObjectLike(value) && !isTestTool(bindings[name]));

  const references = new Map<unknown, Reference>();
  const add = (value: unknown, reference: Reference): unknown =>
    references.has(value) || references.set(value, reference);
  for (const { name, value, isLocal } of named) add(value, { binding: name, text: name, isLocal });
  for (const { name, value, isLocal } of named) {
    // A component's own members are its parts only if they start with a capital.
    const isMember = (key: string): boolean => (isComponent(value) ? /^[A-Z]\w*$/ : /^[a-z]\w*$/i).test(key);
    for (const [key, member] of Object.entries(value as object))
      if (
        isMember(key) &&
        isObjectLike(member) &&
        !("$$typeof" in (value as object) && "props" in (value as object))
      )
        add(member, { binding: name, text: `${name}.${key}`, isLocal });
  }
  return references;
}

const cache = new WeakMap<StoryFacts, Map<unknown, Reference>>();

function importLines(imports: [local: string, ImportFacts][]): string[] {
  const clauses = new Map<string, string[]>();
  const lines: string[] = [];
  for (const [local, { from, imported, isType }] of imports.sort(([a], [b]) => a.localeCompare(b))) {
    const whole = imported === "*" ? `* as ${local}` : imported === "default" ? local : undefined;
    if (whole) lines.push(`import ${isType ? "type " : ""}${whole} from "${from}";`);
    else
      addTo(
        clauses,
        from,
        `${isType ? "type " : ""}${imported === local ? local : `${imported} as ${local}`}`,
      );
  }
  return [
    ...Array.from(clauses, ([from, names]) => `import { ${names.join(", ")} } from "${from}";`),
    ...lines,
  ];
}

/** Names the values of one snippet, and remembers what those names need. */
export class Names {
  readonly #references: Map<unknown, Reference>;
  readonly #used = new Set<string>();

  constructor(private readonly facts: StoryFacts) {
    if (!cache.has(facts)) cache.set(facts, referencesIn(facts));
    this.#references = cache.get(facts)!;
  }

  /** A value's name. The story file's own data has none, since it reads better in its place. */
  of(value: unknown): string | undefined {
    const reference = this.#references.get(value);
    if (!reference || (reference.isLocal && !isComponent(value))) return undefined;
    this.#used.add(reference.binding);
    return reference.text;
  }

  /** The type arguments that the story file gives a component. */
  typeArgumentsOf(component: unknown): string {
    const { subject, components } = this.facts;
    return subject?.typeArguments && components[subject.main.name] === component
      ? this.quote(subject.typeArguments)
      : "";
  }

  /** Gives some code of the story's file, and remembers what it needs. */
  quote({ code, needs }: DeclarationFacts): string {
    for (const name of needs) this.#used.add(name);
    return code;
  }

  /** Where a user gets a name from. What the library exports comes from its package, and not from the story's path. */
  #importOf(name: string): ImportFacts | undefined {
    const { bindings, values, library } = this.facts;
    const own = bindings[name];
    const exported = Object.entries(library?.exports ?? {}).find(([key, value]) =>
      own ? isObjectLike(value) && value === values[name] : key === name,
    );
    if (exported) return { from: library!.name, imported: exported[0], isType: false };
    return own && "from" in own ? own : undefined;
  }

  /** The imports and the declarations that the names so far need, as paragraphs. */
  preamble(): string[] {
    const { bindings } = this.facts;
    const imports: [string, ImportFacts][] = [];
    for (const name of this.#used) {
      const source = this.#importOf(name);
      const own = bindings[name];
      if (source) imports.push([name, source]);
      else if (own && "code" in own) for (const need of own.needs) this.#used.add(need);
    }
    const declarations = Object.entries(bindings).flatMap(([name, own]) =>
      "code" in own && this.#used.has(name) && !this.#importOf(name) ? own.code : [],
    );
    return [importLines(imports).join("\n"), ...new Set(declarations)].filter(Boolean);
  }
}
