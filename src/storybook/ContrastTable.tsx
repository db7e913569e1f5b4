import type { ReactElement } from "react";
import { contrastReport, type ContrastPair } from "../testing/contrastReport";
import { plainModes } from "../theme/modes/plainModes";
import { readPath } from "../theme/tree/paths";
import { LINE, Table } from "./table/Table";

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

/**
 * `contrastReport`, drawn: a row per pair, and a column per mode.
 *
 * @example
 * <ContrastTable theme={brand} pairs={[{ foreground: "color.text", background: "color.page" }]} />
 */
export function ContrastTable({ theme, pairs }: ContrastTableProps): ReactElement {
  const modes = plainModes(theme);
  return (
    <Table
      label="Contrast"
      headings={["Pair", "Level", ...(modes.length > 1 ? modes.map(({ mode }) => mode) : ["Ratio"])]}
      isWide
    >
      {pairs.map((pair, row) => (
        <tr key={row}>
          <th scope="row">
            {pair.foreground}
            <br /> on {pair.background}
          </th>
          <td style={{ whiteSpace: "nowrap" }}>{pair.level ?? "AA"}</td>
          {contrastReport(theme, [pair]).map(({ mode, ratio, passes, foreground, background }, index) => {
            const colorAt = (path: string): string => String(readPath(modes[index]!.tokens, path));
            // The ratio is cut and not rounded, since 4.499 must not read as 4.50.
            const shown = (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2);
            return (
              <td key={mode}>
                <span style={{ display: "flex", alignItems: "center", gap: 10, whiteSpace: "nowrap" }}>
                  <Specimen foreground={colorAt(foreground)} background={colorAt(background)} />
                  {passes ? `${shown} passes` : <strong>{`${shown} fails`}</strong>}
                </span>
              </td>
            );
          })}
        </tr>
      ))}
    </Table>
  );
}
