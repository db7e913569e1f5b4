import { createElement, type ElementType, type ReactElement, type ReactNode } from "react";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import type { Variants } from "../variants/mixin/mixinTypes";
import { MatrixTable, type MatrixTableProps } from "./table/MatrixTable";
import { CELLS } from "./addonKeys";
import { combinationsOf, labelOf, type Combination } from "./variants/combinations";
import { variantInfo, type HasVariants, type VariantInfo } from "../variants/mixin/variantInfo";

const HELPER_NAME = "VariantMatrix";

type Names<Source extends HasVariants> =
  Source["variantKeys"][number] | readonly Source["variantKeys"][number][];

/** The props of `VariantMatrix`. */
export interface VariantMatrixProps<Source extends HasVariants> {
  /** A component with variants. With `render`, a mixin will do. */
  of: Source;
  /** The variants that go down. The first one by default. */
  rows?: Names<Source> | undefined;
  /** The variants that go across. The next one by default. */
  columns?: Names<Source> | undefined;
  /** Props for every cell, such as `children`. */
  props?: object | undefined;
  /** Draws a cell, for a component that has several parts or wraps its styled one. */
  render?: ((props: Variants<Source>) => ReactNode) | undefined;
}

function layOut<Source extends HasVariants>({
  of,
  rows,
  columns,
  props = {},
  render,
}: VariantMatrixProps<Source>): MatrixTableProps<Combination[number]> {
  const variants = variantInfo(HELPER_NAME, of);
  if (!render && typeof of === "function")
    fail(HELPER_NAME, "a mixin can't be drawn. Pass its component, or a render function.");
  const named = (names: Names<Source> | undefined): VariantInfo[] | undefined =>
    names === undefined
      ? undefined
      : [names]
          .flat()
          .map(
            (name) =>
              variants.find((each) => each.name === name) ??
              fail(HELPER_NAME, `there is no variant ${quote(name)}. ${oneOf(of.variantKeys)}`),
          );
  const firstBeside = (taken: VariantInfo[] = []): VariantInfo[] =>
    variants.filter((each) => !taken.includes(each) && !(each.name in props)).slice(0, 1);

  const down = named(rows) ?? firstBeside(named(columns));
  const across = combinationsOf(named(columns) ?? firstBeside(down));
  const required = variants
    .filter(({ fallback }) => fallback === undefined)
    .map(({ name, values }) => [name, values[0]]);

  function cell(combination: Combination): ReactNode {
    const all = {
      ...Object.fromEntries(required),
      ...props,
      ...Object.fromEntries(combination),
    } as Variants<Source>;
    return render ? render(all) : createElement(of as unknown as ElementType, all as object);
  }

  return { labelOf: (each) => labelOf(variants, each), rows: combinationsOf(down), columns: across, cell };
}

/**
 * Shows a component in a labelled table, once for each combination of the variants that you name as `rows`
 * and `columns`.
 *
 * @example
 * ```tsx
 * import { VariantMatrix } from "styled-foundry/storybook";
 * import { Tag } from "./Tag";
 *
 * export default () => <VariantMatrix of={Tag} rows="tone" props={{ children: "New" }} />;
 * ```
 *
 * @see The manual: docs/storybook.md#show-every-variant-at-once
 */
export function VariantMatrix<Source extends HasVariants>(props: VariantMatrixProps<Source>): ReactElement {
  return <MatrixTable {...layOut(props)} />;
}

function firstCells(props: VariantMatrixProps<HasVariants>, limit: number): ReactNode[] {
  const { rows, columns, cell } = layOut(props);
  const variants = variantInfo(HELPER_NAME, props.of);
  // Nobody writes `loading={false}`.
  const isWritten = ([name, value]: Combination[number]): boolean =>
    !variants.some(
      (each) => each.name === name && each.fallback === value && (value === false || value === null),
    );
  return rows
    .slice(0, Math.ceil(limit / columns.length))
    .flatMap((row) => columns.slice(0, limit).map((column) => cell([...row, ...column].filter(isWritten))));
}

Object.assign(VariantMatrix, { [CELLS]: firstCells });
