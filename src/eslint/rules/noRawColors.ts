import type { Rule } from "eslint";
import type * as ESTree from "estree";
import { parseCssColor } from "../../css/color/parseCssColor";
import { isColor } from "../../values/isColor";
import { Names } from "../find/Names";
import { isInside } from "../find/libraries";
import { nearestToken, type ColorToken } from "../find/nearestToken";
import { outlineOf, placeOf, takesStyles, withoutText } from "../find/styles";
import { keyOf, outcomesOf, parentOf, variableNamed, type Node } from "../find/syntax";

// A value ends where its declaration does. A selector such as `a:hover #add` ends at a brace instead.
const DECLARATION = /(?<![\w-])([\w-]+)\s*:([^;{}]*)(?=[;}]|$)/g;

// A fallback is no choice of colour, so it is passed over whole.
const WORD =
  /var\((?:[^()]|\([^()]*\))*\)|(?<![\w$@.-])(?:(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|#?\w+)(?![\w(\uE000-])/gi;

// Elsewhere, a word such as `tan` or `linen` may be the name of a font, an animation or an area.
const TAKES_NAMED_COLOR =
  /^(background|border|outline|text-?decoration|column-?rule|fill$|stroke$)|(color|shadow)$/i;

// In a mask, a colour only says how much shows through.
const IS_MASK = /mask/i;

const alphaOf = (color: string): number => parseCssColor(color)?.[3] ?? 1;

function* colorsIn(property: string, value: string): Generator<{ color: string; index: number }> {
  if (IS_MASK.test(property)) return;
  for (const { 0: color, index } of value.matchAll(WORD)) {
    const isShown = !/^currentcolor$/i.test(color) && alphaOf(color) > 0;
    if (isShown && isColor(color) && (/[#(]/.test(color) || TAKES_NAMED_COLOR.test(property)))
      yield { color, index };
  }
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const names = new Names(context);
  const { sourceCode } = context;

  /** The call of a helper that gives a token at some node, with the import that this needs. */
  function callFor(
    { library, theme, path }: ColorToken,
    node: Node,
  ): { code: string; importLine?: string } | undefined {
    const argumentFor = (group: string): string | undefined =>
      `${path}.`.startsWith(group && `${group}.`)
        ? path === group
          ? ""
          : JSON.stringify(path.slice(group ? group.length + 1 : 0))
        : undefined;
    const topLevel = sourceCode.scopeManager.scopes.find(({ type }) => type === "module")?.variables ?? [];
    for (const variable of topLevel) {
      const [definition] = variable.defs;
      const isType = (definition?.parent as { importKind?: string } | null)?.importKind === "type";
      const helper =
        definition && !isType && variableNamed(context, variable.name, node) === variable
          ? names.helperAt(definition.name)
          : undefined;
      if (helper?.theme === theme && argumentFor(helper.group) !== undefined)
        return { code: `${variable.name}(${argumentFor(helper.group)})` };
    }
    if (!library.package || isInside(library, names.file) || !topLevel.length) return undefined;
    const [name, helper] =
      Object.entries(library.helpers).find(
        ([each, { group, theme: own }]) =>
          library.themes[own] === theme &&
          argumentFor(group) !== undefined &&
          !each.includes(".") &&
          !variableNamed(context, each, node),
      ) ?? [];
    return (
      helper && {
        code: `${name}(${argumentFor(helper.group)})`,
        importLine: `import { ${name} } from ${JSON.stringify(library.package)};`,
      }
    );
  }

  /** `put` gives the edit that writes a call in the colour's place, where one can stand there. */
  function report(
    node: Node,
    color: string,
    property: string,
    start: number,
    put?: (call: string) => Rule.Fix,
  ): void {
    const token = nearestToken(names.libraries, color, property);
    // An opaque token in the place of a translucent colour would hide what lies behind it.
    const isAlike = token && alphaOf(color) < 1 === alphaOf(token.value) < 1;
    const call = isAlike && put ? callFor(token, node) : undefined;
    const lastImport = sourceCode.ast.body.findLast(({ type }) => type === "ImportDeclaration");
    const fix: Rule.ReportFixer = (fixer) => [
      ...(call!.importLine ? [fixer.insertTextAfter(lastImport!, `\n${call!.importLine}`)] : []),
      put!(call!.code),
    ];
    context.report({
      loc: {
        start: sourceCode.getLocFromIndex(start),
        end: sourceCode.getLocFromIndex(start + color.length),
      },
      messageId: "raw",
      data: {
        color,
        advice: token ? `The nearest token is ${token.path}, which is ${token.value}.` : "Use a token.",
      },
      suggest:
        call && (lastImport || !call.importLine)
          ? [{ messageId: "use", data: { call: call.code }, fix }]
          : [],
    });
  }

  function checkTemplate({ tag, quasi }: ESTree.TaggedTemplateExpression): void {
    if (!takesStyles(names, tag)) return;
    const { start, css } = outlineOf(sourceCode.text, quasi);
    // The functions in a template of keyframes are never called.
    const takesHelper = names.toolkitKeys(tag)?.[0] !== "keyframes";
    for (const { 0: whole, 1: property, 2: value, index: at } of css.matchAll(DECLARATION)) {
      for (const { color, index } of colorsIn(property!, value!)) {
        const from = start + at + whole.length - value!.length + index;
        report(
          quasi,
          color,
          property!,
          from,
          takesHelper ? (call) => ({ range: [from, from + color.length], text: `\${${call}}` }) : undefined,
        );
      }
    }
  }

  function checkProperty(node: ESTree.Property): void {
    const property = keyOf(node);
    const texts = outcomesOf(node.value).filter(
      (each) => each.type === "Literal" && typeof each.value === "string",
    );
    // A compound's own keys are variants, as in `{ color: "red", css: … }`.
    const isCompound = (parentOf(node) as ESTree.ObjectExpression).properties.some(
      (each) => each.type === "Property" && keyOf(each) === "css",
    );
    const place = property && texts.length && !isCompound && placeOf(names, node);
    for (const text of place ? texts : []) {
      const written = sourceCode.getText(text as ESTree.Node).slice(1, -1);
      for (const { color, index } of colorsIn(property!, withoutText(written))) {
        const isWhole = place === "styles" && color === written && text === node.value && takesFunction(node);
        report(
          text,
          color,
          property!,
          text.range![0] + 1 + index,
          isWhole ? (call) => ({ range: text.range!, text: call }) : undefined,
        );
      }
    }
  }

  /** Only the toolkit's own style objects are typed to take a function as a value. */
  function takesFunction(node: Node): boolean {
    let call = parentOf(node);
    while (call && !/^(CallExpression|TaggedTemplateExpression|\w*FunctionExpression)$/.test(call.type))
      call = parentOf(call);
    return (
      call?.type === "CallExpression" &&
      !/^(styled|css|createGlobalStyle|keyframes)$/.test(names.toolkitKeys(call.callee)?.[0] ?? "")
    );
  }

  return { TaggedTemplateExpression: checkTemplate, "ObjectExpression > Property": checkProperty };
}

export const noRawColors: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow colours in styles that are no tokens" },
    hasSuggestions: true,
    schema: [],
    messages: {
      raw: "{{color}} is no token, so it follows no mode or brand. {{advice}}",
      use: "Use {{call}}",
    },
  },
  create,
};
