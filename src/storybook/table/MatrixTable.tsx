import { useState, type ReactElement, type ReactNode } from "react";
import { MUTED, Table } from "./Table";

// Two scales can make tens of thousands of cells, so a large matrix grows by this many rows and columns at a time.
const STEP = 12;
const MAX_CELLS_AT_ONCE = 300;

/** Each row and column is a list of values, and a cell has those of both. */
export interface MatrixTableProps<Value> {
  labelOf: (values: Value[]) => string;
  rows: Value[][];
  columns: Value[][];
  cell: (values: Value[]) => ReactNode;
}

export function MatrixTable<Value>({ labelOf, rows, columns, cell }: MatrixTableProps<Value>): ReactElement {
  const [limit, setLimit] = useState(STEP);
  const total = rows.length * columns.length;
  const shown = (all: Value[][]): Value[][] => (total > MAX_CELLS_AT_ONCE ? all.slice(0, limit) : all);
  const down = shown(rows);
  const across = shown(columns);
  const drawn = down.length * across.length;

  return (
    <>
      <Table
        label="Variants"
        headings={across[0]?.length ? [...(down[0]?.length ? [""] : []), ...across.map(labelOf)] : undefined}
      >
        {down.map((row) => (
          <tr key={labelOf(row)}>
            {row.length > 0 && <th scope="row">{labelOf(row)}</th>}
            {across.map((column) => (
              <td key={labelOf(column)}>{cell([...row, ...column])}</td>
            ))}
          </tr>
        ))}
      </Table>
      {drawn < total && (
        <p style={{ margin: "10px 14px", color: MUTED, fontSize: 13 }}>
          {drawn} of {total} combinations.{" "}
          <button type="button" onClick={() => setLimit(limit + STEP)}>
            Show more
          </button>
        </p>
      )}
    </>
  );
}
