"use client";

// A Server Component has no context. So its roots and parts render these two, which do.

import {
  createElement,
  forwardRef,
  useContext,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from "react";
import { staysOffTarget } from "../../helpers/slots/staysOffTarget";
import { SlotProvider } from "../../helpers/slots/SlotProvider";
import type { Props } from "../../styles/pieces";
import type { ClassesOf } from "../../variants/mixin/extracted";
import { classChooser } from "../runtime/classChooser";
import type { Table } from "../runtime/table";
import { familyContext } from "./familyContext";

/** What a server knows of a part. All of it can be sent. */
export interface SentPart {
  family: string;
  target: unknown;
  table: Table;
  /** The props that the table reads, and under `~0` and so on what its readers gave. */
  values: Props;
  /** The variants that it lacks, each with what it has where the root has none either. An object would lose an undefined one on the way. */
  open: [name: string, fallback: unknown][];
  /** Those of them that reach the target. */
  forwarded: string[];
}

export function FamilyRoot({
  family,
  ...provided
}: {
  family: string;
  variantKeys: string[];
  rootProps: Props;
  children?: ReactNode;
}): ReactElement {
  return createElement(SlotProvider, { ...provided, context: familyContext(family) });
}

const choosers = new WeakMap<Table, ClassesOf>();

function chooserFor(table: Table): ClassesOf {
  const readers = table.variants.map((_, index) => (values: Props) => values[`~${index}`]);
  if (!choosers.has(table)) choosers.set(table, classChooser(table, readers));
  return choosers.get(table)!;
}

const withClasses = (given: unknown, classes: string): string =>
  `${(given as string | undefined) ?? ""} ${classes}`.trim();

export const FamilyPart = forwardRef(function FamilyPart(
  { "~part": part, ...props }: Props,
  ref,
): ReactElement {
  const { family, target, table, values, open, forwarded } = part as SentPart;
  const inherited = useContext(familyContext(family)) ?? {};
  const chosen = { ...values };
  for (const [name, fallback] of open) {
    chosen[name] = inherited[name] === undefined ? fallback : inherited[name];
    if (chosen[name] !== undefined && forwarded.includes(name) && !staysOffTarget(name, inherited[name]))
      props[name] ??= chosen[name];
  }
  props.className = withClasses(props.className, chooserFor(table)(chosen));
  return createElement(target as ElementType, ref ? { ...props, ref } : props);
});
