import { aliasesOf, type Assignment, type ThemeToken, type TokenModel } from "../../theme/model/tokenModel";

/** An alias that is the whole value reads as its path. Any other value reads as it was written. */
function stepText({ value }: Assignment): string {
  return String(value).replace(/^\{([^{}]+)\}$/, "$1");
}

/** The steps from a token to its plain value, with some keys of `modes` applied, of which a later one wins. */
export function aliasChain(model: TokenModel, token: ThemeToken, keys: readonly string[]): string[] {
  const assignmentOf = (each: ThemeToken): Assignment =>
    keys.reduce((weaker, key) => model.modes.get(key)!.get(each) ?? weaker, model.defaults.get(each)!);

  function stepsFrom(tokens: ThemeToken[]): string[] {
    const aliasing = tokens.map(assignmentOf).filter(({ segments }) => segments);
    if (!aliasing.length) return [];
    const targets = new Set(aliasing.flatMap(aliasesOf).map(({ target }) => target));
    return [aliasing.map(stepText).join(", "), ...stepsFrom([...targets])];
  }

  return stepsFrom([token]);
}
