import type { ReactElement } from "react";
import { measurePair, type ContrastPair } from "../testing/contrastReport";
import { modeCases } from "../theme/defined/modeCases";
import { settingsOf } from "../theme/modes/settings";
import { breakable, CaseGrid, GRID_HEADING } from "./table/CaseGrid";
import { LINE, Table } from "./table/Table";

/** The props of `ContrastTable`. */
export interface ContrastTableProps {
  /** A plain theme, or the result of `defineTheme`. */
  theme: object;
  pairs: readonly ContrastPair[];
}

/** A letter drawn as a shape. As text, a failing pair would fail the page's own accessibility check too. */
function Specimen({ foreground, background }: { foreground: string; background: string }): ReactElement {
  return (
    <svg
      aria-hidden
      width="36"
      height="26"
      style={{ flex: "none", background, borderRadius: 6, boxShadow: `inset 0 0 0 1px ${LINE}` }}
    >
      <path
        d="M12.5 19 18 7l5.5 12M14.5 15h7"
        fill="none"
        strokeWidth="2"
        strokeLinejoin="round"
        style={{ stroke: foreground }}
      />
    </svg>
  );
}

type Measured = ReturnType<typeof measurePair>[number];

function Ratio({ row, modeCase: { valueAt } }: Measured): ReactElement {
  // The ratio is cut and not rounded, since 4.499 must not read as 4.50.
  const shown = (Math.floor(row.ratio * 100 + 1e-9) / 100).toFixed(2);
  return (
    <span style={{ display: "flex", alignItems: "center", gap: 10, whiteSpace: "nowrap" }}>
      <Specimen foreground={String(valueAt(row.foreground))} background={String(valueAt(row.background))} />
      {row.passes ? `${shown} passes` : <strong>{`${shown} fails`}</strong>}
    </span>
  );
}

/** The lowest ratio comes first, and no failure is ever folded away. */
function RatioGrid({ results }: { results: Measured[] }): ReactElement {
  const sorted = [...results].sort((a, b) => a.row.ratio - b.row.ratio);
  return (
    <CaseGrid
      cases={sorted.map((result) => ({ mode: result.row.mode, content: <Ratio {...result} /> }))}
      alwaysShown={results.filter(({ row }) => !row.passes).length}
      moreLabel="more pass"
    />
  );
}

/**
 * Shows the results of `contrastReport` as a table, with a row for each pair and a column for each mode.
 * Where the theme has axes, each row lists the combinations that change its pair.
 *
 * @example
 * ```tsx
 * import { ContrastTable } from "styled-foundry/storybook";
 * import { appTheme } from "./appTheme";
 *
 * const pairs = [{ foreground: "color.ink", background: "color.page" }];
 *
 * export default () => <ContrastTable theme={appTheme} pairs={pairs} />;
 * ```
 *
 * @see The manual: docs/storybook.md#show-your-tokens
 */
export function ContrastTable({ theme, pairs }: ContrastTableProps): ReactElement {
  const cases = modeCases("ContrastTable", theme);
  const { axes = [], modeNames = [] } = settingsOf(theme) ?? {};
  const columns = ["Level", ...(modeNames.length > 1 ? modeNames : ["Ratio"])];
  return (
    <Table label="Contrast" headings={["Pair", ...(axes.length ? ["Ratios, lowest first"] : columns)]} isWide>
      {pairs.map((pair, index) => {
        const { foreground, background, level = "AA" } = pair;
        const results = measurePair(cases, pair);
        return axes.length ? (
          <tr key={index}>
            <th scope="row" style={GRID_HEADING}>
              {breakable(foreground)}
              <br /> on {breakable(background)}
              <br /> {level}
            </th>
            <td>
              <RatioGrid results={results} />
            </td>
          </tr>
        ) : (
          <tr key={index}>
            <th scope="row">
              {foreground}
              <br /> on {background}
            </th>
            <td style={{ whiteSpace: "nowrap" }}>{level}</td>
            {results.map((result) => (
              <td key={result.row.mode}>
                <Ratio {...result} />
              </td>
            ))}
          </tr>
        );
      })}
    </Table>
  );
}
