import { BARE_URL } from "../../css/safeText";
import { variableName } from "../../css/variableName";
import { isGroup } from "../../data/groups";
import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { isLengthPath } from "../tree/lengthPaths";
import { MAX_DEPTH, MAX_TOKENS } from "../tree/limits";
import { hasTokens, isGroupWithBase } from "./mapTokens";
import { isBreakpoint, type IndexNode } from "./tokenModel";

const HELPER_NAME = "defineTheme";

export interface Naming {
  prefix: string;
  variableName?: ((keys: string[]) => string) | undefined;
  literal?: readonly string[] | undefined;
}

export interface IndexRoot extends IndexNode {
  /** The tokens by path. It is empty where a key holds a dot, since a path can then be read in two ways. */
  byPath: Map<string, IndexNode>;
}

// `url(var(…))` is no CSS, so a bare URL can't be a variable.
export function isCssValue(value: unknown): boolean {
  return typeof value === "number" || (typeof value === "string" && !BARE_URL.test(value));
}

/** Makes the function that names each variable. It checks a team's own names, which may collide. */
function createNamer({ prefix, variableName: ownName }: Naming): (keys: string[]) => string {
  if (!ownName) return (keys) => variableName(prefix, keys);
  const pathsByName = new Map<string, string>();
  return (keys) => {
    const path = quote(keys.join("."));
    const given: unknown = ownName([...keys]);
    if (typeof given !== "string" || !/^(?!--$)[\p{L}\p{M}\p{N}_-]+$/u.test(given))
      fail(HELPER_NAME, `variableName gives ${quote(given)} for ${path}. Use letters, digits, - and _.`);
    const name = given.startsWith("--") ? given : `--${given}`;
    if (pathsByName.has(name))
      fail(HELPER_NAME, `variableName gives ${quote(name)} for both ${pathsByName.get(name)} and ${path}.`);
    pathsByName.set(name, path);
    return name;
  };
}

/** Makes a token of each value in a theme. `leaves` has them in the order of the tree. */
export function indexTokens(tree: object, naming: Naming): { root: IndexRoot; leaves: IndexNode[] } {
  const nameOf = createNamer(naming);
  const leaves: IndexNode[] = [];
  const keys: string[] = [];
  const unseen = new Set(naming.literal);
  let hasDottedKey = false;

  function indexLeaf(given: unknown, isLiteral: boolean): IndexNode {
    if (leaves.length >= MAX_TOKENS) fail(HELPER_NAME, `a theme can't have more than ${MAX_TOKENS} tokens.`);
    const value = isGroup(given) && !isLiteral ? String(given) : given;
    const variable = isCssValue(value) && !isBreakpoint(keys) && !isLiteral ? nameOf(keys) : undefined;
    const leaf = {
      value,
      isLiteral,
      token: { path: keys.join("."), variable, isLength: isLengthPath(keys) || isBreakpoint(keys) },
    };
    leaves.push(leaf);
    return leaf;
  }

  function index(node: unknown, isInLiteral: boolean): IndexNode {
    const isLiteral = (unseen.size > 0 && unseen.delete(keys.join("."))) || isInLiteral;
    if (!hasTokens(node, isLiteral)) return indexLeaf(node, isLiteral);
    if (keys.length >= MAX_DEPTH)
      fail(
        HELPER_NAME,
        `${quote(keys.join("."))} is nested deeper than ${MAX_DEPTH} levels, or holds itself.`,
      );
    const children = new Map<string, IndexNode>();
    for (const key of Object.keys(node)) {
      hasDottedKey ||= key.includes(".");
      keys.push(key);
      children.set(key, index(node[key], isLiteral));
      keys.pop();
    }
    const token = isGroupWithBase(node) ? children.get("base")?.token : undefined;
    return { value: node, children, token, isLiteral };
  }

  const root = index(tree, false);
  for (const path of unseen) {
    const paths = [...(root.children?.keys() ?? []), ...leaves.map((leaf) => leaf.token!.path)];
    fail(HELPER_NAME, `literal has ${quote(path)}, which the tokens lack.${didYouMean(path, paths)}`);
  }
  const byPath = new Map(hasDottedKey ? [] : leaves.map((leaf) => [leaf.token!.path, leaf]));
  return { root: { ...root, byPath }, leaves };
}
