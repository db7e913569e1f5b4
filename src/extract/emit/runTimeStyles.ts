/**
 * The text of a function for a module that is generated for tests. The matchers read styled-components' rules, and a test runner
 * loads no stylesheet. So a component gets the original mixin's styles, while the mixin keeps its classes and its refusals.
 */
export const WITH_RUN_TIME_STYLES = `function withRunTimeStyles(extracted, original) {
  if (extracted?.["~classNames"]) {
    const members = { ...Object.getOwnPropertyDescriptors(extracted), "~styles": { value: original } };
    return Object.defineProperties(() => extracted(), members);
  }
  if (extracted && typeof extracted === "object")
    for (const key of Object.keys(extracted)) extracted[key] = withRunTimeStyles(extracted[key], original[key]);
  return extracted;
}`;
