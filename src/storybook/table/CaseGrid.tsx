import { useState, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { styled } from "styled-components";
import { MUTED } from "./Table";

const SHOWN_AT_FIRST = 4;

/** For the heading of a row that holds a grid. It wraps, so that the grid fits beside it on a phone. */
export const GRID_HEADING: CSSProperties = {
  width: "30%",
  minWidth: "8em",
  verticalAlign: "top",
  whiteSpace: "normal",
  overflowWrap: "anywhere",
};

/** A path that wraps after its dots, and not inside a word. */
export function breakable(path: string): ReactNode {
  return path.split(/(?<=\.)/).flatMap((part, index) => [part, <wbr key={index} />]);
}

const Grid = styled.div.withConfig({ componentId: "sf-table-cases" })`
  > dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(130px, 100%), 1fr));
    gap: 10px 14px;
    margin: 0;
    overflow-wrap: anywhere;
  }

  > dl > :only-child {
    grid-column: 1 / -1;
  }

  dt {
    margin-bottom: 4px;
    color: ${MUTED};
  }

  dd {
    margin: 0;
  }

  > button {
    margin-top: 6px;
    padding: 4px 0;
    border: 0;
    background: none;
    color: ${MUTED};
    font: inherit;
    text-decoration: underline;
    cursor: pointer;
  }
`;

interface CaseGridProps {
  cases: { mode: string; content: ReactNode }[];
  /** How many of the first cases must not be folded away. */
  alwaysShown?: number;
  moreLabel?: string;
}

/** Labelled cases that wrap inside one cell, since dozens of combinations can't each have a column. */
export function CaseGrid({ cases, alwaysShown = 0, moreLabel = "more" }: CaseGridProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const limit = Math.max(SHOWN_AT_FIRST, alwaysShown);
  // A button would take as much room as one more case.
  const folded = cases.length > limit + 1 ? cases.length - limit : 0;
  return (
    <Grid>
      <dl>
        {(folded && !isOpen ? cases.slice(0, limit) : cases).map(({ mode, content }) => (
          <div key={mode}>
            <dt>{mode}</dt>
            <dd>{content}</dd>
          </div>
        ))}
      </dl>
      {folded > 0 && (
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Show fewer" : `${folded} ${moreLabel}`}
        </button>
      )}
    </Grid>
  );
}
