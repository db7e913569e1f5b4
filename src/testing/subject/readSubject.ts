import { createElement, isValidElement, type ReactElement } from "react";
import { isStyledComponent, styled } from "styled-components";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { normalizeStyles } from "../../theme/styles/normalizeStyles";
import { isGroup, type Group } from "../../theme/tree/paths";
import type { Sheet } from "../css/rules";
import { mountedSheets, renderAlone, sheetsAround } from "./sheets";

/** An element's classes, and the CSS in which to look for them. */
export interface Styled {
  classes: string[];
  sheets: Sheet[];
}

/** A node of `react-test-renderer`'s `toJSON()`. */
export interface TreeNode {
  props: { className?: unknown; class?: unknown };
  children: unknown[] | null;
}

// React 19 writes these in front of the element that was rendered.
const FIRST_TAG = /<(?!link|meta|style|script|title|!|\/)[a-z][^>]*>/i;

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
  return {
    classes: classList(/ class="([^"]*)"/.exec(FIRST_TAG.exec(markup)?.[0] ?? "")?.[1]),
    sheets: [sheet],
  };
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
    return { classes: [...subject.classList], sheets: sheetsAround(subject) };
  const tree: unknown =
    isGroup(subject) && "unmount" in subject && typeof subject.toJSON === "function"
      ? subject.toJSON()
      : subject;
  if (isTreeNode(tree))
    return { classes: classList(tree.props.className ?? tree.props.class), sheets: mountedSheets() };

  const hint =
    subject && isStyledComponent(subject) ? "a component: render it, as in <Button />" : quote(tree);
  return fail(
    matcher,
    `the subject must be a DOM element, a React element, a test-renderer tree with one root, { component } or { css, props }, not ${hint}.`,
  );
}

/** The subject's styles, and the conditions that it carries beside them. */
export function readSubject(matcher: string, subject: unknown): Styled & { where: Group } {
  const isWrapper = isGroup(subject) && !isDomNode(subject) && ("component" in subject || "css" in subject);
  const { component, css, props, ...where } = isWrapper ? subject : ({ component: subject } as Group);
  if (isWrapper && "css" in subject && css == null) fail(matcher, `the subject's css is ${css}.`);
  const found = css == null ? fromComponent(matcher, component) : fromStyles(css, props);
  // A component with no styles has only its id.
  const isStyled = (name: string): boolean =>
    /(^|-)s[cf]-/.test(name) || found.sheets.some(({ text }) => text.match(/(?<=\.)[\w-]+/g)?.includes(name));
  if (!found.classes.some(isStyled))
    fail(matcher, "the subject has no class of a styled component. Pass the styled element itself.");
  return { ...found, where };
}
