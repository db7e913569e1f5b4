import { PLAIN_GLOBALS } from "../../analyse/purity";
import { attempt } from "../../sheet/read/NotStatic";
import { isLiteral, outerOf, type Node } from "../../syntax/nodes";
import { referenceAt, type Script } from "../../syntax/outline";
import type { Reference } from "../../syntax/readNames";
import { globalCode, memberCode, nameCode } from "../values/code";
import { isPrimitive, Open } from "../values/unknowns";
import { isData, mayChange, type Survey } from "./Way";

export const isGlobal = ({ declarations, imports }: Script, name: string): boolean =>
  !declarations.has(name) && !imports.has(name);

function leftToPage(script: Script, { name, path }: Pick<Reference, "name" | "path">): Open {
  const start = isGlobal(script, name) ? globalCode(name) : nameCode(script, name);
  const code = path.reduce((object, key) => memberCode(object, key), start);
  return new Open(code, { cause: mayChange(code) });
}

/** The value of a top-level name or a global. It is open unless it is a constant. */
export function valueOfName(survey: Survey, script: Script, reference: Reference): unknown {
  const { name, node } = reference;
  if (name === "undefined" && isGlobal(script, name)) return undefined;
  const open = leftToPage(script, { name, path: [] });
  if (survey.mayBeAlive(script, reference)) return open;
  const found = attempt(() => ({ value: survey.evaluate(script, node) }));
  const isConstant = found.reason === undefined && (isGlobal(script, name) || isData(found.value));
  return isConstant ? survey.spellings.note(found.value, open.code) : open;
}

/** The bundler's constant that a chain of members spells, such as `process.env.BRAND`. */
export function definedValue(survey: Survey, script: Script, node: Node): { value: unknown } | undefined {
  const name = referenceAt(script, node)?.name;
  if (!name || !isGlobal(script, name) || PLAIN_GLOBALS.has(name) || name === "arguments") return undefined;
  const found = attempt(() => ({ value: survey.evaluate(script, node) }));
  return found.reason === undefined && isPrimitive(found.value) ? found : undefined;
}

/**
 * A member of a module's object as code for the page, if it looks like a setting: a flag, or something that is compared with a
 * literal. Any module may change one after the build has read it.
 */
export function settingAt(script: Script, node: Node, value: unknown): Open | undefined {
  const reference = referenceAt(script, node);
  if (!reference || isGlobal(script, reference.name) || !isPrimitive(value)) return undefined;
  const outer = outerOf(node)!;
  const isCompared =
    outer.type === "BinaryExpression" &&
    /^[=!<>]/.test(outer.operator) &&
    [outer.left, outer.right].some(isLiteral);
  return isCompared || typeof value === "boolean" ? leftToPage(script, reference) : undefined;
}
