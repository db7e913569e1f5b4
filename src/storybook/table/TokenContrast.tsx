import { useState, type ReactElement } from "react";
import { styled } from "styled-components";
import { breakable } from "./CaseGrid";
import { labelOf } from "../tokens/namedCases";
import { RatioGrid, ratioText } from "./Ratio";
import { MUTED } from "./Table";
import type { Measured, Pairing } from "../tokens/tokenPairings";

const Folder = styled.div.withConfig({ componentId: "sf-token-contrast" })`
  > button {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 24px;
    margin-top: 4px;
    padding: 0;
    border: 0;
    background: none;
    color: ${MUTED};
    font: inherit;
    text-align: start;
    cursor: pointer;
  }

  > button[aria-expanded="true"] > svg {
    rotate: 90deg;
  }

  > ul {
    display: grid;
    gap: 10px;
    margin: 4px 0;
    padding: 0 0 0 16px;
    list-style: none;
  }
`;

interface Result extends Pick<Pairing, "pair"> {
  ratios: Measured[];
  lowest: number;
  passes: boolean;
}

function resultOf({ pair, ratiosIn }: Pairing, modes: readonly string[]): Result {
  const ratios = ratiosIn(modes).map((named) => ({
    ...named.item,
    row: { ...named.item.row, mode: labelOf(named) },
  }));
  const lowest = Math.min(...ratios.map(({ row }) => row.ratio));
  return { pair, ratios, lowest, passes: ratios.every(({ row }) => row.passes) };
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

interface SideProps {
  /** What the token is in these pairs. */
  side: "foreground" | "background";
  /** The lowest ratio comes first. */
  results: Result[];
}

/** One line for all the pairs of a side. A pair that fails is never folded away. */
function Side({ side, results }: SideProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const failures = results.filter(({ passes }) => !passes);
  const shown = isOpen ? results : failures;
  const [word, other] =
    side === "foreground" ? (["on", "background"] as const) : (["under", "foreground"] as const);
  const partners = new Set(results.map(({ pair }) => pair[other])).size;
  const verdict = failures.length ? `${failures.length} failing` : "all pass";
  return (
    <Folder>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <svg aria-hidden width="10" height="10" fill="none" stroke="currentColor" style={{ flex: "none" }}>
          <path d="m3 1 4 4-4 4" strokeWidth="1.5" />
        </svg>
        {`Contrast ${word} ${counted(partners, other)}: lowest ${ratioText(results[0]!.lowest)}, ${verdict}`}
      </button>
      {shown.length > 0 && (
        <ul>
          {shown.map(({ pair, ratios }, index) => (
            <li key={index}>
              {word} {breakable(pair[other])} ({pair.level ?? "AA"})
              <RatioGrid results={isOpen ? ratios : ratios.filter(({ row }) => !row.passes)} />
            </li>
          ))}
        </ul>
      )}
    </Folder>
  );
}

interface TokenContrastProps {
  path: string;
  pairings: Pairing[];
  /** The modes that the reader has chosen. */
  modes: readonly string[];
}

/** A token's contrast where it is the foreground, and where it is the background. */
export function TokenContrast({ path, pairings, modes }: TokenContrastProps): ReactElement {
  const all = pairings.map((pairing) => resultOf(pairing, modes)).sort((a, b) => a.lowest - b.lowest);
  return (
    <>
      {(["foreground", "background"] as const).map((side) => {
        const results = all.filter(({ pair }) => pair[side] === path);
        return results.length > 0 && <Side key={side} side={side} results={results} />;
      })}
    </>
  );
}
