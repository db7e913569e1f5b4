import type { Function as FunctionNode } from "@babel/types";
import { capturesOf, plainCodeOf, sourceOf } from "../../evaluate/functionSources";
import { isOpaque } from "../../evaluate/importedValues";
import { BUILD } from "../../evaluate/runnableCode";
import { attempt, NotStatic } from "../../sheet/read/NotStatic";
import type { Node } from "../../syntax/nodes";
import { within } from "../../syntax/readNames";
import { Question, Thrown } from "../values/Answers";
import { memberCode, readable, refuseNamesOf } from "../values/code";
import { joinText } from "../values/operators";
import { causeIn, holding, isPrimitive, isUnknown, Open, PropsObject, TokenText } from "../values/unknowns";
import { pendingOf } from "./closures";
import { Locals } from "./Locals";
import { runFunction, type Evaluator } from "./statements";
import { isGlobal } from "./topLevel";
import { isData, mayChange } from "./Way";

/** A call whose callee and arguments are worked out. */
export interface Invocation {
  node: Node;
  callee: unknown;
  given: unknown[];
  /** The object and the key, where it calls a method. */
  method?: [receiver: unknown, key: string] | undefined;
  isOptional?: boolean;
}

// Styles seldom go through more functions than a handful. A function that calls itself may never end.
const MAX_DEPTH = 32;

/** A callback as the page can run it, such as that of `items.some(…)`. Its free names become arguments. */
export function callbackCode(evaluator: Evaluator, node: FunctionNode, locals: Locals): string {
  const { script } = locals;
  const text = plainCodeOf({ script, node });
  // The generated code is excused from type checks line by line.
  if (/\n|\bthis\b/.test(text) || text.includes(BUILD)) locals.refuse(node, "has a long callback");
  // A global stays as it is written, so that the bundler can still put its constants in.
  const topLevel = within(script.references, node).filter(({ name }) => !isGlobal(script, name));
  const free = new Map([...capturesOf(script, node), ...topLevel].map((each) => [each.name, each.node]));
  const values = [...free.values()].map((name) => evaluator.evaluate(name, locals));
  return free.size
    ? `((${[...free.keys()].join(", ")}) => ${text})(${evaluator.way.survey.spellings.listCode(values)})`
    : `(${text})`;
}

function follow(
  evaluator: Evaluator,
  { node, callee, given }: Invocation,
  locals: Locals,
): { result: unknown } | undefined {
  const pending = pendingOf(callee);
  if (pending?.kind !== "function") return undefined;
  if (evaluator.way.depth >= MAX_DEPTH) locals.refuse(node, "calls itself");
  const { script } = pending.locals;
  // A test that needs a name of the callee's module can't be written here, though a call of the function can.
  const checkNames = (value: unknown): void => {
    if (script !== locals.script && (value instanceof Open || value instanceof Question))
      refuseNamesOf(script, value.code, causeIn([value]));
  };
  evaluator.way.depth++;
  try {
    const result = runFunction(evaluator, pending.node, given, new Locals(script, pending.locals));
    checkNames(result);
    return { result };
  } catch (thrown) {
    checkNames(thrown);
    throw thrown;
  } finally {
    evaluator.way.depth--;
  }
}

/** Calls real code with real values. The result counts only if a second call gives the same. */
function callReal({ way }: Evaluator, { node, callee, given, method }: Invocation, locals: Locals): unknown {
  // A function of the theme may reach a token through `this`.
  const receiver = isUnknown(method?.[0]) ? undefined : method?.[0];
  const call = (): unknown => way.survey.run(() => Reflect.apply(callee as () => unknown, receiver, given));
  const first = attempt(() => ({ result: call() }));
  // A lookup that found nothing leads here, and the page would fail too.
  if (first.reason !== undefined)
    throw given.includes(undefined) ? new Thrown() : new NotStatic(first.reason);
  const { result } = first;
  const isSteady = isPrimitive(result) ? Object.is(result, call()) : isData(result) || Array.isArray(result);
  return isSteady ? result : locals.refuse(node, "calls a function whose result may change");
}

/**
 * Whether a call is of a function that only calculates, with real values. One of the user's that couldn't be followed may
 * have effects. And one that is given nothing can only read something else, which may be state.
 */
function mayBeCalled({ callee, given, method }: Invocation): boolean {
  if (
    typeof callee !== "function" ||
    sourceOf(callee) ||
    isOpaque(callee) ||
    [callee, ...given].some(isUnknown)
  )
    return false;
  const isBuiltIn = !!method && (isPrimitive(method[0]) || Array.isArray(method[0]));
  return isBuiltIn ? !isUnknown(method[0]) : given.length > 0;
}

function causeOfCall({ callee, given, method }: Invocation, name: string): string | undefined {
  const inputs = [callee, method?.[0], ...given];
  const cause = causeIn(inputs);
  if (cause || inputs.some((each) => each instanceof Open)) return cause;
  if (given.some((each) => each instanceof PropsObject))
    return `gives the props to ${name}, whose source the build doesn't read`;
  return inputs.some(isUnknown)
    ? `works its styles out with ${name}. Only lookups and choices are extracted`
    : mayChange(`${name}()`);
}

/** The call as code that the page makes. */
function openCall({ way }: Evaluator, call: Invocation, cause: string | undefined): Open {
  const { spellings } = way.survey;
  const { callee, given, method, isOptional } = call;
  const isList = Array.isArray(method?.[0]) && method[0].every(isPrimitive);
  // A list of plain values needs no name, so any module can test against it.
  const receiver = isList
    ? `[${spellings.listCode(method![0] as unknown[])}]`
    : method && way.codeOf(method[0]);
  const name = receiver && !(callee instanceof Open) ? memberCode(receiver, method![1]) : way.codeOf(callee);
  return new Open(`${name}${isOptional ? "?." : ""}(${spellings.listCode(given)})`, {
    cause:
      cause ?? causeOfCall(call, method && !/^[\w$.]+$/.test(readable(name)) ? method[1] : readable(name)),
  });
}

/** The methods that only put texts together, and so can take tokens. */
function joined({ way }: Evaluator, { given, method }: Invocation): unknown {
  const [receiver, key] = method ?? [];
  if (
    key === "concat" &&
    (typeof receiver === "string" || (receiver instanceof TokenText && !receiver.token))
  )
    return joinText([receiver, ...given], way.survey.spellings);
  const [separator = ","] = given;
  if (
    key !== "join" ||
    !Array.isArray(receiver) ||
    !receiver.every((each) => each instanceof TokenText || isPrimitive(each))
  )
    return undefined;
  return joinText(
    receiver.flatMap((each, index) => [index ? separator : "", each ?? ""]),
    way.survey.spellings,
  );
}

/** A known list's `map` and `filter`, whose callbacks are followed for each item. */
function overList(evaluator: Evaluator, { node, given, method }: Invocation, locals: Locals): unknown {
  const [list, key] = method ?? [];
  const [callee, receiver] = given;
  if (!Array.isArray(list) || receiver || (key !== "map" && key !== "filter")) return undefined;
  if (!isUnknown(list) && !isUnknown(callee)) return undefined;
  const resultOf = (item: unknown, index: number): unknown =>
    callee === Boolean
      ? evaluator.way.isTrue(item)
      : invoke(evaluator, { node, callee, given: [item, index, list] }, locals);
  return holding(
    key === "map"
      ? list.map(resultOf)
      : list.filter((item, index) => evaluator.way.isTrue(resultOf(item, index))),
  );
}

/** What a call gives. A function is followed, or called if it only calculates, or else left to the page. */
export function invoke(evaluator: Evaluator, call: Invocation, locals: Locals): unknown {
  const builtIn = joined(evaluator, call) ?? overList(evaluator, call, locals);
  if (builtIn !== undefined) return builtIn;
  const known = attempt(() => ({
    end: mayBeCalled(call) ? { result: callReal(evaluator, call, locals) } : follow(evaluator, call, locals),
  }));
  if (known.reason === undefined && known.end) return known.end.result;
  // What the function is given says more than the line at which it was left.
  const cause = known.reason && (causeIn(call.given) ?? known.reason);
  const open = attempt(() => ({ value: openCall(evaluator, call, cause) }));
  if (open.reason === undefined) return open.value;
  throw new NotStatic(causeIn([call.callee, ...call.given]) ?? known.reason ?? open.reason);
}
