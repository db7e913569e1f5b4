import { mapStrings } from "../../../files/json";
import { replaceAliases } from "../source/aliases";
import type { SourceToken } from "../source/tokenSet";
import { UNLISTED, type GroupNode, type TokenNode } from "../source/tokenTree";
import { mapTree } from "../source/treeParts";

/** A token that a flag has taken out of its place. */
export interface Moved {
  token: SourceToken;
  /** The mode that it now belongs to. An alias that names no mode follows them all. */
  mode: string | undefined;
}

/** Corrects the aliases to moved tokens, which are given by their old paths. */
export class AliasMover {
  readonly #needed = new Set<string>();

  constructor(private readonly moved: Map<string, Moved>) {}

  /** A tree of one mode, or of none, with its aliases corrected. */
  move(tree: GroupNode, mode: string | undefined): GroupNode {
    return mapTree(tree, (node) => ("children" in node ? node : this.#moveIn(node, mode)));
  }

  /** The tokens that an alias from outside their mode means. It means that mode's value, and must not follow the one in force. */
  unlisted(file: string): GroupNode {
    const children = new Map<string, TokenNode>();
    // A token that is added may need more, which this loop then reaches too.
    for (const path of this.#needed) {
      const { token } = this.moved.get(path)!;
      children.set(path, this.#moveIn({ ...token, type: token.type ?? token.groupType }, undefined));
    }
    return { file, children: new Map(children.size ? [[UNLISTED, { file, children }]] : []) };
  }

  #moveIn(token: TokenNode, mode: string | undefined): TokenNode {
    const aliasFor = (path: string): string => {
      const target = this.moved.get(path);
      if (!target) return `{${path}}`;
      if (target.mode === undefined || target.mode === mode) return `{${target.token.path}}`;
      this.#needed.add(path);
      return `{${UNLISTED}.${path}}`;
    };
    const moved = (json: unknown): unknown => mapStrings(json, (text) => replaceAliases(text, aliasFor));
    const cases = token.cases?.map((each) => ({ ...each, value: moved(each.value) }));
    return { ...token, value: moved(token.value), extensions: moved(token.extensions), cases };
  }
}
