import type { CSSProperties, ReactElement } from "react";
import { parseCssColor } from "../../css/color/parseCssColor";
import { toLength } from "../../css/lengths";
import { isLengthPath } from "../../theme/tree/lengthPaths";
import { LINE } from "./Table";

const BOX: CSSProperties = { width: 24, height: 24, borderRadius: 6 };
// A display size may be wider than a phone.
const LETTERS: CSSProperties = {
  maxWidth: "100%",
  overflowX: "clip",
  whiteSpace: "nowrap",
  fontSize: 18,
  lineHeight: 1,
};
const CHECKERBOARD = "repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 8px 8px";

// A path that holds one of these names is a sample of type, set in that property.
const TYPE_PROPERTIES: [RegExp, keyof CSSProperties][] = [
  [/font-?size/i, "fontSize"],
  [/weight/i, "fontWeight"],
  [/letter-?spacing|tracking/i, "letterSpacing"],
  [/famil|(^|\.)fonts?\.[^.]+$/i, "fontFamily"],
];

/** How to show a token, from its value and the names in its path. */
function sampleOf(path: string, value: string): { style: CSSProperties; text?: string } | undefined {
  const isGradient = value.includes("gradient(");
  if (isGradient || parseCssColor(value)) {
    const paint = isGradient ? value : `linear-gradient(${value}, ${value})`;
    return {
      style: { ...BOX, background: `${paint}, ${CHECKERBOARD}`, boxShadow: `inset 0 0 0 1px ${LINE}` },
    };
  }
  if (/shadow|elevation/i.test(path) && value.includes(" "))
    return { style: { ...BOX, boxShadow: value, outline: `1px solid ${LINE}` } };

  const length = isLengthPath(path.split(".")) ? toLength(value) : value;
  const property = TYPE_PROPERTIES.find(([pattern]) => pattern.test(path))?.[1];
  if (property) return { style: { ...LETTERS, [property]: length }, text: "Ag" };
  if (!/^[\d.]+(px|r?em)$/.test(length)) return undefined;
  if (/radi/i.test(path)) return { style: { ...BOX, borderRadius: length, boxShadow: "inset 0 0 0 1.5px" } };
  return {
    style: {
      width: length,
      maxWidth: 96,
      height: 8,
      borderRadius: 2,
      background: "currentColor",
      opacity: 0.45,
    },
  };
}

/** A swatch, a length bar, some type or a shadow. */
export function TokenSample({ path, value }: { path: string; value: string }): ReactElement | null {
  const sample = sampleOf(path, value);
  return sample ? (
    <span aria-hidden style={{ flex: "none", ...sample.style }}>
      {sample.text}
    </span>
  ) : null;
}
