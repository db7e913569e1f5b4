import { statSync } from "node:fs";
import type { Host } from "../evaluate/host";
import { extractFile, type Outcome } from "./extractFile";

export interface OutcomeCache {
  outcomeOf: (file: string, host: Host) => Promise<Outcome>;
  /** The styles modules that have read a file. */
  readersOf: (file: string) => string[];
}

// A file system's clock may be this coarse, or this far behind.
const CLOCK_MARGIN_MS = 50;

const changeTimes = (files: string[]): number[] =>
  files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity);

/** Runs a module again only when a file that it read has changed. */
export function outcomeCache(): OutcomeCache {
  const latest = new Map<string, { outcome: Outcome; stamp: string | undefined }>();

  async function outcomeOf(file: string, host: Host): Promise<Outcome> {
    const known = latest.get(file);
    if (known && known.stamp === changeTimes(known.outcome.files).join()) return known.outcome;
    const started = Date.now() - CLOCK_MARGIN_MS;
    const outcome = await extractFile(file, host);
    // What it read before is still watched, because the mend may come there.
    if (!outcome.isBundled) outcome.files = [...new Set([...outcome.files, ...(known?.outcome.files ?? [])])];
    const times = changeTimes(outcome.files);
    const isSettled = outcome.isBundled && times.every((time) => time < started);
    latest.set(file, { outcome, stamp: isSettled ? times.join() : undefined });
    return outcome;
  }

  return {
    outcomeOf,
    readersOf: (file) =>
      [...latest].filter(([, { outcome }]) => outcome.files.includes(file)).map(([reader]) => reader),
  };
}
