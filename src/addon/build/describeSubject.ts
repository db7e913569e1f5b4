import type TS from "typescript";
import type { ComponentFacts, SubjectFacts } from "../facts/storyFacts";
import { commentOn, declaredComments, originalOf } from "./comments";
import type { Checked } from "./Compiler";
import { describeProps, propsOf } from "./describeProps";
import { findMeta, memberOf } from "./findMeta";
import { outerNames } from "./namesIn";

/** The members of a styled component that are functions, and no parts. */
const STATICS = /^(splitVariantProps|toString|attrs|withConfig|target|render|type)$/;

const isName = (
  node: TS.Node | undefined,
  { ts }: Checked,
): node is TS.Identifier | TS.PropertyAccessExpression =>
  !!node && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node));

function describeNamed(name: TS.Expression, checked: Checked): ComponentFacts {
  const { checker } = checked;
  const type = checker.getTypeAtLocation(name);
  const symbol = checker.getShorthandAssignmentValueSymbol(name.parent) ?? checker.getSymbolAtLocation(name);
  const props = describeProps(type, declaredComments(name, checked).variants, checked);
  return { name: name.getText(), description: commentOn(symbol, checked), props };
}

/** The other members of `Dialog` in `Dialog.root`, or else the component's own members, as in `Card.Header`. */
function partsOf(component: TS.Expression, holder: TS.Expression, checked: Checked): ComponentFacts[] {
  const { checker } = checked;
  const ofFamily = declaredComments(component, checked);
  const isPart = ({ name }: TS.Symbol): boolean =>
    /^[a-z]\w*$/i.test(name) && !STATICS.test(name) && (holder !== component || /^[A-Z]/.test(name));
  return checker
    .getTypeAtLocation(holder)
    .getProperties()
    .filter(isPart)
    .flatMap((member) => {
      const [name, type] = [`${holder.getText()}.${member.name}`, checker.getTypeOfSymbol(member)];
      if (name === component.getText() || !propsOf(type, checked) || /^use[A-Z]/.test(member.name)) return [];
      const declaration = originalOf(member, checked).valueDeclaration;
      const own = declaration ? declaredComments(declaration, checked).variants : [];
      const written = declaration && checker.getShorthandAssignmentValueSymbol(declaration);
      const description =
        commentOn(member, checked) ?? commentOn(written, checked) ?? ofFamily.parts.get(member.name);
      return {
        name,
        description,
        props: describeProps(type, new Map([...ofFamily.variants, ...own]), checked),
      };
    });
}

/** The props of the component that a story file is about, and of the other parts of its family. */
export function describeSubject(checked: Checked): SubjectFacts | undefined {
  const { ts, checker } = checked;
  const meta = findMeta(checked);
  const given = meta && memberOf(meta, "component", checked);
  const instance = given && ts.isExpressionWithTypeArguments(given) ? given : undefined;
  const component = instance?.expression ?? given;
  if (!meta || !isName(component, checked)) return undefined;
  const main = describeNamed(component, checked);

  // A module's exports are a family only if one is its root. Otherwise it is a whole library, as in `UI.Button`.
  const outer = ts.isPropertyAccessExpression(component) ? component : undefined;
  const outerSymbol = outer && checker.getSymbolAtLocation(outer.expression);
  const isModule = !!outerSymbol && !!(originalOf(outerSymbol, checked).flags & ts.SymbolFlags.ValueModule);
  const holder = outer && (!isModule || /^root$/i.test(outer.name.text)) ? outer.expression : component;
  const parts = partsOf(component, holder, checked);

  const listed = memberOf(meta, "subcomponents", checked);
  const others = (listed && ts.isObjectLiteralExpression(listed) ? listed.properties : [])
    .map(({ name }) => name && memberOf(listed as TS.ObjectLiteralExpression, name.getText(), checked))
    .filter((each) => isName(each, checked))
    .filter((each) => !parts.some(({ name }) => name === each.getText()));
  return {
    description: (holder === component ? undefined : commentOn(outerSymbol, checked)) ?? main.description,
    main,
    typeArguments: instance && {
      code: instance.getText().slice(main.name.length),
      needs: [...outerNames(instance, checked).keys()],
    },
    parts: [...parts, ...others.map((each) => describeNamed(each, checked))],
  };
}
