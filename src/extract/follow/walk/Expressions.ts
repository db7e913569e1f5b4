import type {
  AssignmentExpression,
  Function as FunctionNode,
  Identifier,
  LogicalExpression,
  MemberExpression,
  ObjectExpression,
  OptionalMemberExpression,
} from "@babel/types";
import { css } from "styled-components";
import { isStyleObject } from "../../../styles/normalizeStyles";
import { LEFT_OUT } from "../../sheet/read/branching";
import { NotStatic } from "../../sheet/read/NotStatic";
import { calleeName, keyOf, uncast, type Call, type Node } from "../../syntax/nodes";
import { textOf } from "../../syntax/outline";
import { within } from "../../syntax/readNames";
import { Question, Thrown } from "../values/Answers";
import { binary, joinText, negation, unary } from "../values/operators";
import { holding, isPrimitive, isUnknown, Open, PropsObject, TokenText } from "../values/unknowns";
import { callbackCode, invoke } from "./calls";
import { standingFor } from "./closures";
import type { Locals } from "./Locals";
import { withFallback, type Evaluator } from "./statements";
import { definedValue, settingAt, valueOfName } from "./topLevel";
import type { Way } from "./Way";

const isMember = (node: Node): node is MemberExpression | OptionalMemberExpression =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

const isMissing = (value: unknown): boolean => value === undefined || value === null;

/** Works out expressions on one way through a function. It throws a `Question` where the way forks. */
export class Expressions implements Evaluator {
  /** `toStyles` makes an interpolation of a value. */
  constructor(
    readonly way: Way,
    private readonly toStyles: (value: unknown) => unknown,
  ) {}

  evaluate(given: Node, locals: Locals): unknown {
    const node = uncast(given);
    const { spellings } = this.way.survey;
    const evaluate = (inner: Node): unknown => this.evaluate(inner, locals);
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "NullLiteral":
        return null;
      case "RegExpLiteral":
        return spellings.note(new RegExp(node.pattern, node.flags), `/${node.pattern}/${node.flags}`);
      case "Identifier":
        return this.name(node, locals);
      case "TemplateLiteral": {
        const values = node.expressions.map(evaluate);
        const parts = node.quasis.flatMap(({ value }, index) => [
          value.cooked,
          ...values.slice(index, index + 1),
        ]);
        return joinText(parts, spellings);
      }
      case "TaggedTemplateExpression": {
        const texts = node.quasi.quasis.map(({ value }) => value.cooked);
        const callee = evaluate(node.tag);
        if (callee === css) return this.block(texts, node.quasi.expressions, locals);
        const strings = Object.assign(texts, { raw: node.quasi.quasis.map(({ value }) => value.raw) });
        return invoke(
          this,
          { node, callee, given: [strings, ...node.quasi.expressions.map(evaluate)] },
          locals,
        );
      }
      case "MemberExpression":
      case "OptionalMemberExpression": {
        const defined = definedValue(this.way.survey, locals.script, node);
        const value = defined ? defined.value : this.member(evaluate(node.object), node, locals);
        return settingAt(locals.script, node, value) ?? value;
      }
      case "CallExpression":
      case "OptionalCallExpression":
        return this.call(node, locals);
      case "NewExpression":
        return new Open(
          `(new ${this.way.codeOf(evaluate(node.callee))}(${spellings.listCode(this.list(node.arguments, locals))}))`,
        );
      case "ConditionalExpression":
        return evaluate(this.way.isTrue(evaluate(node.test)) ? node.consequent : node.alternate);
      case "LogicalExpression":
        return this.logical(node, locals);
      case "BinaryExpression":
        return binary(node.operator, evaluate(node.left), evaluate(node.right), spellings);
      case "UnaryExpression": {
        const value = evaluate(node.argument);
        if (node.operator !== "!") return unary(node.operator, value, spellings);
        return value instanceof Open ? negation(value) : !this.way.isTrue(value);
      }
      case "AssignmentExpression":
        return this.assign(node, locals);
      case "ArrayExpression":
        return holding(this.list(node.elements, locals));
      case "ObjectExpression":
        return this.object(node, locals);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ObjectMethod":
        return this.closure(node, locals);
      default:
        return locals.refuse(node);
    }
  }

  private name(node: Identifier, locals: Locals): unknown {
    const { name } = node;
    const [reference] = name === "arguments" ? [] : within(locals.script.references, node);
    if (reference) return valueOfName(this.way.survey, locals.script, reference);
    return locals.has(name)
      ? this.way.answers.settle(locals.read(name))
      : locals.refuse(node, `reads ${name} early`);
  }

  private member(
    object: unknown,
    node: MemberExpression | OptionalMemberExpression,
    locals: Locals,
  ): unknown {
    if (isMissing(object) && node.type === "OptionalMemberExpression") return undefined;
    const key = keyOf(node) ?? this.evaluate(node.property, locals);
    return this.way.member(object, key, !!node.optional);
  }

  private list(nodes: (Node | null)[], locals: Locals): unknown[] {
    return nodes.flatMap((node) => {
      if (node?.type !== "SpreadElement") return [node ? this.evaluate(node, locals) : undefined];
      const items = this.evaluate(node.argument, locals);
      return Array.isArray(items) ? (items as unknown[]) : locals.refuse(node);
    });
  }

  private call(node: Call, locals: Locals): unknown {
    if (/^use[A-Z]/.test(calleeName(node))) locals.refuse(node, `calls the hook ${calleeName(node)}`);
    const target = uncast(node.callee);
    const receiver = isMember(target) ? this.evaluate(target.object, locals) : undefined;
    const callee = isMember(target) ? this.member(receiver, target, locals) : this.evaluate(target, locals);
    if (isMissing(callee) && node.type === "OptionalCallExpression") return undefined;
    if (isPrimitive(callee)) throw new Thrown();
    const [first, ...rest] = node.arguments;
    // Babel writes a template as a call, with the list of its texts first.
    if (
      callee === css &&
      first?.type === "ArrayExpression" &&
      rest.every(({ type }) => type !== "SpreadElement")
    )
      return this.block(this.list(first.elements, locals), rest, locals);
    const given = this.list(node.arguments, locals);
    if (callee === css) return holding(css(...(given.map(this.toStyles) as [never])));
    const key = isMember(target) ? keyOf(target) : undefined;
    const method = key === undefined ? undefined : ([receiver, key] as [unknown, string]);
    return invoke(this, { node, callee, given, method, isOptional: !!node.optional }, locals);
  }

  /** A `css` block. An interpolation that forks is left as a function, for whoever reads the block. */
  private block(texts: unknown[], nodes: Node[], locals: Locals): unknown {
    const pieces = nodes.map((node) => {
      try {
        return this.toStyles(this.evaluate(node, locals));
      } catch (error) {
        if (error instanceof NotStatic && this.way.survey.isLenient) return LEFT_OUT;
        // A later interpolation may read what this one assigns.
        const mayAssign = /[^=!<>]=[^=>]/.test(textOf(locals.script, node));
        if (!(error instanceof Question) || mayAssign) throw error;
        return standingFor({ kind: "interpolation", node, locals: locals.copy(), answers: this.way.answers });
      }
    });
    return holding(css(texts.map(this.toStyles) as never, ...(pieces as never[])));
  }

  private logical({ operator, left, right }: LogicalExpression, locals: Locals): unknown {
    const { way } = this;
    const first = this.evaluate(left, locals);
    const second = (): unknown => this.evaluate(right, locals);
    if (operator === "&&") {
      if (way.isTrue(first)) return second();
      return isUnknown(first) ? new Open(way.codeOf(first), { isFalsy: true }) : first;
    }
    const open = withFallback(first, right, second, (a, b) => `${a} ${operator} ${b}`, way);
    if (open) return open;
    const isKept =
      operator === "||" ? way.isTrue(first) : way.isTrue(binary("!=", first, null, way.survey.spellings));
    return isKept ? first : second();
  }

  private assign(node: AssignmentExpression, locals: Locals): unknown {
    const { operator, left, right } = node;
    if (left.type !== "Identifier" || !/^\+?=$/.test(operator)) return locals.refuse(node, "changes a value");
    const before = locals.read(left.name);
    const given = this.evaluate(right, locals);
    const value = operator === "=" ? given : binary("+", before, given, this.way.survey.spellings);
    return locals.assign(left.name, value) ? value : locals.refuse(node, `changes ${left.name}`);
  }

  private object({ properties }: ObjectExpression, locals: Locals): unknown {
    let members = new Map<string, unknown>();
    let props: PropsObject | undefined;
    for (const property of properties) {
      if (property.type !== "SpreadElement") {
        const key = keyOf(property) ?? this.keyText(this.evaluate(property.key, locals));
        if (key === "__proto__" || (property.type === "ObjectMethod" && property.kind !== "method"))
          locals.refuse(property);
        members.set(key, this.evaluate(property.type === "ObjectMethod" ? property : property.value, locals));
        continue;
      }
      const spread = this.evaluate(property.argument, locals);
      if (spread instanceof PropsObject && !members.size)
        [members, props] = [new Map(spread.replaced), spread];
      else if (isStyleObject(spread) || Array.isArray(spread))
        for (const key of Object.keys(spread)) members.set(key, this.way.member(spread, key));
      else if (spread instanceof Open ? !spread.isFalsy : spread)
        locals.refuse(property, "spreads an open value");
    }
    return props ? new PropsObject(members, props.removed) : holding(Object.fromEntries(members));
  }

  private keyText(key: unknown): string {
    const text =
      key instanceof TokenText || !isUnknown(key) ? joinText([key], this.way.survey.spellings) : key;
    return String(this.toStyles(text));
  }

  private closure(node: FunctionNode, locals: Locals): unknown {
    if (node.async || node.generator) locals.refuse(node);
    const made = standingFor({ kind: "function", node, locals });
    return this.way.survey.spellings.note(made, () => callbackCode(this, node, locals));
  }
}
