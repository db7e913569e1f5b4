import type { ReactElement } from "react";
import type { Measured } from "../tokens/tokenPairings";
import { CaseGrid } from "./CaseGrid";
import { LINE } from "./Table";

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

/** The ratio is cut and not rounded, since 4.499 must not read as 4.50. */
export function ratioText(ratio: number): string {
  return (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2);
}

/** A pair's specimen and ratio, and whether it passes. */
export function Ratio({ row, modeCase: { valueAt } }: Measured): ReactElement {
  const shown = ratioText(row.ratio);
  return (
    <span style={{ display: "flex", alignItems: "center", gap: 10, whiteSpace: "nowrap" }}>
      <Specimen foreground={String(valueAt(row.foreground))} background={String(valueAt(row.background))} />
      {row.passes ? `${shown} passes` : <strong>{`${shown} fails`}</strong>}
    </span>
  );
}

/** The lowest ratio comes first, and no failure is ever folded away. */
export function RatioGrid({ results }: { results: Measured[] }): ReactElement {
  const sorted = [...results].sort((a, b) => a.row.ratio - b.row.ratio);
  return (
    <CaseGrid
      cases={sorted.map((result) => ({ mode: result.row.mode, content: <Ratio {...result} /> }))}
      alwaysShown={results.filter(({ row }) => !row.passes).length}
      moreLabel="more pass"
    />
  );
}
