import type { ModeSettings } from "./settings";

type Announced = Pick<ModeSettings, "attribute" | "modeNames" | "axes">;
type ModesByAttribute = Map<string, Pick<ModeSettings, "modeNames" | "axes">>;

const KEY = /* @__PURE__ */ Symbol.for("styled-foundry.modesByAttribute");

/**
 * The modes of the latest theme that uses each attribute, for frames to mirror. They are kept on the document, where
 * every copy of the package finds them. The usual attribute is always there, since a theme may be defined on a server alone.
 */
export function modesByAttribute(): ModesByAttribute {
  const page = document as { [KEY]?: ModesByAttribute };
  return (page[KEY] ??= new Map([["data-mode", { modeNames: ["light"], axes: [] }]]));
}

export function announceToPage({ attribute, modeNames, axes }: Announced): void {
  if (typeof document !== "undefined") modesByAttribute().set(attribute, { modeNames, axes });
}

// An extracted theme's code may leave the bundle. So its stylesheet announces it too, in a rule that matches nothing.
const ANNOUNCEMENT = "--sf_modes";

/** The declaration by which a stylesheet announces a theme. */
export function announcement({ attribute, modeNames, axes }: Announced): string {
  return `${ANNOUNCEMENT}:"${encodeURIComponent(JSON.stringify({ attribute, modeNames, axes }))}"`;
}

export function announceFromSheet(rule: CSSRule): void {
  const quoted = (rule as CSSStyleRule).style.getPropertyValue(ANNOUNCEMENT).trim();
  if (quoted) announceToPage(JSON.parse(decodeURIComponent(quoted.slice(1, -1))) as Announced);
}
