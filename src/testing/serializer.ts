import type { ChildNode, Container } from "postcss";
import Root from "postcss/lib/root";
import { NUMBERED_ID } from "../bridge/sheetMarks";
import { parseSheet, type Sheet } from "./css/rules";
import { classList, isDomNode, isTreeNode } from "./subject/readSubject";
import { defaultSheet, mountedSheets, sheetsAround } from "./subject/sheets";

const CLASS_IN_SELECTOR = /\.(-?[a-zA-Z_][\w-]*)/g;

function classesIn(tree: unknown): string[] {
  if (isTreeNode(tree))
    return [
      ...classList(tree.props.className ?? tree.props.class),
      ...(tree.children ?? []).flatMap(classesIn),
    ];
  return isDomNode(tree) ? [...(tree.classList ?? []), ...[...(tree.children ?? [])].flatMap(classesIn)] : [];
}

function print(node: ChildNode, indent = ""): string[] {
  if (node.type === "decl")
    return [`${indent}${node.prop}: ${node.value}${node.important ? " !important" : ""};`];
  if (node.type === "comment") return [];
  const head =
    node.type === "rule" ? node.selectors.join(`,\n${indent}`) : `@${node.name} ${node.params}`.trim();
  return [
    `${indent}${head} {`,
    ...(node.nodes ?? []).flatMap((child) => print(child, `${indent}  `)),
    `${indent}}`,
  ];
}

/** Drops each rule that isn't wanted, and each at-rule that is then empty. */
function prune(container: Container, isWanted: (selector: string) => boolean): void {
  container.each((node) => {
    if (node.type === "atrule") prune(node, isWanted);
    if (node.type === "rule" ? !isWanted(node.selector) : node.type !== "atrule" || !node.nodes?.length)
      node.remove();
  });
}

function cssInUse(sheets: Sheet[], ownClasses: string[]): string {
  const used = new Root();
  const nodes = sheets.flatMap(({ text }) => parseSheet(text).nodes);
  used.append(nodes.map((node) => node.clone()));
  prune(used, (selector) =>
    [...selector.matchAll(CLASS_IN_SELECTOR)].some(([, name]) => ownClasses.includes(name!)),
  );
  const text = String(used);
  const keyframes = nodes.filter(
    (node) => node.type === "atrule" && node.name === "keyframes" && text.includes(node.params),
  );
  return [...used.nodes, ...keyframes].map((node) => print(node).join("\n")).join("\n\n");
}

/** The classes that are a hash of their CSS: those that styled-components lists, or that start one of its rules. */
function hashedClasses(sheets: Sheet[]): Set<string> {
  const listed = [...defaultSheet().text.matchAll(/\]\{content:"([^"]*)"/g)].flatMap(([, names]) =>
    names!.split(","),
  );
  const leading = sheets.flatMap(({ text }) =>
    [...text.matchAll(/(?:^|[{}])\.([a-zA-Z]+)\s*\{/gm)].map(([, name]) => name!),
  );
  return new Set([...listed, ...leading]);
}

function withStyles(tree: unknown, markup: string): string {
  const sheets = isDomNode(tree) ? sheetsAround(tree) : mountedSheets();
  const hashed = hashedClasses(sheets);
  const classes = classesIn(tree);
  const css = cssInUse(
    sheets,
    classes.filter((name) => hashed.has(name)),
  );
  const inCss = [...css.matchAll(CLASS_IN_SELECTOR)].map(([, name]) => name!);

  const unstable = [...new Set([...classes, ...inCss])].filter(
    (name) => hashed.has(name) || (NUMBERED_ID.test(name) && inCss.includes(name)),
  );
  const stable = (name: string): string => (unstable.includes(name) ? `c${unstable.indexOf(name)}` : name);
  const stableMarkup = markup.replace(/(\sclass(?:Name)?=")([^"]*)/g, (_, start: string, names: string) => {
    return (
      start +
      classList(names)
        .map(stable)
        .filter((name) => !NUMBERED_ID.test(name))
        .join(" ")
    );
  });
  return [css.replace(CLASS_IN_SELECTOR, (_, name: string) => `.${stable(name)}`), stableMarkup]
    .filter(Boolean)
    .join("\n\n");
}

// The runner's own plugins print the markup, and must not hand it straight back.
let isPrinting = false;

/**
 * Makes a snapshot show the CSS that is in use above the markup. It replaces generated class names with
 * stable ones, such as `c0`.
 *
 * @example
 * ```tsx
 * import { serializer } from "styled-foundry/testing";
 * import { expect } from "vitest";
 *
 * // A snapshot then has .c0 { color: red; } above <button class="c0" />.
 * export const setUp = () => expect.addSnapshotSerializer(serializer);
 * ```
 *
 * @see The manual: docs/testing.md#snapshots
 */
export const serializer = {
  test: (value: unknown): boolean => !isPrinting && (isDomNode(value) || isTreeNode(value)),
  print(value: unknown, printMarkup: (value: unknown) => string): string {
    isPrinting = true;
    try {
      return withStyles(value, printMarkup(value));
    } finally {
      isPrinting = false;
    }
  },
};
