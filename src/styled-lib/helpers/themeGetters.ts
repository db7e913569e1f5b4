import { toText } from "../../messages/quote";
import type { StyleFunction, Props } from "../../styles/pieces";
import { themeOnly } from "../../styles/themeOnly";
import { callArguments, checkPath, malformed, splitUnit } from "../syntax/expression";
import { propSpelling, type Settings } from "../syntax/options";
import { withUnit } from "../values/lengths";
import { createThemeReader } from "../values/themeReader";

type Helper = (...args: unknown[]) => StyleFunction;

const asText = (value: unknown, unit: string): string | undefined =>
  value === undefined ? undefined : withUnit(value, unit);

export function createGet(theme: object, { OPERATORS }: Settings): Helper {
  const read = createThemeReader({ helperName: "get", theme });
  return (...args) => {
    const { path, unit } = splitUnit("get", args, OPERATORS);
    return themeOnly((props: Props) => asText(read(path, props.theme), unit));
  };
}

/** The parts of a path before and after the size: at the operator, or else before the last key. */
function splitAtSize(text: string, path: string, operator: string): [string, string] {
  const parts = path.split(operator);
  if (parts.length > 2) malformed("size", text, `Use one ${operator} to say where the size goes.`);
  if (parts.length === 2) return [checkPath("size", text, parts[0]), `.${checkPath("size", text, parts[1])}`];
  const lastDot = path.lastIndexOf(".");
  return lastDot < 0 ? [path, ""] : [path.slice(0, lastDot), path.slice(lastDot)];
}

export function createSize(theme: object, settings: Settings): Helper {
  const { SIZE, OPERATORS } = settings;
  const read = createThemeReader({ helperName: "size", theme });
  const { keyed, flagged } = propSpelling(settings, "SIZE");
  return (...args) => {
    const { text, path, unit } = splitUnit("size", args, OPERATORS);
    const [before, after] = splitAtSize(text, path, OPERATORS.size);
    return (props) => {
      const size = (SIZE.asProp && flagged(props, SIZE.options)) || keyed(props) || SIZE.default;
      return asText(read(`${before}.${toText(size)}${after}`, props.theme), unit);
    };
  };
}

/** What the props choose in a section whose own prop beats its flags. */
export function chosenIn(settings: Settings, section: "SIZE" | "DEPTH"): (props: Props) => unknown {
  const { asProp, options, default: fallback } = settings[section];
  const { keyed, flagged } = propSpelling(settings, section);
  return (props) => keyed(props) || (asProp && flagged(props, options)) || fallback;
}

export function createDepth(theme: object, settings: Settings): Record<string, unknown> {
  const { themeKey, options } = settings.DEPTH;
  const read = createThemeReader({ helperName: "depth", theme }, true);
  const chosen = chosenIn(settings, "DEPTH");
  const active: StyleFunction = (props) => read(`${themeKey}.${toText(chosen(props))}`, props.theme);
  const get: Helper = (...args) => {
    const [name] = callArguments("depth.get", args);
    if (name == null) return active;
    const path = `${themeKey}.${checkPath("depth.get", name, toText(name))}`;
    return themeOnly((props: Props) => read(path, props.theme));
  };
  return { get, active, main: active, ...Object.fromEntries(options.map((name) => [name, get(name)])) };
}
