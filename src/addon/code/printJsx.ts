import { createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";
import type { PropFacts, StoryCode, StoryFacts } from "../facts/storyFacts";
import { CELLS } from "../../storybook/addonKeys";
import { isComponent, Names } from "./Names";

const WIDTH = 80;
// A matrix may have thousands of cells.
const MAX_CELLS = 40;

const indented = (lines: string[]): string =>
  lines.map((line) => `  ${line.replaceAll("\n", "\n  ")}`).join("\n");

const fits = (text: string, depth: number): boolean =>
  !text.includes("\n") && text.length + depth * 2 <= WIDTH;

/** Some items on one line where they fit, and else each on its own. */
function list(open: string, items: string[], close: string, depth: number): string {
  const pad = open === "{" && items.length ? " " : "";
  const line = `${open}${pad}${items.join(", ")}${pad}${close}`;
  return fits(line, depth + 4) ? line : `${open}\n${indented(items.map((item) => `${item},`))}\n${close}`;
}

type Element = ReactElement<Record<string, unknown>>;

/** What a node draws, without its lists, its empty places and its fragments. A matrix stands for its cells. */
function flattened(node: unknown): unknown[] {
  if (Array.isArray(node)) return node.flatMap(flattened);
  if (node === null || node === undefined || typeof node === "boolean") return [];
  if (!isValidElement(node)) return [node];
  const { type, props } = node as Element;
  if (type === Fragment) return flattened(props.children);
  const cellsOf = (type as { [CELLS]?: (props: object, limit: number) => ReactNode[] })[CELLS];
  return cellsOf ? flattened(cellsOf(props, MAX_CELLS)) : [node];
}

class Printer {
  /** The objects that are being printed, since one may hold itself. */
  readonly #open = new Set<unknown>();

  constructor(
    private readonly names: Names,
    private readonly props: PropFacts[],
    private readonly functions: StoryCode["functions"],
  ) {}

  /** A function as the story writes it, or else one that does nothing and fits its prop. */
  #function(key: string): string {
    if (Object.hasOwn(this.functions, key)) return this.names.quote(this.functions[key]!);
    if (this.props.some(({ name, type }) => name === key && type.endsWith("=> Promise<void>")))
      return "async () => {}";
    return /^on[A-Z]/.test(key) ? "() => {}" : "() => null";
  }

  value(value: unknown, depth: number, key = ""): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (Object(value) !== value) return typeof value === "bigint" ? `${value}n` : String(value);
    if (isValidElement(value)) return this.root(value, depth);
    const name = this.names.of(value);
    if (name) return name;
    if (typeof value === "function") return this.#function(key);
    if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
    if (value instanceof RegExp) return String(value);
    if (this.#open.has(value) || isComponent(value)) return "undefined";
    this.#open.add(value);
    const code = this.#data(value as object, depth);
    this.#open.delete(value);
    return code;
  }

  #data(value: object, depth: number): string {
    if (Array.isArray(value))
      return list(
        "[",
        value.map((item) => this.value(item, depth + 1)),
        "]",
        depth,
      );
    if (value instanceof Set || value instanceof Map)
      return `new ${value instanceof Set ? "Set" : "Map"}(${this.value([...value], depth)})`;
    if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return "undefined";
    const members = Object.entries(value).map(
      ([each, member]) =>
        `${/^([a-z_$][\w$]*|\d+)$/i.test(each) ? each : JSON.stringify(each)}: ${this.value(member, depth + 1, each)}`,
    );
    return list("{", members, "}", depth);
  }

  /** Any node as one expression. */
  root(node: unknown, depth: number): string {
    const nodes = flattened(node);
    const element =
      nodes.length === 1 && isValidElement(nodes[0])
        ? nodes[0]
        : createElement(Fragment, null, ...(nodes as ReactNode[]));
    return this.#element(element as Element, depth);
  }

  /** A styled component that the story can't name shows as its tag, which at least pastes. */
  #tagOf(type: unknown): string {
    if (typeof type === "string") return type;
    if (type === Fragment) return "";
    const { target, displayName, name } = type as { target?: unknown; displayName?: string; name?: string };
    return (
      this.names.of(type) ??
      (target ? this.#tagOf(target) : (displayName ?? name)?.replace(/\W/g, "") || "Component")
    );
  }

  #attribute(name: string, value: unknown, depth: number): string {
    if (value === true) return name;
    const isPlainText = typeof value === "string" && !/["\\]|&#?\w+;|[^\S ]/.test(value);
    return isPlainText ? `${name}="${value}"` : `${name}={${this.value(value, depth, name)}}`;
  }

  #child(child: unknown, depth: number, isInLine: boolean): string {
    if (isValidElement(child)) return this.#element(child as Element, depth);
    if (typeof child !== "string" && typeof child !== "number") return `{${this.value(child, depth)}}`;
    const text = String(child);
    if (/[{}<>]|&#?\w+;|^$|[^\S ]/.test(text)) return `{${JSON.stringify(text)}}`;
    // JSX drops the spaces at the ends of a line.
    return isInLine ? text : text.replace(/^ +| +$/g, (spaces) => `{"${spaces}"}`);
  }

  #element({ type, props: { children, ...props } }: Element, depth: number): string {
    const tag = this.#tagOf(type);
    const attributes = Object.entries(props).flatMap(([name, value]) =>
      value === undefined || name === "ref" ? [] : this.#attribute(name, value, depth + 1),
    );
    const start = tag + this.names.typeArgumentsOf(type);
    const oneLine = `<${[start, ...attributes].join(" ")}`;
    const open = fits(`${oneLine} />`, depth) ? oneLine : `<${start}\n${indented(attributes)}\n`;
    const nodes = joinTexts(flattened(children));
    if (!nodes.length && tag) return `${open}${open === oneLine ? " " : ""}/>`;

    const hasText = nodes.some((node) => !isValidElement(node));
    const content = hasText ? nodes.map((node) => this.#child(node, depth + 1, true)).join("") : "";
    if (hasText && fits(`${open}>${content}</${tag}>`, depth)) return `${open}>${content}</${tag}>`;
    const isOwnLine = hasText && fits(content, depth + 1) && content === content.trim();
    const lines = isOwnLine ? [content] : nodes.map((node) => this.#child(node, depth + 1, false));
    return `${open}>\n${indented(lines)}\n</${tag}>`;
  }
}

/** On separate lines, JSX would put a space between two texts. */
function joinTexts(nodes: unknown[]): unknown[] {
  const isText = (node: unknown): boolean => typeof node === "string" || typeof node === "number";
  const joined: unknown[] = [];
  for (const node of nodes)
    joined.push(isText(node) && isText(joined.at(-1)) ? `${joined.pop() as string}${node as string}` : node);
  return joined;
}

/** What a story draws, as a user would write it, with its imports. */
export function printJsx(node: unknown, facts: StoryFacts, functions: StoryCode["functions"] = {}): string {
  const names = new Names(facts);
  const jsx = new Printer(names, facts.subject?.main.props ?? [], functions).root(node, 0);
  return [...names.preamble(), jsx].join("\n\n");
}

/** A story that calls hooks, as a component. What it draws would be one frozen state of it. */
export function printComponent(args: object, facts: StoryFacts, { functions, withHooks }: StoryCode): string {
  const names = new Names(facts);
  const { main } = facts.subject ?? {};
  const { parameter } = withHooks!;
  const component = `function Example() ${names.quote(withHooks!)}`;
  if (!parameter) return [...names.preamble(), component].join("\n\n");

  const value = new Printer(names, main?.props ?? [], functions).value(args, 0);
  const drawn = main && facts.components[main.name];
  const subject = names.of(drawn)?.concat(names.typeArgumentsOf(drawn));
  const lacksSome = main?.props.some(({ name, isRequired }) => isRequired && !(name in args));
  const type = lacksSome
    ? `Pick<ComponentProps<typeof ${subject}>, ${
        Object.keys(args)
          .map((name) => JSON.stringify(name))
          .join(" | ") || "never"
      }>`
    : `ComponentProps<typeof ${subject}>`;
  // Without a type, a variant's value would count as any text.
  const declaration = subject
    ? `const ${parameter}: ${type} = ${value};`
    : `const ${parameter} = ${value} as const;`;
  const preamble = names.preamble().join("\n\n");
  const needsType = subject && !/\bComponentProps\b/.test(preamble);
  return [
    `${needsType ? 'import type { ComponentProps } from "react";\n' : ""}${preamble}`,
    declaration,
    component,
  ]
    .filter(Boolean)
    .join("\n\n");
}
