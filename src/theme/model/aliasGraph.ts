import { addTo } from "../../data/listMaps";
import { aliasesOf, allAssignments, type ThemeToken, type TokenModel } from "./tokenModel";

/** For each token, those that it leads to. A token that leads nowhere is left out. */
export type Links = Map<ThemeToken, ThemeToken[]>;

/** The aliases of every mode together. `targets` leads from an alias to what it names, and `followers` the other way. */
export function linkAliases(model: TokenModel): { targets: Links; followers: Links } {
  const targets: Links = new Map();
  const followers: Links = new Map();
  for (const assignments of allAssignments(model)) {
    assignments.forEach((assignment, token) => {
      for (const { target } of aliasesOf(assignment)) {
        addTo(targets, token, target);
        addTo(followers, target, token);
      }
    });
  }
  return { targets, followers };
}

/** The tokens that lie on a circle of aliases, or between two. Such a circle may need aliases of different modes. */
export function entangledTokens({
  targets,
  followers,
}: {
  targets: Links;
  followers: Links;
}): Set<ThemeToken> {
  const left = new Set(targets.keys());
  // Tokens that lead to none of the others are peeled off, first in one direction and then in the other.
  for (const [out, back] of [
    [targets, followers],
    [followers, targets],
  ] as const) {
    const counts = new Map(
      [...left].map((token) => [token, out.get(token)?.filter((next) => left.has(next)).length ?? 0]),
    );
    const peeled = [...left].filter((token) => !counts.get(token));
    for (const token of peeled) {
      left.delete(token);
      for (const other of back.get(token) ?? []) {
        if (left.has(other) && !counts.set(other, counts.get(other)! - 1).get(other)) peeled.push(other);
      }
    }
  }
  return left;
}
