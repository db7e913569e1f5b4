import { toLength } from "../../css/lengths";
import { safeText, safeValue } from "../../css/safeText";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import type { StyleFunction, Props } from "../../styles/pieces";
import { isThemeOnly, themeOnly } from "../../styles/themeOnly";
import { callArguments, checkUnit, isTemplate, malformed } from "../syntax/expression";
import type { Settings } from "../syntax/options";

const LENGTH = /^(-?\d*\.?\d+)(%|[a-z]*)$/i;

/** A value as text, with a unit where it is a bare number. One that has its own keeps it. */
export function withUnit(value: unknown, unit: string): string {
  const text = String(value);
  if (!unit) return text;
  if (Number(value) === 0 && value !== "") return `0${unit}`;
  const length = toLength(text);
  return length === text ? text : length.replace(/px(?=\)?$)/, () => unit);
}

/** Text from a prop, or `undefined` where it isn't one CSS value. */
export function propText(helperName: string, owner: object, value: unknown): string | undefined {
  if (value == null || value === false) return undefined;
  const isPrintable = [value].flat().every((item) => ["string", "number", "boolean"].includes(typeof item));
  const check = typeof value === "string" ? safeValue : safeText;
  const text = isPrintable ? check(String(value)) : undefined;
  if (text === undefined && process.env.NODE_ENV !== "production") {
    warnOnce(
      owner,
      "text",
      () => `${helperName}: ${quote(value)} is left out, because it is not one CSS value.`,
    );
  }
  return text;
}

/** A helper that transforms a value, or what another helper gives. */
function transforming(
  helperName: string,
  source: unknown,
  transform: (text: string) => string,
): StyleFunction {
  function read(props: Props): string | undefined {
    const text = propText(helperName, read, typeof source === "function" ? source(props) : source);
    return text && transform(text);
  }
  return typeof source !== "function" || isThemeOnly(source) ? themeOnly(read) : read;
}

/** For a template that starts with a helper: that helper, and the text after it. */
function leadingHelper(helperName: string, args: unknown[]): [unknown, string] | undefined {
  if (!isTemplate(args) || args[0][0] !== "" || typeof args[1] !== "function") return undefined;
  const [strings, source, ...values] = args;
  return [
    source,
    callArguments(helperName, [Object.assign(strings.slice(1), { raw: [] }), ...values])[0] as string,
  ];
}

export function createUnit({
  UNIT,
  OPERATORS,
}: Pick<Settings, "UNIT" | "OPERATORS">): (...args: unknown[]) => StyleFunction {
  return (...args) => {
    const [source, given] =
      leadingHelper("unit", args) ??
      (isTemplate(args) ? String(callArguments("unit", args)[0]).split(OPERATORS.unit) : args);
    const unit = checkUnit("unit", given, String(given || UNIT.default).replace(OPERATORS.unit, ""));
    return transforming("unit", source, (text) => withUnit(text, unit));
  };
}

function multiply(length: string, factor: number): string {
  const [, amount, unit] = LENGTH.exec(length) ?? [];
  return amount
    ? `${Number((Number(amount) * factor).toPrecision(12))}${unit}`
    : `calc(${length} * ${factor})`;
}

export function createScale(
  { OPERATORS }: Settings,
  get: (path: string) => StyleFunction,
): (...args: unknown[]) => StyleFunction {
  function split(args: unknown[]): unknown[] {
    const leading = leadingHelper("scale", args);
    if (leading) return [leading[0], leading[1].split(OPERATORS.scale)[1]];
    const [source, factor] = callArguments("scale", args);
    return factor === undefined && typeof source === "string"
      ? source.split(OPERATORS.scale)
      : [source, factor];
  }
  return (...args) => {
    const [source, factor] = split(args);
    if (factor === "" || !Number.isFinite(Number(factor))) {
      malformed(
        "scale",
        args[0] instanceof Array ? args[0].join("${…}") : args[0],
        `It needs a number to multiply by, as in card.padding${OPERATORS.scale}2.`,
      );
    }
    const isPath = typeof source === "string" && !LENGTH.test(source) && !source.includes("(");
    return transforming("scale", isPath ? get(source) : source, (text) => multiply(text, Number(factor)));
  };
}
