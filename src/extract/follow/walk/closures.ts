import type { Function as FunctionNode } from "@babel/types";
import { changeOf } from "../../analyse/changes";
import { capturesOf, sourceOf } from "../../evaluate/functionSources";
import { NotStatic } from "../../sheet/read/NotStatic";
import type { Node } from "../../syntax/nodes";
import type { Answers } from "../values/Answers";
import { markUnknown } from "../values/unknowns";
import { Locals } from "./Locals";

/** Some code that is yet to be followed, with the local names around it. */
export type Pending =
  | { kind: "function"; node: FunctionNode; locals: Locals }
  /** An interpolation of a `css` block. It is followed apart, so that the choices in one block don't multiply. */
  | { kind: "interpolation"; node: Node; locals: Locals; answers: Answers };

const pendingByValue = new WeakMap<object, Pending>();

/** A function that stands for some pending code, and that a `css` block can hold. */
export function standingFor(pending: Pending): () => never {
  function stand(): never {
    throw new NotStatic("hands a function to code that the build doesn't follow");
  }
  pendingByValue.set(stand, pending);
  return markUnknown(stand);
}

/** The code behind a function, whether real code made that or followed code did. */
export function pendingOf(value: unknown): Pending | undefined {
  const source = sourceOf(value);
  if (!source) return pendingByValue.get(value as object);
  const { script, node, closure } = source;
  const locals = new Locals(script);
  for (const capture of capturesOf(script, node)) {
    const { name, home } = capture;
    const isState = script.captures.some(
      (each) => each.home === home && each.name === name && changeOf(each),
    );
    if (isState) locals.refuse(capture.node, `reads the changing ${name}`);
    try {
      locals.declare(name, closure[name]!());
    } catch {
      locals.refuse(capture.node, `reads ${name} before it is set`);
    }
  }
  return { kind: "function", node, locals };
}
