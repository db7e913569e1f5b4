import type { Form } from "../plan/definition/readerCode";

export const PURE = "/* @__PURE__ */";

/** An engine reads JSON faster than it compiles the same object as code. */
export function dataCode(data: unknown): string {
  return `${PURE} JSON.parse('${JSON.stringify(data).replace(/['\\]/g, "\\$&")}')`;
}

/** The call that makes an extracted mixin. `callee` is the name under which its module imports `extractedMixin`. */
export function mixinCode(callee: string, { table, readers }: Form): string {
  return `${PURE} ${callee}(${[dataCode(table), ...readers].join(", ")})`;
}
