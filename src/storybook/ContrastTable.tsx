import type { ReactElement } from "react";
import { measurePair, type ContrastPair } from "../testing/contrastReport";
import { modeCases } from "../theme/defined/modeCases";
import { settingsOf } from "../theme/modes/settings";
import { breakable, GRID_HEADING } from "./table/CaseGrid";
import { Ratio, RatioGrid } from "./table/Ratio";
import { Table } from "./table/Table";

/** The props of `ContrastTable`. */
export interface ContrastTableProps {
  /** A plain theme, or the result of `defineTheme`. */
  theme: object;
  pairs: readonly ContrastPair[];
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
