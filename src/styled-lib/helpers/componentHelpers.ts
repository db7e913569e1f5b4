import type { Props } from "../../styles/pieces";
import { propSpelling, type Settings } from "../syntax/options";
import { chosenIn } from "./themeGetters";
import { chosenVariant, colorNames } from "./variant";

/** Every prop that the helpers read. */
export function uiPropNames(theme: object, settings: Settings): string[] {
  const { VARIANT, SIZE, DEPTH } = settings;
  const spell = (section: "VARIANT" | "SIZE" | "DEPTH", names: readonly string[] | false): string[] =>
    (names || []).map(propSpelling(settings, section).name);
  return [
    ...settings.UIPROPS,
    ...spell("VARIANT", [VARIANT.key]),
    ...spell("SIZE", [SIZE.key]),
    ...spell("DEPTH", [DEPTH.key]),
    ...spell("VARIANT", VARIANT.asProp && colorNames(VARIANT.themeKey, theme)),
    ...spell("VARIANT", VARIANT.optionsAsProp && VARIANT.options),
    ...spell("SIZE", SIZE.asProp && SIZE.options),
    ...spell("DEPTH", DEPTH.asProp && DEPTH.options),
  ];
}

export function createUiProps(names: string[]): (first?: Props | string[], others?: string[]) => unknown {
  const pick = (props: Props, others: string[]): Props =>
    Object.fromEntries([...names, ...others].map((name) => [name, props[name]]));
  return (first = [], others = []) =>
    Array.isArray(first) ? (props: Props) => pick(props, first) : pick(first, others);
}

export function createSizer({ SIZE: { options } }: Settings): (size: string, change: number) => string {
  return (size, change = 0) => {
    const index = options.indexOf(size);
    return index < 0 ? size : options[Math.min(options.length - 1, Math.max(0, index + Math.round(change)))]!;
  };
}

export function createActive(theme: object, settings: Settings): (props: Props, types?: string[]) => Props {
  const names = colorNames(settings.VARIANT.themeKey, theme);
  const variant = chosenVariant(settings);
  const choosers = {
    variant: (props: Props) => variant(props, names),
    depth: chosenIn(settings, "DEPTH"),
    size: chosenIn(settings, "SIZE"),
  };
  return (props, types = Object.keys(choosers)) =>
    Object.fromEntries(
      Object.entries(choosers).map(([type, choose]) => [type, types.includes(type) ? choose(props) : null]),
    );
}
