import { useMemo, useState, type ReactElement } from "react";
import { styled } from "styled-components";
import type { Deprecations } from "../data/deprecations";
import type { ContrastPair } from "../testing/contrastReport";
import { searchTokens } from "./tokens/searchTokens";
import { LINE, MUTED } from "./table/Table";
import { TokenGrid } from "./table/TokenGrid";
import { tokenRows } from "./tokens/tokenRows";
import { usePreparedValues } from "./tokens/usePreparedValues";
import { descriptionsOf, noteDescriptions } from "./tokenDescriptions";
import { DESCRIBE } from "./addonKeys";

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
  /** The pairs of `ContrastTable`. A token shows its contrast in each pair that it is in. */
  pairs?: readonly ContrastPair[] | undefined;
  /** What each token is for, by path. */
  descriptions?: Readonly<Record<string, string>> | undefined;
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

  input {
    flex: 0 1 360px;
  }

  input::placeholder {
    color: ${MUTED};
  }

  [role="status"] {
    flex: none;
    color: ${MUTED};
  }
`;

/**
 * Shows a theme's tokens in a table that a reader can filter. Each row has a token's values and aliases by mode,
 * its CSS variable, its description, its contrast, and a button that copies its helper's call.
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
export function TokenTable({ theme, group, deprecated, pairs, descriptions }: TokenTableProps): ReactElement {
  const list = useMemo(
    () =>
      tokenRows(theme, {
        group,
        deprecated,
        pairs,
        descriptions: { ...descriptionsOf(theme), ...descriptions },
      }),
    [theme, group, deprecated, pairs, descriptions],
  );
  usePreparedValues(list.rows);
  const [filter, setFilter] = useState("");
  const [limit, setLimit] = useState(PAGE_SIZE);
  const { query, matches } = useMemo(() => searchTokens(list, filter), [list, filter]);
  const hasModes = list.modeNames.length > 0;

  return (
    <div className="sb-unstyled" style={{ position: "relative" }}>
      <Bar>
        <input
          type="search"
          aria-label="Filter tokens"
          placeholder={hasModes ? "Name, value, alias or mode" : "Name or value"}
          value={filter}
          onChange={({ target }) => {
            setFilter(target.value);
            setLimit(PAGE_SIZE);
          }}
        />
        <span role="status">{`${Math.min(limit, matches.length)} of ${list.rows.length} tokens`}</span>
      </Bar>
      {matches.length > 0 && <TokenGrid rows={matches.slice(0, limit)} query={query} hasModes={hasModes} />}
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

Object.assign(TokenTable, { [DESCRIBE]: noteDescriptions });
