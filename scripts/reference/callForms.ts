import ts from "typescript";

function parameterText({ name, questionToken, initializer }: ts.ParameterDeclaration): string {
  const text = ts.isIdentifier(name) ? name.text : "options";
  return questionToken || initializer ? `${text}?` : text;
}

/**
 * The ways to call a function, without types, such as `mix(weight, a, b)`. They show the order of the
 * arguments, so a function with one parameter has none. Nor has one with a rest parameter, whose name
 * doesn't say what it takes.
 */
export function callForms(name: string, declarations: readonly ts.Declaration[]): string[] {
  const functions = declarations.filter(ts.isFunctionDeclaration);
  // A caller sees the overloads, and not the signature of their body.
  const signatures = functions.length > 1 ? functions.filter(({ body }) => !body) : functions;
  const forms = signatures
    .filter(({ parameters }) => parameters.length > 1 && !parameters.some(ts.isRestParameter))
    .map(({ parameters }) => `${name}(${parameters.map(parameterText).join(", ")})`);
  return [...new Set(forms)];
}
