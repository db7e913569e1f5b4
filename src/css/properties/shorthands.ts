import { SHORTHANDS } from "./shorthandTable";

const OLD_SIDES: Record<string, string> = {
  before: "block-start",
  after: "block-end",
  start: "inline-start",
  end: "inline-end",
};

/** A property without WebKit's prefix, and without the names that it had before the standard. */
function standardName(property: string): string {
  return property
    .replace(/^-webkit-/, "")
    .replace(/^(page|column)-break/, "break")
    .replace(
      /(?<=^(border|margin|padding)-)(before|after|start|end)(?!-start|-end)/,
      (old) => OLD_SIDES[old]!,
    )
    .replace(/(?<=^|^m..-)logical-(width|height)/, (_, size) =>
      size === "width" ? "inline-size" : "block-size",
    );
}

/** The longhands that a property sets. A longhand sets itself. */
export function longhandsOf(property: string): string[] {
  const name = standardName(property);
  const parts = Object.hasOwn(SHORTHANDS, name) ? SHORTHANDS[name]!.split(" ") : [name];
  return parts.flatMap((part) => (part === name ? part : longhandsOf(part)));
}

/** The specification spares all of these but `interactivity`, which Chromium spares too. */
export function isResetByAll(longhand: string): boolean {
  return !/^(--.*|direction|unicode-bidi|interactivity)$/.test(longhand);
}
