import type TS from "typescript";
import type { PropFacts } from "../facts/storyFacts";
import { commentOn, originalOf } from "./comments";
import type { Checked } from "./Compiler";
import { USEFUL_ATTRIBUTES, USUAL_PROPS } from "./usualProps";

const PLUMBING = /^(key|ref|theme|forwardedAs|css|style|className|__.*)$/;
// `withAttrs` declares what it supplies anew, so such an attribute no longer shows as React's.
const SUPPLIED = /^(aria|data)-/;
const MAX_TYPE_LENGTH = 80;

/** The props of a component's type, or `undefined` where it is no component. A styled component's generic signatures are those for `as`. */
export function propsOf(type: TS.Type, { checker }: Checked): TS.Symbol[] | undefined {
  const signatures = [...type.getConstructSignatures(), ...type.getCallSignatures()];
  const signature = signatures.filter(({ typeParameters }) => !typeParameters).at(-1) ?? signatures.at(-1);
  const [props] = signature?.parameters ?? [];
  return (
    signature && (props ? checker.getTypeOfSymbol(props).getNonNullableType().getApparentProperties() : [])
  );
}

const filesOf = ({ declarations = [] }: TS.Symbol): string[] =>
  declarations.map((each) => each.getSourceFile().fileName);
const isInReact = (file: string): boolean => file.includes("/@types/react/");
const isReacts = (prop: TS.Symbol): boolean => filesOf(prop).length > 0 && filesOf(prop).every(isInReact);
const isOwn = (prop: TS.Symbol): boolean => filesOf(prop).some((file) => !file.includes("/node_modules/"));

function usefulAttributes(props: TS.Symbol[]): string[] {
  const holders = props
    .filter(isReacts)
    .map(({ declarations }) => (declarations![0]!.parent as TS.InterfaceDeclaration).name?.text);
  return holders.map((name) => USEFUL_ATTRIBUTES.get(name)).find(Boolean) ?? ["children"];
}

function describeType(type: TS.Type, { ts, checker }: Checked): Pick<PropFacts, "type" | "kind" | "values"> {
  const members = (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)),
  );
  const isResponsive = members.some((each) => each.getProperty("base"));
  const plain = members.filter((each) => !each.getProperty("base"));
  const all = (flags: TS.TypeFlags): boolean => plain.length > 0 && plain.every((each) => each.flags & flags);
  const shown = (text: string): string => (isResponsive ? `Responsive<${text}>` : text);

  if (all(ts.TypeFlags.BooleanLike) && plain.length > 1) return { type: shown("boolean"), kind: "boolean" };
  if (all(ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral | ts.TypeFlags.BooleanLiteral)) {
    const values = plain.map((each) =>
      each.isLiteral() ? (each.value as string | number) : checker.typeToString(each) === "true",
    );
    return { type: shown(values.map((each) => JSON.stringify(each)).join(" | ")), kind: "enum", values };
  }
  const text = checker
    .typeToString(type.aliasSymbol ? type : type.getNonNullableType())
    .replace(/ \| undefined$/, "");
  const isNode = /^ReactNode$|\bReactPortal\b|\bIterable<ReactNode>/.test(text);
  const kind = all(ts.TypeFlags.Number)
    ? "number"
    : plain.some(({ flags }) => flags & ts.TypeFlags.String) && !isNode
      ? "string"
      : plain.every((each) => each.getCallSignatures().length)
        ? "function"
        : "other";
  return {
    type: isNode ? "ReactNode" : text.length > MAX_TYPE_LENGTH ? `${text.slice(0, MAX_TYPE_LENGTH)}…` : text,
    kind,
  };
}

/** The defaults that a function component gives its props as it takes them apart. */
function defaultsOf(type: TS.Type, { ts }: Checked): Map<string, string> {
  const pattern = type.getCallSignatures()[0]?.declaration?.parameters[0]?.name;
  const elements = pattern && ts.isObjectBindingPattern(pattern) ? pattern.elements : [];
  return new Map(
    [...elements].flatMap(({ propertyName, name, initializer }) =>
      initializer ? [[(propertyName ?? name).getText(), initializer.getText()] as const] : [],
    ),
  );
}

/** A component's variants, its own props, and the useful ones of its target, in that order. */
export function describeProps(
  type: TS.Type,
  variantComments: Map<string, string | undefined>,
  checked: Checked,
): PropFacts[] {
  const { ts, checker } = checked;
  const all = propsOf(type, checked) ?? [];
  const useful = usefulAttributes(all);
  const defaults = defaultsOf(type, checked);
  const isOptional = (prop: TS.Symbol): boolean => !!(prop.flags & ts.SymbolFlags.Optional);
  // A variant's prop has no declaration, unless it shares the name of an attribute.
  const isVariant = (prop: TS.Symbol): boolean =>
    variantComments.has(prop.name) && filesOf(prop).every(isInReact);
  const tagOf = (prop: TS.Symbol, pattern: RegExp): string | undefined => {
    const tag = originalOf(prop, checked)
      .getJsDocTags(checker)
      .find(({ name }) => pattern.test(name));
    return tag && ts.displayPartsToString(tag.text);
  };

  function describe(prop: TS.Symbol): PropFacts {
    const { name } = prop;
    const comment = isVariant(prop)
      ? variantComments.get(name)
      : isReacts(prop)
        ? undefined
        : commentOn(prop, checked);
    const retired = tagOf(prop, /^deprecated$/);
    const text =
      comment ??
      (isVariant(prop) || (isOwn(prop) && name !== "children") ? undefined : USUAL_PROPS.get(name));
    return {
      name,
      ...(name === "as"
        ? { type: "ElementType", kind: "other" as const }
        : describeType(checker.getTypeOfSymbol(prop), checked)),
      isRequired: !isOptional(prop),
      description:
        [retired === undefined ? "" : `**Deprecated.** ${retired}`, text].join(" ").trim() || undefined,
      defaultValue: defaults.get(name) ?? tagOf(prop, /^default(Value)?$/),
    };
  }

  const order = [...variantComments.keys()];
  const rank = (prop: TS.Symbol): number =>
    isVariant(prop)
      ? order.indexOf(prop.name)
      : order.length + (isOwn(prop) ? 0 : prop.name === "as" ? 2 : 1);
  const isShown = (prop: TS.Symbol): boolean => {
    if (isVariant(prop) || isOwn(prop) || !isOptional(prop))
      return !PLUMBING.test(prop.name) || isVariant(prop);
    return isReacts(prop)
      ? useful.includes(prop.name)
      : !PLUMBING.test(prop.name) && !SUPPLIED.test(prop.name);
  };
  // The compiler's own order depends on which types it happened to meet first.
  const placeOf = ({ declarations, name }: TS.Symbol): string =>
    declarations?.[0]
      ? `${declarations[0].getSourceFile().fileName}:${String(declarations[0].pos).padStart(9)}`
      : `~${name}`;
  return all
    .filter(isShown)
    .sort((a, b) => rank(a) - rank(b) || (placeOf(a) < placeOf(b) ? -1 : 1))
    .map(describe);
}
