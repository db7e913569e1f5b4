import type { Sheet } from "../plan/planModule";

const ENDINGS = { theme: ".theme.extracted.css", rules: ".extracted.css" };

/** The path of a stylesheet beside its module. No such file exists. */
export const pathOfSheet = ({ file, kind }: Sheet): string => file + ENDINGS[kind];

/** The stylesheet that a path names, if it names one. */
export function sheetAt(path: string): Sheet | undefined {
  const kind = (["theme", "rules"] as const).find((each) => path.endsWith(ENDINGS[each]));
  return kind && { kind, file: path.slice(0, -ENDINGS[kind].length) };
}
