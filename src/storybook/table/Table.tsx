import type { ReactElement, ReactNode } from "react";
import { styled } from "styled-components";

// Every colour derives from the text's, so that a table suits any theme and mode.
export const LINE = "color-mix(in srgb, currentColor 14%, transparent)";
export const MUTED = "color-mix(in srgb, currentColor 72%, transparent)";

const Scroller = styled.div.withConfig({ componentId: "sf-table" })`
  max-width: 100%;
  overflow-x: auto;

  > table {
    border-collapse: collapse;
    font-size: 13px;
    line-height: 1.4;
  }

  > table > * > tr > * {
    padding: 10px 14px;
    border-bottom: 1px solid ${LINE};
    text-align: start;
  }

  > table > tbody > tr:last-child > * {
    border-bottom: 0;
  }

  > table > * > tr > th {
    color: ${MUTED};
    font-weight: 500;
    white-space: nowrap;
  }
`;

interface TableProps {
  label: string;
  /** With none, there is no head. */
  headings?: string[] | undefined;
  isWide?: boolean;
  children: ReactNode;
}

/** A table that scrolls sideways, from the keyboard too. `sb-unstyled` keeps a docs page's own styles off it. */
export function Table({ label, headings, isWide, children }: TableProps): ReactElement {
  return (
    <Scroller className="sb-unstyled" role="group" aria-label={label} tabIndex={0}>
      <table style={isWide ? { width: "100%" } : undefined}>
        {headings && (
          <thead>
            <tr>
              {headings.map((heading, index) =>
                heading ? (
                  <th key={index} scope="col">
                    {heading}
                  </th>
                ) : (
                  <td key={index} />
                ),
              )}
            </tr>
          </thead>
        )}
        <tbody>{children}</tbody>
      </table>
    </Scroller>
  );
}
