import { QUOTED } from "../../css/scanner";

const STRING = new RegExp(`(${QUOTED.source})`);

/** CSS text without the differences of spacing and quotes that mean nothing. */
export function normalize(text: string): string {
  return text
    .split(STRING)
    .map((piece, index) =>
      index % 2
        ? `"${piece.slice(1, -1)}"`
        : piece.replace(/\s+/g, " ").replace(/ ?([,:/*]) ?|(\() | (\))/g, "$1$2$3"),
    )
    .join("")
    .replace(/url\("([^"]*)"\)/g, "url($1)")
    .trim();
}

/** `backgroundColor` as `background-color`. A custom property keeps its case. */
export function hyphenate(name: string): string {
  return name.startsWith("--") ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
