import { describeCycle, visitInDependencyOrder } from "../../data/dependencyOrder";
import { reach } from "../../data/listMaps";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { linkAliases, type Links } from "./aliasGraph";
import { resolveToken, type Resolution, type Resolved } from "./resolveToken";
import { aliasesOf, type Assignment, type Assignments, type ThemeToken, type TokenModel } from "./tokenModel";

export interface Resolver {
  targets: Links;
  followers: Links;
  /** The tokens as given. */
  base: Resolution;
  /**
   * The tokens with some keys of `modes` applied, of which a later one wins. Only what those set, and its
   * followers, is resolved again. `changed` lists that. Where only some tokens will be read, `wanted`
   * limits the work to those and what they alias.
   */
  apply: (keys: string[], wanted?: Iterable<ThemeToken>) => Resolution & { changed: Set<ThemeToken> };
}

/** Resolves the tokens as given. It throws on a wrong alias, and so does `apply`. */
export function createResolver(model: TokenModel): Resolver {
  const links = linkAliases(model);

  function resolveAll(
    tokens: Set<ThemeToken> | Assignments,
    assignments: Assignments,
    keys: string[],
    others?: Resolution,
  ): Resolution {
    const resolved = new Map<ThemeToken, Resolved>();
    const resolution: Resolution = (token) => resolved.get(token) ?? others!(token);
    const assignmentOf = (token: ThemeToken): Assignment =>
      assignments.get(token) ?? model.defaults.get(token)!;
    visitInDependencyOrder(
      tokens.keys(),
      (token) =>
        aliasesOf(assignmentOf(token))
          .map((alias) => alias.target)
          .filter((target) => tokens.has(target)),
      (token) => resolved.set(token, resolveToken(token, assignmentOf(token), resolution)),
      (cycle) => {
        const where = keys.length
          ? ` in the mode ${quote([...new Set(keys.join(" ").split(" "))].join(" "))}`
          : "";
        fail(
          "defineTheme",
          `aliases form a cycle${where}: ${describeCycle(cycle.map((token) => token.path))}. Give one of them a value.`,
        );
      },
    );
    return resolution;
  }

  const base = resolveAll(model.defaults, model.defaults, []);

  function apply(keys: string[], wanted?: Iterable<ThemeToken>): ReturnType<Resolver["apply"]> {
    const assignments: Assignments = new Map();
    for (const key of keys)
      model.modes.get(key)!.forEach((assignment, token) => assignments.set(token, assignment));
    const changed = wanted ? reach(wanted, links.targets) : reach(assignments.keys(), links.followers);
    return Object.assign(resolveAll(changed, assignments, keys, base), { changed });
  }

  return { ...links, base, apply };
}
