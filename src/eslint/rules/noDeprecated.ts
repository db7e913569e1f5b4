import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { adviceFor } from "../../data/deprecations";
import { at } from "../../files/json";
import { quote } from "../../messages/quote";
import type { VariantRecord } from "../../record/apiRecord";
import { asAttribute } from "../../variants/definition/deprecatedValues";
import { toPropValue } from "../../variants/definition/indexVariant";
import { Names } from "../find/Names";
import {
  constantOf,
  keyOf,
  literalLike,
  outcomesOf,
  parentOf,
  unwrap,
  type JsxOpening,
  type Node,
} from "../find/syntax";
import { tokenUsesAt, type TokenUse } from "../find/tokenUses";

type Variants = Record<string, VariantRecord>;

const member = (key: string): string =>
  /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(toPropValue(key))}]`;

function create(context: Rule.RuleContext): Rule.RuleListener {
  const names = new Names(context);
  const textOf = (node: Node): string => context.sourceCode.getText(node as ESTree.Node);

  function report(node: Node, name: string, advice: string, code: string | undefined): void {
    const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node as ESTree.Node, code!);
    // A cast to the old value wouldn't suit the new one.
    const isCast =
      /^TS(As|Satisfies)Expression$/.test(parentOf(node)!.type) &&
      !textOf(parentOf(node)!).endsWith(" as const");
    context.report({
      node: node as ESTree.Node,
      messageId: "deprecated",
      data: { name, advice },
      fix: code === undefined || isCast ? null : fix,
    });
  }

  /** The code that names a token's replacement in the place of a use, where the same helper or object leads to it. */
  function rewritten({ node, path, group, sign }: TokenUse, replacement: string): string | undefined {
    if (group !== undefined) {
      const start = group && `${group}.`;
      return replacement.startsWith(start)
        ? literalLike(toPropValue(sign + replacement.slice(start.length)), textOf(node))
        : undefined;
    }
    // A key may have a dot in it, which a path doesn't show.
    if (/\d\.\d/.test(replacement)) return undefined;
    let [holder, rest] = [node, path];
    while (rest && !replacement.startsWith(`${rest}.`)) {
      if (holder.type !== "MemberExpression" || holder.optional) return undefined;
      [holder, rest] = [holder.object, rest.slice(0, Math.max(0, rest.length - keyOf(holder)!.length - 1))];
    }
    if (unwrap(holder) !== holder) return undefined;
    return (
      textOf(holder) +
      replacement
        .slice(rest ? rest.length + 1 : 0)
        .split(".")
        .map(member)
        .join("")
    );
  }

  function checkTokens(node: Node): void {
    for (const use of tokenUsesAt(names, node)) {
      const { deprecated } = use.token;
      if (deprecated)
        report(
          use.node,
          `The token ${quote(use.path)}`,
          adviceFor(deprecated),
          deprecated === true ? undefined : rewritten(use, deprecated),
        );
    }
  }

  /** `node` is a value of a variant, or an attribute that has none. */
  function checkValue(variant: VariantRecord, name: string, value: string | undefined, node: Node): void {
    const replacement =
      value === undefined ? undefined : (at(variant.deprecated, value) as string | true | undefined);
    if (!replacement) return;
    const isSameVariant =
      replacement !== true && replacement.startsWith(`${name}.`) && node.type !== "JSXAttribute";
    const next = isSameVariant ? toPropValue(replacement.slice(name.length + 1)) : undefined;
    const code = next === undefined ? undefined : literalLike(next, textOf(node));
    // An attribute's text has no escapes, and can't be a number.
    const needsBraces =
      parentOf(node)?.type === "JSXAttribute" && (typeof next !== "string" || /[\\&]/.test(code!));
    report(
      node,
      asAttribute(`${name}.${value}`),
      adviceFor(replacement, asAttribute),
      code && needsBraces ? `{${code}}` : code,
    );
  }

  function checkProp(variants: Variants, name: string | undefined, value: Node): void {
    const variant = at(variants, name ?? "") as VariantRecord | undefined;
    for (const outcome of variant?.deprecated ? outcomesOf(value) : []) {
      if (outcome.type !== "ObjectExpression") checkValue(variant!, name!, constantOf(outcome), outcome);
      else
        for (const each of outcome.properties)
          if (each.type === "Property") checkProp(variants, name, each.value);
    }
  }

  function checkProps(variants: Variants | undefined, props: Node | undefined): void {
    const object = props && unwrap(props);
    for (const each of variants && object?.type === "ObjectExpression" ? object.properties : [])
      if (each.type === "Property") checkProp(variants!, keyOf(each), each.value);
  }

  return {
    MemberExpression: checkTokens,
    CallExpression(node) {
      checkTokens(node);
      const [first, second] = node.arguments;
      const { specifier, keys = [] } = names.pathOf(node.callee) ?? {};
      const takesProps =
        /^(classNames|withAttrs)$/.test(names.toolkitKeys(node.callee)?.join() ?? "") ||
        (specifier === "react" && keys.at(-1) === "createElement");
      if (takesProps && first) checkProps(names.variantsAt(first), second);
      else checkProps(names.variantsAt(node.callee), first);
    },
    JSXOpeningElement(given: unknown) {
      const { name, attributes } = given as JsxOpening;
      // A tag in lower case is an element of HTML, whatever a variable of that name is.
      const variants =
        name.type === "JSXIdentifier" && /^[a-z]/.test(name.name) ? undefined : names.variantsAt(name);
      for (const attribute of variants ? attributes : []) {
        if (attribute.type !== "JSXAttribute") continue;
        const variant = at(variants, attribute.name.name) as VariantRecord | undefined;
        if (attribute.value) checkProp(variants!, attribute.name.name, attribute.value);
        else if (variant) checkValue(variant, attribute.name.name, "true", attribute);
      }
    },
  };
}

export const noDeprecated: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow deprecated tokens and values of variants" },
    fixable: "code",
    schema: [],
    messages: { deprecated: "{{name}} is deprecated. {{advice}}" },
  },
  create,
};
