import { useMemo, useState, type ReactElement } from "react";
import { styled } from "styled-components";
import type { Deprecations } from "../data/deprecations";
import { settingsOf } from "../theme/modes/settings";
import { breakable, CaseGrid, GRID_HEADING } from "./table/CaseGrid";
import { LINE, MUTED, Table } from "./table/Table";
import { tokenRows, type TokenRow } from "./table/tokenRows";
import { TokenSample } from "./table/TokenSample";

// Thousands of rows at once would make each keystroke in the filter slow.
const PAGE_SIZE = 100;

/** The props of `TokenTable`. */
export interface TokenTableProps {
  /** A plain theme, or the result of `defineTheme`. */
  theme: object;
  /** A path, to show only the tokens below it. */
  group?: string | undefined;
  /** The option of that name that `generateHelpers` was given. A defined theme brings its own. */
  deprecated?: Deprecations | undefined;
}

const Bar = styled.div.withConfig({ componentId: "sf-table-bar" })`
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
  margin: 8px 0;
  font-size: 13px;

  input,
  button {
    min-width: 0;
    padding: 7px 12px;
    border: 1px solid ${LINE};
    border-radius: 8px;
    background: none;
    color: inherit;
    font: inherit;
  }

  [role="status"] {
    color: ${MUTED};
  }
`;

function Value({ path, value }: { path: string; value: string }): ReactElement {
  return (
    <span style={{ display: "flex", alignItems: "center", gap: 10 }}>
      <TokenSample path={path} value={value} />
      {value}
    </span>
  );
}

function hasWords(words: string[], texts: string[]): boolean {
  const text = texts.join(" ").toLowerCase();
  return words.every((word) => text.includes(word));
}

/** The rows that match a filter. With axes, it also finds modes, and narrows each row to those that match. */
function filterRows(rows: TokenRow[], filter: string, hasAxes: boolean): TokenRow[] {
  const words = filter.toLowerCase().split(/\s+/);
  if (!hasAxes)
    return rows.filter(({ path, deprecation = "", cases }) =>
      hasWords(words, [path, deprecation, ...cases.map(({ value }) => value)]),
    );
  return rows
    .map(({ path, deprecation, cases }) => ({
      path,
      deprecation,
      cases: cases.filter(({ mode, value }) => hasWords(words, [path, deprecation ?? "", mode, value])),
    }))
    .filter(({ cases }) => cases.length);
}

/**
 * Shows a theme's tokens in a table that a reader can filter. Each row has a token's path, with its value and
 * a sample in each mode. Where the theme has axes, a row lists the modes and combinations that change its
 * token.
 *
 * @example
 * ```tsx
 * import { TokenTable } from "styled-foundry/storybook";
 * import { appTheme } from "./appTheme";
 *
 * export default () => <TokenTable theme={appTheme} group="color" />;
 * ```
 *
 * @see The manual: docs/storybook.md#show-your-tokens
 */
export function TokenTable({ theme, group, deprecated }: TokenTableProps): ReactElement {
  const rows = useMemo(() => tokenRows(theme, group, deprecated), [theme, group, deprecated]);
  const { axes = [], modeNames = [] } = settingsOf(theme) ?? {};
  const hasAxes = axes.length > 0;
  const [filter, setFilter] = useState("");
  const [limit, setLimit] = useState(PAGE_SIZE);
  const matches = filterRows(rows, filter, hasAxes);

  return (
    <div className="sb-unstyled">
      <Bar>
        <input
          type="search"
          aria-label="Filter tokens"
          placeholder={hasAxes ? "Path, mode or value" : "Filter by path or value"}
          value={filter}
          onChange={({ target }) => {
            setFilter(target.value);
            setLimit(PAGE_SIZE);
          }}
        />
        <span role="status">{`${Math.min(limit, matches.length)} of ${rows.length} tokens`}</span>
      </Bar>
      <Table
        label="Tokens"
        headings={["Token", ...(modeNames.length > 1 && !hasAxes ? modeNames : ["Value"])]}
        isWide
      >
        {matches.slice(0, limit).map(({ path, deprecation, cases }) => (
          <tr key={path}>
            <th scope="row" style={{ color: "inherit", ...(hasAxes && GRID_HEADING) }}>
              {hasAxes ? breakable(path) : path}
              {deprecation && (
                <small style={{ display: "block", color: MUTED, whiteSpace: "normal" }}>{deprecation}</small>
              )}
            </th>
            {hasAxes ? (
              <td>
                <CaseGrid
                  cases={cases.map(({ mode, value }) => ({
                    mode,
                    content: <Value path={path} value={value} />,
                  }))}
                />
              </td>
            ) : (
              cases.map(({ mode, value }) => (
                <td key={mode}>
                  <Value path={path} value={value} />
                </td>
              ))
            )}
          </tr>
        ))}
      </Table>
      {matches.length > limit && (
        <Bar>
          <button
            type="button"
            onClick={() => setLimit(limit + PAGE_SIZE)}
          >{`Show more (${matches.length - limit} left)`}</button>
        </Bar>
      )}
    </div>
  );
}
