import type { ReactElement } from "react";
import { styled } from "styled-components";
import { breakable, CaseGrid } from "./CaseGrid";
import { CopyButton } from "./CopyButton";
import { labelOf } from "../tokens/namedCases";
import { matchingValues, type Query } from "../tokens/searchTokens";
import { LINE, MUTED } from "./Table";
import { TokenContrast } from "./TokenContrast";
import type { TokenRow } from "../tokens/tokenRows";
import { TokenSample } from "./TokenSample";
import type { TokenValue } from "../tokens/tokenValues";

// Each row is a grid, so that its cells can stack on a phone where columns would scroll.
const Rows = styled.table.withConfig({ componentId: "sf-tokens" })`
  display: block;
  font-size: 12px;
  line-height: 1.4;
  overflow-wrap: anywhere;

  > thead {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  > tbody {
    display: block;
  }

  > tbody > tr {
    display: grid;
    grid-template: "path values" auto "use values" 1fr / minmax(0, 1fr) minmax(0, 2fr);
    gap: 2px 24px;
    padding: 12px 0;
    border-top: 1px solid ${LINE};
  }

  > tbody > tr > * {
    padding: 0;
    text-align: start;
  }

  > tbody > tr > th {
    font-size: 13px;
    font-weight: 600;
  }

  > tbody > tr > :last-child {
    grid-area: values;
  }

  @media (max-width: 640px) {
    > tbody > tr {
      grid-template: "path" "use" "values" / minmax(0, 1fr);
    }

    > tbody > tr > :last-child {
      margin-top: 6px;
    }
  }

  p {
    margin: 0;
  }

  code {
    font:
      11.5px ui-monospace,
      SFMono-Regular,
      Menlo,
      Consolas,
      monospace;
  }
`;

const Names = styled.div.withConfig({ componentId: "sf-token-names" })`
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 10px;
  margin-top: 4px;

  > code {
    color: ${MUTED};
    user-select: all;
  }
`;

function Value({ path, value, aliases }: TokenValue & { path: string }): ReactElement {
  return (
    <>
      <div style={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: "2px 8px" }}>
        <TokenSample path={path} value={value} />
        <code style={{ flex: "1 1 4em" }}>{value}</code>
      </div>
      {aliases.map((step, index) => (
        <div key={index} style={{ marginTop: 2, color: MUTED }}>
          {"→\u00a0"}
          {breakable(step)}
        </div>
      ))}
    </>
  );
}

interface RowProps {
  row: TokenRow;
  query: Query;
  hasModes: boolean;
}

function Row({ row, query, hasModes }: RowProps): ReactElement {
  const { path, call, variable, description, deprecation, pairings } = row;
  const cases = matchingValues(row, query).map((named) => ({
    mode: labelOf(named),
    content: <Value path={path} {...named.item} />,
  }));
  return (
    <tr>
      <th scope="row" style={deprecation ? { textDecoration: "line-through" } : undefined}>
        {path}
      </th>
      <td>
        {deprecation && <p style={{ fontWeight: 600 }}>{deprecation}</p>}
        {description && <p style={{ color: MUTED }}>{description}</p>}
        <Names>
          <CopyButton code={call} />
          {variable && <code>{variable}</code>}
        </Names>
      </td>
      <td>
        {hasModes ? <CaseGrid cases={cases} /> : cases[0]?.content}
        <TokenContrast path={path} pairings={pairings} modes={query.modes} />
      </td>
    </tr>
  );
}

/** Some tokens, as a query narrows them. */
export function TokenGrid({ rows, ...shared }: Omit<RowProps, "row"> & { rows: TokenRow[] }): ReactElement {
  return (
    <Rows aria-label="Tokens">
      <thead>
        <tr>
          <th scope="col">Token</th>
          <th scope="col">Use</th>
          <th scope="col">Value</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row key={row.path} row={row} {...shared} />
        ))}
      </tbody>
    </Rows>
  );
}
