import { useMemo, useState, type ReactElement } from "react";
import { styled } from "styled-components";
import { didYouMean } from "../messages/didYouMean";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { plainModes } from "../theme/modes/plainModes";
import { normalizeStyles } from "../theme/styles/normalizeStyles";
import { tokenPaths, readPath } from "../theme/tree/paths";
import { LINE, MUTED, Table } from "./table/Table";
import { TokenSample } from "./table/TokenSample";

// Thousands of rows at once would make each keystroke in the filter slow.
const PAGE_SIZE = 100;

export interface TokenTableProps {
  /** A plain theme, or the result of `defineTheme`. */
  theme: object;
  /** A path, to show only the tokens below it. */
  group?: string | undefined;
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

function readTokens(
  theme: object,
  group: string | undefined,
): { modes: string[]; rows: { path: string; values: string[] }[] } {
  const modes = plainModes(theme);
  const all = [...tokenPaths(modes[0]!.tokens)];
  const paths = group ? all.filter((path) => `${path}.`.startsWith(`${group}.`)) : all;
  if (group && !paths.length)
    fail(
      "TokenTable",
      `the theme has no group ${quote(group)}.${didYouMean(group, Object.keys(modes[0]!.tokens as object))}`,
    );
  const text = (token: unknown): string => (Object(token) === token ? "(code)" : String(token));
  return {
    modes: modes.map(({ mode }) => mode),
    rows: paths.map((path) => ({
      path,
      values: modes.map(({ tokens }) => text(normalizeStyles(readPath(tokens, path)))),
    })),
  };
}

/**
 * A theme's tokens: each path, with its value and a sample in each mode, and a filter.
 *
 * @example
 * <TokenTable theme={brand} group="color" />
 */
export function TokenTable({ theme, group }: TokenTableProps): ReactElement {
  const { modes, rows } = useMemo(() => readTokens(theme, group), [theme, group]);
  const [filter, setFilter] = useState("");
  const [limit, setLimit] = useState(PAGE_SIZE);
  const words = filter.toLowerCase().split(/\s+/);
  const matches = rows.filter(({ path, values }) =>
    words.every((word) => `${path} ${values.join(" ")}`.toLowerCase().includes(word)),
  );

  return (
    <div className="sb-unstyled">
      <Bar>
        <input
          type="search"
          aria-label="Filter tokens"
          placeholder="Filter by path or value"
          value={filter}
          onChange={({ target }) => {
            setFilter(target.value);
            setLimit(PAGE_SIZE);
          }}
        />
        <span role="status">{`${Math.min(limit, matches.length)} of ${rows.length} tokens`}</span>
      </Bar>
      <Table label="Tokens" headings={["Token", ...(modes.length > 1 ? modes : ["Value"])]} isWide>
        {matches.slice(0, limit).map(({ path, values }) => (
          <tr key={path}>
            <th scope="row" style={{ color: "inherit" }}>
              {path}
            </th>
            {values.map((value, index) => (
              <td key={index}>
                <span style={{ display: "flex", alignItems: "center", gap: 10 }}>
                  <TokenSample path={path} value={value} />
                  {value}
                </span>
              </td>
            ))}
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
