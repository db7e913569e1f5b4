import { isStyleObject } from "../../styles/normalizeStyles";
import type { StyleFunction } from "../../styles/pieces";
import type { TokenRead } from "../../theme/tokens/tokenReads";
import { capturesOf } from "../evaluate/functionSources";
import type { Choice, Followed, Follower } from "../sheet/read/branching";
import { NotStatic } from "../sheet/read/NotStatic";
import { isSourceError } from "../syntax/sourceError";
import { decide, numbered, type Decision } from "./decisions";
import { Answers } from "./values/Answers";
import { readable, Spellings } from "./values/code";
import { TokenMarks } from "./values/TokenMarks";
import { asScalar, isPrimitive, isUnknown, Open, PropsObject, TokenText } from "./values/unknowns";
import { pendingOf, type Pending } from "./walk/closures";
import { Expressions } from "./walk/Expressions";
import { Locals } from "./walk/Locals";
import { runFunction } from "./walk/statements";
import { Way, type Surroundings, type Survey } from "./walk/Way";

/** The prop that some code reads first. A readable class is named after it. */
const propIn = (code: string): string => /\bprops\.([\w$]+)/.exec(code)?.[1] ?? "choice";

/** An open value as a message names it: by its props where it has any, since the whole code may be long. */
function describe({ code }: Open): string {
  const props = [...new Set(code.match(/\bprops\.(?!theme\b)[\w$]+/g))];
  return props.length ? props.slice(0, 2).join(" and ") : readable(code).slice(0, 60);
}

interface FollowerOptions extends Pick<Survey, "isLenient"> {
  /** Whether a test can read the theme on the page. */
  hasProvider: boolean;
}

/** Reads what the functions in one definition's styles may give, from their source. It never calls one with made-up props. */
export class FunctionFollower implements Follower {
  private readonly survey: Survey;
  private readonly marks = new TokenMarks();
  private readonly results = new Map<unknown, Followed | NotStatic | undefined>();
  private readonly identities = new Map<unknown, number>();

  constructor(
    surroundings: Surroundings,
    private readonly options: FollowerOptions,
  ) {
    this.survey = { ...surroundings, spellings: new Spellings(), reads: [], isLenient: options.isLenient };
  }

  get reads(): TokenRead[] {
    return this.survey.reads;
  }

  get hasFollowed(): boolean {
    return [...this.results.values()].some(Boolean);
  }

  get readsTheme(): boolean {
    return !!this.survey.provided;
  }

  fill(text: string): string {
    return this.marks.fill(text);
  }

  follow(piece: StyleFunction): Followed | undefined {
    if (!this.results.has(piece)) {
      try {
        const pending = pendingOf(piece);
        this.results.set(piece, pending && this.toFollowed(this.decisionOf(pending)));
      } catch (error) {
        if (!(error instanceof Error) || isSourceError(error)) throw error;
        // An operator may throw on a way that no page takes.
        this.results.set(
          piece,
          error instanceof NotStatic ? error : new NotStatic(`may throw (${error.message})`),
        );
      }
    }
    const result = this.results.get(piece);
    if (result instanceof NotStatic) throw result;
    return result;
  }

  private decisionOf(pending: Pending): Decision {
    const { locals } = pending;
    const walk = (answers: Answers): unknown => {
      const expressions = new Expressions(new Way(this.survey, answers), this.toStyles);
      return this.toStyles(
        pending.kind === "function"
          ? runFunction(expressions, pending.node, [new PropsObject()], new Locals(locals.script, locals))
          : expressions.evaluate(pending.node, locals.copy()),
      );
    };
    const answers = pending.kind === "function" ? new Answers() : pending.answers;
    const decision = decide(walk, answers, (styles) => this.idOf(styles, new Set()));
    const alwaysThrows = decision.kind === "throw" || (decision.kind === "styles" && decision.fails);
    if (alwaysThrows && pending.kind === "function") throw new NotStatic("throws for any props");
    return decision;
  }

  /** A value as styled-components can flatten it. `key` is the property of a style object that it is the value of. */
  private readonly toStyles = (given: unknown, key?: unknown): unknown => {
    const value = asScalar(given);
    if (!isUnknown(value) || typeof value === "function") return value;
    if (value instanceof TokenText)
      return this.marks.textOf(value, typeof key === "string" ? key : undefined);
    if (Array.isArray(value))
      return Object.assign(
        value.map((item) => this.toStyles(item)),
        "isCss" in value && { isCss: true },
      );
    if (isStyleObject(value))
      return Object.fromEntries(
        Object.entries(value).map(([name, each]) => [name, this.toStyles(each, name)]),
      );
    if (value instanceof Open && value.isFalsy) return undefined;
    const open = value instanceof Open ? value : new Open("props");
    throw new NotStatic(
      open.cause ??
        `gives the open value ${describe(open)}. Pass it with propVariables, or choose among fixed values`,
    );
  };

  /** A text that is the same for styles that are alike, so that two ways to one block share its rules. */
  private idOf(value: unknown, around: Set<unknown>): string {
    if (isPrimitive(value))
      return around.size
        ? `${typeof value} ${JSON.stringify(String(value))}`
        : JSON.stringify(value || value === 0 ? String(value) : "");
    if (value instanceof Open || value instanceof TokenText || value instanceof PropsObject)
      return `${value.constructor.name} ${this.codeOrIdentity(value)}`;
    const inside = new Set(around).add(value);
    const pending = isUnknown(value) ? pendingOf(value) : undefined;
    if (!around.has(value) && pending?.kind === "function") {
      const { node, locals } = pending;
      const captured = capturesOf(locals.script, node).map(({ name }) =>
        this.idOf(locals.read(name), inside),
      );
      return `${this.identityOf(node)}(${captured.join()})`;
    }
    const isNew = !around.has(value) && !this.survey.spellings.has(value);
    if (!isNew || !(Array.isArray(value) || isStyleObject(value))) return this.identityOf(value);
    const members = Object.entries(value).map(
      ([key, each]) => `${JSON.stringify(key)}:${this.idOf(each, inside)}`,
    );
    return `${Array.isArray(value) ? "list" : "object"}(${members.join()})`;
  }

  private codeOrIdentity(value: Open | TokenText | PropsObject): string {
    const hasCode = !(value instanceof PropsObject && value.replaced.size);
    return hasCode ? this.survey.spellings.codeOf(value) : this.identityOf(value);
  }

  private identityOf(value: unknown): string {
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return `#${this.identities.get(value)}`;
  }

  private toFollowed(decision: Decision): Followed {
    if (decision.kind === "styles") return { styles: decision.styles };
    const stylesOf = (each: Decision): unknown =>
      each.kind === "styles" ? each.styles : this.pieceFor(each);
    if (decision.kind === "lookup") {
      const byKey = new Map([...decision.byKey].map(([key, each]) => [key, stylesOf(each)]));
      return this.choice(`"" + ${decision.code}`, byKey, stylesOf(decision.otherwise));
    }
    const { code, outcomes } = numbered(decision);
    return this.choice(code, new Map(outcomes.map((each, index) => [String(index + 1), stylesOf(each)])));
  }

  private choice(code: string, byKey: Choice["byKey"], ...otherwise: unknown[]): Followed {
    if (!this.options.hasProvider && this.survey.provided && code.includes("props.theme"))
      throw new NotStatic(
        "tests a token on the page, where the build leaves no provider. Make the result a token, or choose by a prop",
      );
    return { choice: { kind: "choice", prop: propIn(code), code, byKey, otherwise } };
  }

  /** A function that stands for a choice inside another. */
  private pieceFor(decision: Decision): StyleFunction {
    const piece = (): undefined => undefined;
    this.results.set(piece, this.toFollowed(decision));
    return piece;
  }
}
