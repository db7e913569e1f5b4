import { resolve } from "node:path";
import { addTo } from "../../../data/listMaps";
import { oneOf, quote } from "../../../messages/quote";
import { withoutExtension } from "../read/files";
import { refuse } from "../../../files/problems";
import { isWithin } from "./paths";
import type { ModeFlag, Source } from "./plan";

/** The sources that one `--mode` names: a file, a set, or all that a file or a folder holds. */
export function sourcesNamed({ name, target }: ModeFlag, sources: Source[]): Source[] {
  const location = resolve(target).normalize();
  const found = [
    sources.filter((source) => !source.isSet && source.location.normalize() === location),
    sources.filter((source) => source.name === withoutExtension(target)),
    sources.filter((source) => source.isSet && `${source.location}#${source.name}`.normalize() === location),
    sources.filter((source) => isWithin(location, source.location.normalize())),
  ].find((matches) => matches.length);
  return (
    found ??
    refuse(
      `--mode ${name}: there is no file or set ${quote(target)}. ${oneOf(sources.map((source) => source.name))}`,
    )
  );
}

/** The sources of each name that the flags give, in the flags' order. */
export function sourcesByMode(flags: ModeFlag[], sources: Source[]): Map<string, Source[]> {
  const byMode = new Map<string, Source[]>();
  for (const flag of flags)
    for (const source of sourcesNamed(flag, sources)) addTo(byMode, flag.name, source);
  return byMode;
}
