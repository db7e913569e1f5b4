import { Open, TokenText } from "./unknowns";

/**
 * Thrown where the way on depends on the page. The function is then followed again for each answer. A question with no keys asks
 * whether its code is truthy. One with keys asks which of them its code spells, if any.
 */
export class Question {
  constructor(
    readonly code: string,
    readonly keys?: string[],
  ) {}

  get id(): string {
    return JSON.stringify([this.code, this.keys]);
  }
}

/** An answer of `undefined` says that none of the keys was spelled. */
export type Answer = boolean | string | undefined;

/** What is known on one way through a function. */
export class Answers {
  /** The plain value of each code that a test has pinned down. */
  private readonly pinned = new Map<string, unknown>();
  private readonly spelled = new Map<string, string>();

  constructor(private readonly given: ReadonlyMap<string, Answer> = new Map()) {}

  and(question: Question, answer: Answer): Answers {
    return new Answers(new Map(this.given).set(question.id, answer));
  }

  private ask(question: Question): Answer {
    if (!this.given.has(question.id)) throw question;
    return this.given.get(question.id);
  }

  isTrue(value: unknown, codeOf: (value: unknown) => string): boolean {
    if (value instanceof TokenText) {
      const truths = value.parts.map((part) => (typeof part === "string" ? [part] : part.values));
      if (truths.some((values) => values.every(Boolean))) return true;
      if (value.token && !value.token.values.some(Boolean)) return false;
      return !!this.ask(new Question(codeOf(value)));
    }
    if (!(value instanceof Open)) return !!value;
    if (value.isFalsy) return false;
    if (value.negates) return !this.isTrue(value.negates, codeOf);
    const isTrue = !!this.ask(new Question(value.code));
    if (isTrue && value.equates) this.pinned.set(...value.equates);
    return isTrue;
  }

  keyAmong({ code, edges: [start, end] = ["", ""] }: Open, all: string[]): string | undefined {
    const keys = all.filter((key) => key.startsWith(start) && key.endsWith(end));
    const key = this.spelled.get(code) ?? (this.ask(new Question(code, keys)) as string | undefined);
    if (key !== undefined) this.spelled.set(code, key);
    return key;
  }

  /** The plain value of an open one, where a test has told it. */
  settle(value: unknown): unknown {
    return value instanceof Open && this.pinned.has(value.code) ? this.pinned.get(value.code) : value;
  }
}

/**
 * Thrown where the function would throw on the page. `code` gives the error of a `throw` statement, which the page still throws. A
 * way that only fails, as on a key that a map lacks, gives no styles.
 */
export class Thrown {
  constructor(readonly code?: string) {}
}
