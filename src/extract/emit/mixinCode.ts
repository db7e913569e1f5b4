import type { Form } from "../plan/readerCode";

export const PURE = "/* @__PURE__ */";

/** The call that makes an extracted mixin. `callee` is the name under which its module imports `extractedMixin`. */
export function mixinCode(callee: string, { table, readers }: Form): string {
  // An engine reads JSON faster than it compiles the same object as code.
  const json = `'${JSON.stringify(table).replace(/['\\]/g, "\\$&")}'`;
  return `${PURE} ${callee}(${[`${PURE} JSON.parse(${json})`, ...readers].join(", ")})`;
}
