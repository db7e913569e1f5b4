/** One prop, as the compiler sees it. */
export interface PropFacts {
  name: string;
  /** As it is shown. */
  type: string;
  /** The control that suits it, where one does. */
  kind: "boolean" | "number" | "string" | "enum" | "function" | "other";
  values?: (string | number | boolean)[] | undefined;
  isRequired: boolean;
  description: string | undefined;
  defaultValue: string | undefined;
}

export interface ComponentFacts {
  /** As the story file writes it, such as `Dialog.root`. */
  name: string;
  description: string | undefined;
  props: PropFacts[];
}

/** What the compiler knows of the component that a story file is about. */
export interface SubjectFacts {
  /** The family's, where the component is a part of one. */
  description: string | undefined;
  main: ComponentFacts;
  /** Such as `<User>`, where the story file gives a generic component some. */
  typeArguments?: DeclarationFacts | undefined;
  /** The other parts of its family. */
  parts: ComponentFacts[];
}

/** A name that a story file imports. */
export interface ImportFacts {
  from: string;
  /** An export's name, `default`, or `*`. */
  imported: string;
  isType: boolean;
}

/** A name that a story file declares. */
export interface DeclarationFacts {
  code: string;
  /** The other names of the file that it uses. */
  needs: string[];
}

/** The code of one story, or of a file's meta, that is lost in what it draws. */
export interface StoryCode {
  /** The functions that it gives to props, by the prop's name. */
  functions: Record<string, DeclarationFacts>;
  /** The body of its `render`, where that calls hooks. It is `null` for any other `render`. */
  withHooks?: (DeclarationFacts & { parameter: string | undefined }) | null | undefined;
}

/** What the build adds to a story file, since types, comments and names are gone by the time that it runs. */
export interface StoryFacts {
  subject: SubjectFacts | undefined;
  /** In the order of the file. */
  bindings: Record<string, ImportFacts | DeclarationFacts>;
  /** By the name of each story's export, and `default` for the meta. */
  stories: Record<string, StoryCode>;
  /** The values of those bindings that have one. */
  values: Record<string, unknown>;
  /** The components of the subject, by their names. */
  components: Record<string, unknown>;
  /** The package that the file is in, as its users import it. */
  library: { name: string; exports: Record<string, unknown> } | undefined;
  /** The story's own copy of this function, since a bundler may give the addon another. */
  variantArgTypes: (source: never) => Record<string, object>;
}

/** The name of the global that holds the facts of each story file, by its path. */
export const FACTS = "styled-foundry.stories";

export function factsFor({ fileName }: Record<string, unknown>): StoryFacts | undefined {
  const all = (globalThis as Record<symbol, Record<string, StoryFacts> | undefined>)[Symbol.for(FACTS)];
  return all?.[String(fileName)];
}
