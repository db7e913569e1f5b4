import { addTo } from "../../../data/listMaps";
import { at } from "../../../files/json";
import type { Plan } from "../plan/plan";
import { contextId } from "../source/modeNames";
import type { Report } from "../../../files/problems";
import { combine, type GroupFacts, type SourceToken } from "../source/tokenSet";
import { isUnlisted } from "../source/tokenTree";
import type { Output, Scalar } from "../values/converters/context";
import { convertTokens } from "../values/convertTokens";
import type { Values } from "./importedTheme";
import type { Mode } from "./nameModes";

function addToSet(sets: Map<string, Set<string>>, key: string, item: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(item));
}

/** Works out all values for a choice of modes, and remembers how the tokens hang together. */
export class Evaluator {
  readonly groups = new Map<string, GroupFacts>();
  /** For each token, those that it reads in some mode. */
  readonly #targets = new Map<string, string[]>();
  /** For each context, the tokens that name it in one of their own cases. */
  readonly namers = new Map<string, Set<string>>();
  /** The tokens that some choice of modes lacks. */
  readonly absent = new Map<string, SourceToken>();
  /** The tokens whose output holds the values of others. */
  readonly computed = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly report: Report,
  ) {}

  #noteCases({ path, cases = [] }: SourceToken): void {
    for (const { when, unless = [] } of cases)
      for (const id of [...when, ...unless]) addToSet(this.namers, id, path);
  }

  /** All values with some modes chosen, and the other axes at their defaults. They are in the order of the files. */
  valuesWith(chosen: Mode[]): Values {
    const selection = this.plan.axes.map(
      ({ defaultContext }, place) => chosen.find(({ axis }) => axis === place)?.context ?? defaultContext,
    );
    const inForce = new Set(selection.map(contextId));
    const { tokens, absent, groups } = combine(this.plan.treesFor(selection), inForce, this.report);
    for (const [path, facts] of groups) if (!this.groups.has(path)) this.groups.set(path, facts);

    for (const token of absent) {
      this.absent.set(token.path, token);
      this.#noteCases(token);
    }

    const values: Values = new Map();
    function add(output: Output, plain: Output, keys: string[], token: SourceToken): void {
      if (typeof output !== "object")
        values.set(keys === token.keys ? token.path : keys.join("."), {
          keys,
          value: output,
          plain: plain as Scalar,
          token,
        });
      else
        for (const [key, part] of Object.entries(output))
          add(part, at(plain, key) as Output, [...keys, key], token);
    }
    const converted = convertTokens(tokens, this.report);
    for (const [path, token] of tokens) {
      const own = converted.get(path);
      if (!own) continue;
      if (!isUnlisted(path)) add(own.output, own.plain, token.keys, token);
      // With no axes there is nothing more to work out.
      if (!selection.length) continue;
      if (own.targets.length)
        this.#targets.set(path, [...new Set([...(this.#targets.get(path) ?? []), ...own.targets])]);
      this.#noteCases(token);
      if (own.isComputed) this.computed.add(path);
    }
    return values;
  }

  /** For each token, those that read it in some mode so far. */
  followers(): Map<string, string[]> {
    const followers = new Map<string, string[]>();
    for (const [path, targets] of this.#targets) for (const target of targets) addTo(followers, target, path);
    return followers;
  }
}
