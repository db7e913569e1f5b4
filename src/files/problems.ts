import { quote } from "../messages/quote";

/** Input that a command can't use. Its message is all that the user sees. */
export class InputError extends Error {}

export function refuse(message: string): never {
  throw new InputError(message);
}

/** Input beyond a limit. It ends the run, even where only one token is at fault. */
export class LimitError extends InputError {}

export function refuseLimit(message: string): never {
  throw new LimitError(message);
}

/** Where a token is, for a message. */
export interface Place {
  file: string;
  path: string;
}

export function describePlace({ file, path }: Place): string {
  return path ? `${file}, ${quote(path)}` : file;
}

const MAX_PATHS_SHOWN = 5;

export function listSome(paths: Iterable<string>): string {
  const all = [...paths];
  const more = all.length - MAX_PATHS_SHOWN;
  return all.slice(0, MAX_PATHS_SHOWN).map(quote).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Collects what the user should know. The same remark about one file becomes one line. */
export class Remarks {
  readonly #paths = new Map<string, Set<string>>();

  add(message: string, { file = "", path = "" }: Partial<Place> = {}): void {
    const line = file ? `${file}: ${message}` : message;
    const paths = this.#paths.get(line) ?? new Set();
    this.#paths.set(line, path ? paths.add(path) : paths);
  }

  lines(): string[] {
    return [...this.#paths].map(([line, paths]) => (paths.size ? `${line} (${listSome(paths)})` : line));
  }
}

const CAUSES = {
  value: "a value that can't be read",
  alias: "an alias that leads nowhere",
  cycle: "a cycle of aliases",
  reference: "a $ref that can't be followed",
  mode: "a value that can't follow a mode",
  dependency: "an alias of a token that is left out",
};

export type Cause = keyof typeof CAUSES;

/** One token that can't be imported. The run goes on without it. */
export class Unreadable {
  constructor(
    readonly cause: Cause,
    readonly problem: string,
  ) {}
}

export function leaveOut(cause: Cause, problem: string): never {
  // A file may have thousands of these, and none needs the stack trace that an Error would gather.
  throw new Unreadable(cause, problem);
}

/** Collects the tokens that are left out, each with the first problem that it had. */
export class LeftOut {
  readonly #byPath = new Map<string, { cause: Cause; line: string }>();

  add(place: Place, { cause, problem }: Unreadable): void {
    const known = this.#byPath.get(place.path);
    if (!known || (known.cause === "dependency" && cause !== "dependency"))
      this.#byPath.set(place.path, { cause, line: `${describePlace(place)}: ${problem}` });
  }

  get size(): number {
    return this.#byPath.size;
  }

  has(path: string): boolean {
    return this.#byPath.has(path);
  }

  paths(): string[] {
    return [...this.#byPath.keys()];
  }

  /** One text for each cause, which names all its tokens. */
  lines(): string[] {
    const all = [...this.#byPath.values()];
    return Object.entries(CAUSES).flatMap(([cause, text]) => {
      const lines = all.filter((each) => each.cause === cause).map(({ line }) => `\n  ${line}`);
      return lines.length ? `left out ${count(lines.length, "token")} with ${text}:${lines.join("")}` : [];
    });
  }
}

/** A warning is a bent rule or a loss, and fails `--strict`. So does a token that is left out. A note doesn't. */
export class Report {
  readonly warnings = new Remarks();
  readonly notes = new Remarks();
  readonly leftOut = new LeftOut();

  allWarnings(): string[] {
    return [...this.warnings.lines(), ...this.leftOut.lines()];
  }
}
