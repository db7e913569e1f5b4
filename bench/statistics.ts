/** A figure's median, and half of its interquartile range as a share of that. */
export interface Summary {
  median: number;
  /** Other work on a machine only adds time, so this repeats better where single samples are far apart. */
  lowerQuartile: number;
  spread: number;
}

export function summarize(samples: number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share: number) => sorted[Math.round((sorted.length - 1) * share)]!;
  return {
    median: quantile(0.5),
    lowerQuartile: quantile(0.25),
    spread: (quantile(0.75) - quantile(0.25)) / 2 / quantile(0.5),
  };
}

export function meanOf(runs: number, sample: () => number) {
  return Array.from({ length: runs }, sample).reduce((sum, each) => sum + each) / runs;
}

export function timed(work: () => unknown) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Takes turns, each round from another start, so that no contender always inherits the same one's garbage. */
export function interleave<Name extends string>(
  samplers: [Name, () => number][],
  rounds: number,
  warmUp: number,
) {
  const samples = samplers.map((): number[] => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < samplers.length; turn++) {
      const index = (round + turn) % samplers.length;
      const sample = samplers[index]![1]();
      if (round >= warmUp) samples[index]!.push(sample);
    }
  }
  return Object.fromEntries(samplers.map(([name], index) => [name, summarize(samples[index]!)])) as Record<
    Name,
    Summary
  >;
}
