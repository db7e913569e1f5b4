import { createElement, isValidElement, type ReactElement } from "react";
import { isStyledComponent, styled } from "styled-components";
import { isGroup, type Group } from "../../data/groups";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { normalizeStyles } from "../../styles/normalizeStyles";
import type { Sheet } from "../css/rules";
import { mountedSheets, renderAlone, sheetsAround } from "./sheets";

/** An element's classes, and the CSS in which to look for them. */
export interface Styled {
  classes: string[];
  sheets: Sheet[];
  /** The `dir` attribute that is in force, where the subject shows one. */
  dir?: string | undefined;
}

/** A node of `react-test-renderer`'s `toJSON()`. */
export interface TreeNode {
  props: { className?: unknown; class?: unknown; dir?: string };
  children: unknown[] | null;
}

// React 19 writes these in front of the element that was rendered.
const FIRST_TAG = /<(?!link|meta|style|script|title|!|\/)[a-z][^>]*>/i;
const COMPONENT_ID = /(^|-)s[cf]-/;

export function isDomNode(value: unknown): value is Element {
  return isGroup(value) && typeof value.getRootNode === "function";
}

export function isTreeNode(value: unknown): value is TreeNode {
  return (value as Group | undefined)?.$$typeof === Symbol.for("react.test.json");
}

export function classList(names: unknown): string[] {
  return typeof names === "string" ? (names.match(/\S+/g) ?? []) : [];
}

function fromElement(element: ReactElement): Styled {
  const { markup, sheet } = renderAlone(element);
  const tag = FIRST_TAG.exec(markup)?.[0] ?? "";
  const attribute = (name: string): string | undefined => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];
  return { classes: classList(attribute("class")), sheets: [sheet], dir: attribute("dir") };
}

export function fromStyles(styles: unknown, props?: unknown): Styled {
  const Probe = styled.div.withConfig({
    componentId: "sf-probe",
    shouldForwardProp: () => false,
  })`${normalizeStyles(styles) as string}`;
  return fromElement(createElement(Probe, props as object));
}

function fromComponent(matcher: string, subject: unknown): Styled {
  if (isValidElement(subject)) return fromElement(subject);
  if (isDomNode(subject) && subject.classList)
    return {
      classes: [...subject.classList],
      sheets: sheetsAround(subject),
      dir: subject.closest("[dir]")?.getAttribute("dir")?.toLowerCase(),
    };
  const tree: unknown =
    isGroup(subject) && "unmount" in subject && typeof subject.toJSON === "function"
      ? subject.toJSON()
      : subject;
  if (isTreeNode(tree))
    return {
      classes: classList(tree.props.className ?? tree.props.class),
      sheets: mountedSheets(),
      dir: tree.props.dir,
    };

  const hint =
    subject && isStyledComponent(subject) ? "a component: render it, as in <Button />" : quote(tree);
  return fail(
    matcher,
    `the subject must be a DOM element, a React element, a test-renderer tree with one root, { component } or { css, props }, not ${hint}.`,
  );
}

/** A component with no styles has only its id. One with an id of its own choosing is known by its rules. */
function hasStyledClass({ classes, sheets }: Styled): boolean {
  if (classes.some((name) => COMPONENT_ID.test(name))) return true;
  const inSheets = new Set(sheets.flatMap(({ text }) => text.match(/(?<=\.)[\w-]+/g) ?? []));
  return classes.some((name) => inSheets.has(name));
}

/** The subject's styles, and the conditions that it carries beside them. */
export function readSubject(matcher: string, subject: unknown): Styled & { where: Group } {
  const isWrapper = isGroup(subject) && !isDomNode(subject) && ("component" in subject || "css" in subject);
  const { component, css, props, ...where } = isWrapper ? subject : ({ component: subject } as Group);
  if (isWrapper && "css" in subject && css == null) fail(matcher, `the subject's css is ${css}.`);
  const found = css == null ? fromComponent(matcher, component) : fromStyles(css, props);
  if (!hasStyledClass(found))
    fail(
      matcher,
      "the subject has no class of a styled component. Pass the styled element itself, with no portal around it.",
    );
  return { ...found, where };
}
