import type TS from "typescript";
import type { ComponentFacts, SubjectFacts } from "../facts/storyFacts";
import { commentOn, declaredComments } from "./comments";
import type { Checked } from "./Compiler";
import { describeProps, propsOf } from "./describeProps";

/** The value of `component` in a story file's meta, which is the first object outside a function to have one. */
function findComponent({ ts, file }: Checked): TS.Expression | undefined {
  function search(node: TS.Node): TS.Expression | undefined {
    if (ts.isFunctionLike(node)) return undefined;
    const own = ts.isObjectLiteralExpression(node)
      ? node.properties.find(({ name }) => name?.getText() === "component")
      : undefined;
    const value = own && ts.isPropertyAssignment(own) && own.initializer;
    return value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value))
      ? value
      : ts.forEachChild(node, search);
  }
  return search(file);
}

/** The members of a styled component that are functions, and no parts. */
const STATICS = /^(splitVariantProps|toString|attrs|withConfig|target|render|type)$/;

/** The props of the component that a story file is about, and of the other parts of its family. */
export function describeSubject(checked: Checked): SubjectFacts | undefined {
  const { ts, checker } = checked;
  const component = findComponent(checked);
  if (!component) return undefined;
  // The parts are the members of `Dialog` in `Dialog.root`, or else those of the component itself.
  const holder = ts.isPropertyAccessExpression(component) ? component.expression : component;
  const holderSymbol = checker.getSymbolAtLocation(holder);
  const isNamespace = holderSymbol?.declarations?.some(ts.isNamespaceImport);
  const comments = declaredComments(component, checked);
  const describe = (name: string, type: TS.Type, description: string | undefined): ComponentFacts => ({
    name,
    description,
    props: describeProps(type, comments.variants, checked),
  });

  const holderType = checker.getTypeAtLocation(holder);
  const isPart = ({ name }: TS.Symbol): boolean =>
    /^[a-z]\w*$/i.test(name) && !STATICS.test(name) && (holder !== component || /^[A-Z]/.test(name));
  const parts = (isNamespace ? [] : holderType.getProperties()).filter(isPart).flatMap((member) => {
    const [name, type] = [`${holder.getText()}.${member.name}`, checker.getTypeOfSymbol(member)];
    if (name === component.getText() || !propsOf(type, checked)) return [];
    return describe(name, type, commentOn(member, checked) ?? comments.parts.get(member.name));
  });
  return {
    description: commentOn(isNamespace ? checker.getSymbolAtLocation(component) : holderSymbol, checked),
    main: describe(component.getText(), checker.getTypeAtLocation(component), undefined),
    parts,
  };
}
