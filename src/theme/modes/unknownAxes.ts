import { nearestOrAll } from "../../messages/didYouMean";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import type { ModeSettings } from "./settings";

/** Warns of each key that names no axis, in an object with a mode per axis. Its mode still counts. */
export function warnOfUnknownAxes(helperName: string, settings: ModeSettings, byAxis: object | null): void {
  const names = settings.axes.map(({ name }) => name);
  const keys = Array.isArray(byAxis) ? [] : Object.keys(byAxis ?? {});
  for (const key of keys.filter((each) => !names.includes(each))) {
    warnOnce(settings, `axis ${key}`, () => {
      const hint = nearestOrAll(key, names) || " This theme has none, so pass the modes as text.";
      return `${helperName}: there is no axis ${quote(key)}.${hint}`;
    });
  }
}
