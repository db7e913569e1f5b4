import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { ROOT } from "../../../scripts/manualExamples";

// Each system draws text in its own way.
export const BASELINES = join(
  ROOT,
  "test/integration/site/screenshots",
  `${process.platform}-${process.arch}`,
);
export const DIFFERENCES = join(ROOT, "test-results");

function padded(image: PNG, width: number, height: number) {
  const canvas = new PNG({ width, height });
  PNG.bitblt(image, canvas, 0, 0, image.width, image.height, 0, 0);
  return canvas.data;
}

/** What is wrong with a screenshot, if anything. A difference is left as a picture. */
export function compareWithBaseline(name: string, screenshot: Buffer, folder = DIFFERENCES) {
  const baseline = join(BASELINES, `${name}.png`);
  if (!existsSync(baseline)) return `${name} has no baseline. Run: npm run update-screenshots`;
  const [expected, actual] = [PNG.sync.read(readFileSync(baseline)), PNG.sync.read(screenshot)];
  const [width, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  const difference = new PNG({ width, height });
  // The threshold lets through only rounding: two or three levels of 255.
  const pixels = pixelmatch(
    padded(expected, width, height),
    padded(actual, width, height),
    difference.data,
    width,
    height,
    { threshold: 0.01, includeAA: true },
  );
  if (!pixels) return undefined;

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.png`), screenshot);
  writeFileSync(join(folder, `${name}.diff.png`), PNG.sync.write(difference));
  return `${name} differs in ${pixels} pixels. See test-results/${name}.diff.png. If that is meant, run: npm run update-screenshots`;
}
