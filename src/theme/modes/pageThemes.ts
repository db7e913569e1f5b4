import type { ModeSettings } from "./settings";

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

export function announceToPage({ attribute, modeNames, axes }: ModeSettings): void {
  if (typeof document !== "undefined") modesByAttribute().set(attribute, { modeNames, axes });
}
