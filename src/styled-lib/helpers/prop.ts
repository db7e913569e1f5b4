import readProp from "lodash.get";
import type { StyleFunction, Props } from "../../styles/pieces";
import { splitUnit } from "../syntax/expression";
import type { Operators } from "../syntax/options";
import { propText, withUnit } from "../values/lengths";

/** Reads a path of the props, which may hold anything: class instances, strings, `items[0]`. */
export function propAt(path: string): StyleFunction {
  return /[.[]/.test(path) ? (props) => readProp(props, path) : (props) => props[path];
}

export function createProp(operators: Operators): (...args: unknown[]) => StyleFunction {
  return (...args) => {
    const { path, unit } = splitUnit("prop", args, operators);
    const read = propAt(path);
    return (props: Props) => {
      const text = propText("prop", read, read(props));
      return text && withUnit(text, unit);
    };
  };
}
