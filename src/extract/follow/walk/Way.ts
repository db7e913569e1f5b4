import { types } from "node:util";
import { isKeyframes } from "../../../bridge/keyframes";
import { didYouMean } from "../../../messages/didYouMean";
import { isStyleObject } from "../../../styles/normalizeStyles";
import type { TokenRead } from "../../../theme/tokens/tokenReads";
import { attempt, NotStatic } from "../../sheet/read/NotStatic";
import type { Node } from "../../syntax/nodes";
import type { Script } from "../../syntax/outline";
import type { Reference } from "../../syntax/readNames";
import { Thrown, type Answers } from "../values/Answers";
import { memberCode, readable, type Spellings } from "../values/code";
import type { ProvidedTheme } from "../values/ProvidedTheme";
import {
  asConstant,
  asScalar,
  causeIn,
  hasMark,
  isPrimitive,
  isUnknown,
  Open,
  PropsObject,
  TokenText,
} from "../values/unknowns";

/** What the build lends to the code that follows a definition's functions. */
export interface Surroundings {
  /** The value of an expression of top-level names. It throws `NotStatic` where only a page has that. */
  evaluate: (script: Script, node: Node) => unknown;
  /** Runs a step that calls real code. It throws `NotStatic` for any failure. */
  run: (step: () => unknown) => unknown;
  mayBeAlive: (script: Script, reference: Reference) => boolean;
  /** The theme that the option `theme` names. */
  theme: () => ProvidedTheme | undefined;
}

/** What lasts over all the ways through a definition's functions. */
export interface Survey extends Surroundings {
  spellings: Spellings;
  reads: TokenRead[];
  /** Whether a part of a block that can't be followed is left out, so that the rest is known. */
  isLenient: boolean;
  /** Set once a function has read the theme. */
  provided?: ProvidedTheme | undefined;
}

const NEEDS_THEME = "reads the theme. Name the theme's module in the option theme, or use a token helper";

export const mayChange = (code: string): string => `reads ${readable(code)}, which may change on the page`;

/** Whether an object is data, and not something with a life of its own, such as a store. */
export function isData(value: unknown): boolean {
  if (isPrimitive(value) || typeof value === "function" || isKeyframes(value)) return true;
  if ("styledComponentId" in (value as object) || Symbol.toPrimitive in (value as object))
    return !(value instanceof Date);
  const isPlain = Array.isArray(value) || isStyleObject(value) || !Object.getPrototypeOf(value);
  return isPlain && (!types.isProxy(value) || "__esModule" in (value as object));
}

/** One way through a function: the values that it reads, given the answers so far. */
export class Way {
  /** How many calls deep it is. */
  depth = 0;

  constructor(
    readonly survey: Survey,
    readonly answers: Answers,
  ) {}

  readonly codeOf = (value: unknown): string => this.survey.spellings.codeOf(value);

  isTrue(value: unknown): boolean {
    return this.answers.isTrue(value, this.codeOf);
  }

  /** `isOptional` says that the source reads it with `?.`. */
  member(object: unknown, given: unknown, isOptional = false): unknown {
    if (object === undefined || object === null) throw new Thrown();
    if (Array.isArray(object) && object.some(hasMark))
      throw new NotStatic("computes on the text of a css block");
    const key = this.keyIn(object, asConstant(asScalar(given)));
    // An earlier lookup that found nothing may give the key `undefined`.
    if (key === undefined || (key === "undefined" && !(key in Object(object)) && !(object instanceof Open)))
      return undefined;
    if (key instanceof Open) {
      const code = `${this.codeOf(object)}${isOptional ? "?." : ""}[${key.code}]`;
      return new Open(code, { cause: causeIn([object, key]) });
    }
    return this.answers.settle(this.memberAt(object, key, isOptional));
  }

  /** The key that is read. An open one is tried against each key that a known object has. */
  private keyIn(object: unknown, key: unknown): string | Open | undefined {
    if (!isUnknown(key)) return String(key);
    if (
      key instanceof TokenText &&
      key.parts.every((part) => typeof part === "string" || part.values.length === 1)
    )
      return key.parts.map((part) => (typeof part === "string" ? part : String(part.values[0]))).join("");
    const open = key instanceof Open ? key : new Open(this.codeOf(key));
    if (!Array.isArray(object) && !isStyleObject(object) && Object.getPrototypeOf(object)) return open;
    return this.answers.keyAmong(open, Object.keys(object as object));
  }

  private memberAt(object: unknown, key: string, isOptional: boolean): unknown {
    const { spellings } = this.survey;
    const code = (): string => memberCode(this.codeOf(object), key, isOptional);
    if (object instanceof PropsObject) {
      if (object.replaced.has(key)) return object.replaced.get(key);
      if (object.removed.includes(key)) return undefined;
      return key === "theme" ? this.theme() : new Open(memberCode("props", key));
    }
    if (
      object instanceof TokenText &&
      object.token?.values.every((each) => each != null && !(key in Object(each)))
    )
      return undefined;
    if (object instanceof Open || object instanceof TokenText)
      return new Open(code(), { cause: causeIn([object]) });

    const changing = (): Open => new Open(code(), { cause: mayChange(code()) });
    const hasGetter = !isPrimitive(object) && Object.getOwnPropertyDescriptor(object, key)?.get;
    if (hasGetter && !("__esModule" in (object as object))) return changing();
    const read = (): unknown => Reflect.get(Object(object), key);
    // A namespace's getter runs the code of its module.
    const found = attempt(() => ({ value: hasGetter ? this.survey.run(read) : read() }));
    if (found.reason !== undefined) return changing();
    const { value } = found;
    const place = this.survey.provided?.placeOf(object);
    if (place) return this.fromTheme(object as object, key, value);
    if (!isUnknown(value) && !isData(value)) return changing();
    return spellings.has(object) && !isUnknown(object) ? spellings.note(value, code()) : value;
  }

  private theme(): unknown {
    const root = (this.survey.provided ??= this.survey.theme())?.root;
    return root
      ? this.survey.spellings.note(root, "props.theme")
      : new Open("props.theme", { cause: NEEDS_THEME });
  }

  private fromTheme(group: object, key: string, value: unknown): unknown {
    const { provided, reads, spellings } = this.survey;
    const place = provided!.placeOf(group)!;
    const [path, code] = [place.path ? `${place.path}.${key}` : key, memberCode(place.code, key)];
    // A provider may add to the theme, as a library's own provider often does.
    if (!(key in group)) {
      const cause = `reads theme.${path}, which the theme lacks.${didYouMean(key, Object.keys(group))}`;
      return new Open(code, { cause });
    }
    const token = value instanceof TokenText ? value.token : undefined;
    const built = token ? (token.variable ?? token.variableInPixels ?? asConstant(value)) : value;
    if (isPrimitive(built)) reads.push({ path, value: built, hasOwnTheme: true });
    return token ? value : spellings.note(value, code);
  }
}
