import type { ColdFigures } from "./cold/coldPage";

const PANELS = { browser: "Fresh browser page", server: "Fresh server process" };
const [LABELS, PANEL, BAR, ROW] = [170, 340, 260, 28];
const OURS = ["at run time", "hand-written, extracted", "extracted", "no run time", "classNames"];

/** The cold page's times. It has its own background, so it reads on any page. */
export function chart(figures: Record<string, ColdFigures>) {
  const names = Object.keys(figures);
  const timeOf = (panel: string, name: string) => figures[name]![panel as "browser"].lowerQuartile;
  const longest = Math.max(
    ...Object.keys(PANELS).flatMap((panel) => names.map((name) => timeOf(panel, name))),
  );
  const top = (row: number) => 72 + row * ROW;

  const panels = Object.entries(PANELS).flatMap(([panel, title], column) => {
    const left = LABELS + column * PANEL;
    const bars = names.map((name, row) => {
      const width = Math.round((timeOf(panel, name) / longest) * BAR);
      return `<rect x="${left}" y="${top(row)}" width="${width}" height="18" rx="3" fill="${OURS.includes(name) ? "#3e63dd" : "#b9bbc6"}"/><text x="${left + width + 6}" y="${top(row) + 14}">${timeOf(panel, name).toFixed(0)} ms</text>`;
    });
    return [`<text x="${left}" y="60" font-weight="600">${title}</text>`, ...bars];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LABELS + 2 * PANEL} ${top(names.length) + 8}" font-family="system-ui, sans-serif" font-size="13" fill="#1c2024">`,
    '<rect width="100%" height="100%" rx="8" fill="#f9f9fb"/>',
    '<text x="16" y="28" fill="#60646c">A cold page of 40 components and 1,000 elements. Shorter is faster.</text>',
    ...names.map((name, row) => `<text x="16" y="${top(row) + 14}">${name}</text>`),
    ...panels,
    "</svg>\n",
  ].join("\n");
}
