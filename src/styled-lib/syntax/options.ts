import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { Props } from "../../styles/pieces";

export const DEFAULT_OPTIONS = {
  VARIANT: {
    key: "variant",
    themeKey: "colors",
    default: "primary",
    options: ["light", "lighter", "dark", "darker", "contrast"],
    asProp: true,
    optionsAsProp: true,
    contrastKey: "contrast",
    mainKey: "main",
    asTransient: false,
  },
  DEPTH: {
    key: "depth",
    themeKey: "depth",
    default: "base",
    asProp: true,
    asTransient: false,
    options: ["base", "flat", "raised", "overlay", "superior", "declaration"],
  },
  SIZE: {
    key: "size",
    asProp: true,
    asTransient: false,
    options: ["micro", "small", "normal", "medium", "large", "huge", "extreme"],
    default: "normal",
  },
  UNIT: { default: "px" },
  OPERATORS: {
    transient: "$",
    scale: " as ",
    unit: "|",
    size: ":",
    nin: " nin ",
    in: " in ",
    ne: " != ",
    eq: " == ",
    gt: " > ",
    gte: " >= ",
    lt: " < ",
    lte: " <= ",
  },
} as const;

export type Defaults = typeof DEFAULT_OPTIONS;

type Widened<Value> = Value extends boolean ? boolean : Value extends string ? string : readonly string[];
type Section<Name extends keyof Defaults> = { [Key in keyof Defaults[Name]]: Widened<Defaults[Name][Key]> };

/** The options, with every default filled in. */
export type Settings = { [Name in keyof Defaults]: Section<Name> } & { UIPROPS: readonly string[] };
export type Operators = Settings["OPERATORS"];

export type StyledLibOptions = { [Name in keyof Defaults]?: Partial<Section<Name>> } & {
  UIPROPS?: readonly string[];
};

export function withDefaults(options: StyledLibOptions = {}): Settings {
  const sections = Object.entries(DEFAULT_OPTIONS).map(([name, defaults]) => {
    const given = Object.entries(options[name as keyof Defaults] ?? {}).filter(
      ([, value]) => value !== undefined,
    );
    return [name, { ...defaults, ...Object.fromEntries(given) }];
  });
  const settings = { ...Object.fromEntries(sections), UIPROPS: [...(options.UIPROPS ?? [])] } as Settings;
  for (const [name, operator] of Object.entries(settings.OPERATORS)) {
    if (!operator && name !== "transient")
      fail("StyledLib", `OPERATORS.${name} must be some text, not ${quote(operator)}.`);
  }
  return settings;
}

/** How one of `VARIANT`, `SIZE` and `DEPTH` is spelled in props. */
export interface PropSpelling {
  name: (key: string) => string;
  /** The value of the section's own prop: `size="big"`. */
  keyed: (props: Props) => unknown;
  /** The last of some names that is set as a flag: `big`. */
  flagged: (props: Props, names: readonly string[]) => string | undefined;
}

export function propSpelling(settings: Settings, section: "VARIANT" | "SIZE" | "DEPTH"): PropSpelling {
  const { asTransient, key } = settings[section];
  const name = (each: string): string => (asTransient ? settings.OPERATORS.transient + each : each);
  return {
    name,
    keyed: (props) => props[name(key)],
    flagged: (props, names) => names.findLast((each) => props[name(each)]),
  };
}
