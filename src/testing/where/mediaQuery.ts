import {
  isParserError,
  parseMediaQueryList,
  type ConditionNode,
  type FeatureNode,
  type QueryNode,
  type ValueNode,
} from "media-query-parser";
import { withTextEncoder } from "./withTextEncoder";

type Value = string | number;

/** Feature names to values, with `type` for the media type. Lengths are in pixels. */
export type Environment = Record<string, Value | undefined>;

/** `undefined` where the answer depends on a feature that the environment lacks. */
type Verdict = boolean | undefined;

export interface MediaQuery {
  matches: (environment: Environment) => boolean;
  /** Each feature and value that it mentions. */
  mentions: [string, Value][];
}

const UNITS: Record<string, number> = {
  px: 1,
  em: 16,
  rem: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 4 / 3,
  pc: 16,
  dppx: 1,
  x: 1,
  dpi: 1 / 96,
};

const OPERATORS = {
  "=": (a, b) => a === b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
} satisfies Record<string, (a: Value, b: Value) => boolean>;

function valueOf(node: ValueNode): Value {
  if (node._t === "ratio") return node.left / node.right;
  if (node._t !== "dimension") return node.value;
  const factor = UNITS[node.unit];
  return factor ? node.value * factor : `${node.value}${node.unit}`;
}

/** A feature as its name, and the comparisons that it makes. */
function comparisonsOf(node: FeatureNode): [string, [keyof typeof OPERATORS, Value][]] {
  if (node.context === "boolean") return [node.feature, []];
  if (node.context === "value") {
    const [, bound, name = ""] = /^(min-|max-)?(.*)$/.exec(node.feature)!;
    return [name, [[bound === "min-" ? ">=" : bound ? "<=" : "=", valueOf(node.value)]]];
  }
  if (node.ops === 1) return [node.feature, [[node.op, valueOf(node.value)]]];
  return [
    node.feature,
    [
      [node.minOp === "<" ? ">" : ">=", valueOf(node.minValue)],
      [node.maxOp, valueOf(node.maxValue)],
    ],
  ];
}

const not = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict);
const all = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;

type Test = (environment: Environment) => Verdict;

function compileFeature(node: FeatureNode, mentions: MediaQuery["mentions"]): Test {
  const [name, comparisons] = comparisonsOf(node);
  mentions.push(...comparisons.map(([, value]): [string, Value] => [name, value]));
  if (!comparisons.length) mentions.push([name, "none"]);
  return ({ [name]: actual }) => {
    if (actual === undefined) return undefined;
    if (!comparisons.length) return ![0, "none", "no-preference"].includes(actual);
    return comparisons.every(([operator, value]) => OPERATORS[operator](actual, value));
  };
}

function compileCondition({ op, nodes }: ConditionNode, mentions: MediaQuery["mentions"]): Test {
  const tests = nodes.map(({ node }): Test => {
    if (node._t === "general-enclosed") throw new SyntaxError("not a media feature");
    return node._t === "feature" ? compileFeature(node, mentions) : compileCondition(node, mentions);
  });
  return (environment) => {
    const verdicts = tests.map((test) => test(environment));
    return op === "and" ? all(verdicts) : op === "not" ? not(verdicts[0]) : not(all(verdicts.map(not)));
  };
}

function compileQuery(query: QueryNode | undefined, mentions: MediaQuery["mentions"]): Test {
  const { type = "all", prefix, condition } = query ?? { type: "" };
  if (!["all", "screen", "print"].includes(type)) throw new SyntaxError("not a media type");
  const test = condition ? compileCondition(condition, mentions) : (): Verdict => true;
  return (environment) => {
    const verdict = all([type === "all" || type === environment.type, test(environment)]);
    return prefix === "not" ? not(verdict) : verdict;
  };
}

/** A query list as a test, or `undefined` where it doesn't parse. */
export function parseMedia(text: string): MediaQuery | undefined {
  const list = withTextEncoder(() => parseMediaQueryList(text));
  if (!text.trim() || isParserError(list)) return undefined;
  const mentions: MediaQuery["mentions"] = [];
  try {
    const tests = list.nodes.map((query) => compileQuery(query, mentions));
    return { mentions, matches: (environment) => tests.some((test) => test(environment)) };
  } catch {
    return undefined;
  }
}

/** One environment for each way that some queries could tell environments apart. */
function tellingEnvironments(queries: MediaQuery[]): Environment[] {
  const samples = new Map<string, Set<Value>>([["type", new Set(["screen", "print"])]]);
  for (const [name, value] of queries.flatMap((query) => query.mentions)) {
    const nearby = typeof value === "number" ? [value - 1e-6, value, value + 1e-6] : [value, "other"];
    samples.set(name, new Set([...(samples.get(name) ?? []), ...nearby]));
  }
  return [...samples].reduce<Environment[]>(
    (environments, [name, values]) =>
      environments.flatMap((each) => [...values].map((value) => ({ ...each, [name]: value }))),
    [{}],
  );
}

/** Whether a query holds exactly where some nested ones all do. */
export function meansTheSame(query: MediaQuery, nested: MediaQuery[]): boolean {
  return tellingEnvironments([query, ...nested]).every(
    (environment) => query.matches(environment) === nested.every((each) => each.matches(environment)),
  );
}
