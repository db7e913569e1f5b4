import { NotStatic } from "../sheet/read/NotStatic";
import { Question, Thrown, type Answers } from "./values/Answers";

/** All the ways through a function, and what each gives. Trees that have the same `id` do the same. */
export type Decision = { id: string } & (
  | { kind: "styles"; styles: unknown; fails?: boolean }
  | { kind: "throw"; code: string }
  | { kind: "test"; code: string; ifTrue: Decision; ifFalse: Decision }
  | { kind: "lookup"; code: string; byKey: Map<string, Decision>; otherwise: Decision }
);

// Independent choices in one text or object multiply, and each result is a copy of the whole in the stylesheet.
const SPARE_WAYS = 64;
// A lookup inside a lookup is as large as the map of maps that it reads.
const MAX_REPEATED_KEYS = 128;

/** Follows a function along every way. `walk` gives the styles at the end of one, or throws where that forks. */
export function decide(
  walk: (answers: Answers) => unknown,
  start: Answers,
  idOf: (styles: unknown) => string,
): Decision {
  const asked = new Set<string>();
  let waysLeft = SPARE_WAYS;
  let repeatsLeft = MAX_REPEATED_KEYS;

  function fork(question: Question, answers: Answers): Decision {
    const { code, keys } = question;
    const repeated = asked.has(question.id) ? Math.min(keys?.length ?? 0, repeatsLeft) : 0;
    repeatsLeft -= repeated;
    waysLeft += asked.has(question.id) ? repeated : (keys?.length ?? 1);
    asked.add(question.id);
    const after = (answer: boolean | string | undefined): Decision => from(answers.and(question, answer));
    if (!keys) {
      const [ifTrue, ifFalse] = [after(true), after(false)];
      const id = `(${code}?${ifTrue.id}:${ifFalse.id})`;
      if (ifTrue.id !== ifFalse.id) return { kind: "test", id, code, ifTrue, ifFalse };
      // The function fails for any props only if both ways do.
      return "fails" in ifTrue ? ifFalse : ifTrue;
    }
    const otherwise = after(undefined);
    const own = keys.map((key) => [key, after(key)] as const).filter(([, { id }]) => id !== otherwise.id);
    const id = `(${code}[${own.map(([key, each]) => `${JSON.stringify(key)}:${each.id}`).join()}]${otherwise.id})`;
    if (own.length) return { kind: "lookup", id, code, byKey: new Map(own), otherwise };
    return otherwise.kind === "styles" ? { ...otherwise, fails: false } : otherwise;
  }

  function from(answers: Answers): Decision {
    let end: Decision;
    try {
      const styles = walk(answers);
      end = { kind: "styles", id: idOf(styles), styles };
    } catch (thrown) {
      if (thrown instanceof Question) return fork(thrown, answers);
      if (!(thrown instanceof Thrown)) throw thrown;
      const { code } = thrown;
      end = code
        ? { kind: "throw", id: `throw ${code}`, code }
        : { kind: "styles", id: idOf(undefined), styles: undefined, fails: true };
    }
    if (--waysLeft < 0)
      throw new NotStatic(
        "has choices that multiply into too many results. Give each choice an interpolation of its own, in a css block",
      );
    return end;
  }

  return from(start);
}

/** Nested tests as one expression, which gives the number of its outcome, from 1. Equal outcomes share a number. */
export function numbered(decision: Decision): { code: string; outcomes: Decision[] } {
  const outcomes: Decision[] = [];
  function codeOf(each: Decision): string {
    if (each.kind === "test") return `${each.code} ? ${codeOf(each.ifTrue)} : ${codeOf(each.ifFalse)}`;
    if (each.kind === "throw") return `(() => { throw ${each.code}; })()`;
    return String(outcomes.findIndex(({ id }) => id === each.id) + 1 || outcomes.push(each));
  }
  return { code: codeOf(decision), outcomes };
}
