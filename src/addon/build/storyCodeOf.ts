import type TS from "typescript";
import type { DeclarationFacts, StoryCode } from "../facts/storyFacts";
import type { Checked } from "./Compiler";
import { findMeta, memberOf } from "./findMeta";
import { findAll, outerNames } from "./namesIn";

type InlineFunction = TS.ArrowFunction | TS.FunctionExpression;

/** A node's code, without the indentation of the line that it starts on. */
function atMargin(node: TS.Node): string {
  const { text } = node.getSourceFile();
  const [indent] = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1))!;
  return node.getText().replaceAll("\r", "").replaceAll(`\n${indent}`, "\n");
}

/** A function's code, unless it needs a variable of the function around it, or something of Storybook's. */
function standingAlone(node: TS.Node, checked: Checked): DeclarationFacts | undefined {
  const { ts } = checked;
  const names = outerNames(node, checked);
  const isOutOfReach = (declaration: TS.Declaration): boolean =>
    !!ts.findAncestor(declaration.parent, ts.isFunctionLike) ||
    /^["']@?storybook\//.test(
      ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier.getText() ?? "",
    );
  if ([...names.values()].some(isOutOfReach)) return undefined;
  return { code: atMargin(node), needs: [...names.keys()] };
}

function codeOf(story: TS.ObjectLiteralExpression, checked: Checked): StoryCode {
  const { ts } = checked;
  const isFunction = (node: TS.Node): node is InlineFunction =>
    ts.isArrowFunction(node) || ts.isFunctionExpression(node);
  const [args, render] = ["args", "render"].map((name) => memberOf(story, name, checked));

  const byProp = new Map<string, DeclarationFacts | undefined>();
  for (const node of [args, render].flatMap((each) => (each ? findAll(each, isFunction) : []))) {
    const holder = ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
    const name =
      (ts.isJsxAttribute(holder) || ts.isPropertyAssignment(holder)) &&
      node !== render &&
      holder.name.getText();
    // Two functions for props of one name can't be told apart later.
    if (name) byProp.set(name, byProp.has(name) ? undefined : standingAlone(node, checked));
  }
  const functions = Object.fromEntries([...byProp].flatMap(([name, code]) => (code ? [[name, code]] : [])));
  if (!render) return { functions };

  const hasHooks = findAll(render, ts.isCallExpression).some(({ expression }) =>
    /(^|\.)use[A-Z]\w*$/.test(expression.getText()),
  );
  if (!hasHooks || !isFunction(render) || !ts.isBlock(render.body) || render.parameters.length > 1)
    return { functions, withHooks: null };
  const whole = standingAlone(render, checked);
  const parameter = render.parameters[0]?.name.getText();
  return { functions, withHooks: whole ? { ...whole, code: atMargin(render.body), parameter } : null };
}

/** For the meta and for each story, the code that what it draws doesn't show. */
export function storyCodeOf(checked: Checked): Record<string, StoryCode> {
  const { ts, file } = checked;
  const exported = file.statements
    .filter(ts.isVariableStatement)
    .filter((each) => each.getText().startsWith("export"));
  const stories = exported
    .flatMap(({ declarationList }) => declarationList.declarations)
    .map(({ name, initializer }) => {
      const [object] =
        initializer && !ts.isFunctionLike(initializer)
          ? findAll(initializer, ts.isObjectLiteralExpression)
          : [];
      return [name.getText(), object] as const;
    });
  const all = [["default", findMeta(checked)] as const, ...stories];
  return Object.fromEntries(
    all.flatMap(([name, object]) => (object ? [[name, codeOf(object, checked)]] : [])),
  );
}
