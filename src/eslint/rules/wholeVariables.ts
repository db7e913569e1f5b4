import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { isBareNumber } from "../../css/lengths";
import { isColor } from "../../values/isColor";
import { quantityOf } from "../../values/quantities";
import { isInLengthGroup, isLengthPath } from "../../theme/tree/lengthPaths";
import { Names } from "../find/Names";
import { HOLE, outlineOf } from "../find/styles";
import { unwrap } from "../find/syntax";
import { tokenUsesAt, valueOf, type TokenUse } from "../find/tokenUses";

/** The text that should stand around an interpolation. With none, the author must decide. */
type Form = [before: string, after: string] | undefined;

function withUnit({ theme, token, path }: TokenUse, unit: string, isNegated: boolean): Form {
  const value = valueOf(theme, token);
  const keys = path.split(".");
  const isBare = isBareNumber(value) && !isLengthPath(keys) && !isInLengthGroup(keys);
  const ownUnit = isBareNumber(value) ? "px" : /^-?[\d.]+([a-z%]+)$/.exec(value)?.[1];
  if (unit && isBare) return ["calc(", ` * ${isNegated ? "-" : ""}1${unit})`];
  if (unit && unit !== ownUnit) return undefined;
  return isNegated ? ["calc(", " * -1)"] : ["", ""];
}

function withAlpha(digits: string): Form {
  return ["color-mix(in srgb, ", ` ${Math.round((parseInt(digits, 16) / 255) * 100)}%, transparent)`];
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const names = new Names(context);
  const { sourceCode } = context;

  function check(template: ESTree.TemplateLiteral, expression: ESTree.Expression, index: number): void {
    const uses = tokenUsesAt(names, expression);
    const [use] = uses;
    if (!use || uses.some(({ token, isPlain }) => token.constant || isPlain)) return;
    const { start, css } = outlineOf(sourceCode.text, template);
    const [from, to] = [template.quasis[index]!.range![1] - 2, template.quasis[index + 1]!.range![0] + 1];
    // In a string or a comment, the text around it is no CSS.
    if (css[from - start] !== HOLE) return;

    const isNegated = /(^|[\s:(,])-$/.test(css.slice(0, from - start));
    const ending = /^[\w%]*/.exec(css.slice(to - start))![0];
    const isAlpha = /^[\da-f]{2}$/i.test(ending) && isColor(valueOf(use.theme, use.token));
    const unit = !isAlpha && /^\D/.test(ending) && quantityOf(`1${ending}`) ? ending : "";
    if (!isNegated && !isAlpha && !unit) return;

    // A helper that is given several keys makes several values, and no one form suits them.
    const call = unwrap(expression);
    const isSingle = uses.length === 1 && (call.type !== "CallExpression" || call.arguments.length < 2);
    // After another value, the minus may be meant as a subtraction, which only lacks its space.
    const mayBeSubtraction = isNegated && /calc\([^;]*[\w%)\uE000]\s+-$/.test(css.slice(0, from - start));
    const form =
      !isSingle || mayBeSubtraction
        ? undefined
        : isAlpha
          ? withAlpha(ending)
          : withUnit(use, unit, isNegated);
    const range: [number, number] = [from - +isNegated, to + (isAlpha ? ending : unit).length];
    const right = form?.join(sourceCode.text.slice(from, to));
    context.report({
      loc: { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) },
      messageId: "joined",
      data: {
        path: use.path,
        what: isAlpha ? "an alpha" : unit ? "a unit" : "a minus",
        advice: right ? `Write ${right}` : "Use calc(), or another token.",
      },
      fix: right === undefined ? null : (fixer) => fixer.replaceTextRange(range, right),
    });
  }

  return {
    TemplateLiteral: (node) =>
      node.expressions.forEach((expression, index) => check(node, expression, index)),
  };
}

export const wholeVariables: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow joining a unit, a minus or an alpha to a token that is a CSS variable" },
    fixable: "code",
    schema: [],
    messages: {
      joined: "The token {{path}} is a CSS variable, so a browser won't join {{what}} to it. {{advice}}",
    },
  },
  create,
};
