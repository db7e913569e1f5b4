import { useEffect } from "react";
import type { TokenRow } from "./tokenRows";

// A slice must be too short to delay a keystroke.
const SLICE_MILLISECONDS = 8;

/** Works out the values of all rows in the background, so that the first search of a large theme needn't. */
export function usePreparedValues(rows: TokenRow[]): void {
  useEffect(() => {
    let next = 0;
    let timer = setTimeout(prepareSlice);

    function prepareSlice(): void {
      const end = performance.now() + SLICE_MILLISECONDS;
      while (next < rows.length && performance.now() < end) rows[next++]!.values();
      if (next < rows.length) timer = setTimeout(prepareSlice);
    }

    return () => clearTimeout(timer);
  }, [rows]);
}
