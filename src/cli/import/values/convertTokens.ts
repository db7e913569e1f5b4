import { describeCycle } from "../../../data/dependencyOrder";
import { addTo } from "../../../data/listMaps";
import { quote } from "../../../messages/quote";
import { Unreadable, type Report } from "../../../files/problems";
import type { SourceToken } from "../source/tokenSet";
import { convertToken, type Converted } from "./convertToken";
import { aliasLinker, type Links } from "./linkAliases";

/** A token that waits for others. */
interface Waiting {
  token: SourceToken;
  links: Links;
  /** How many of its targets are yet to be converted. */
  count: number;
}

/** Names the tokens that never got their turn. Each is in a cycle, or waits for one that is in a cycle or left out. */
function reportStuck(stuck: Map<string, Waiting>, done: Map<string, unknown>, { leftOut }: Report): void {
  const blockerOf = (path: string): string =>
    stuck.get(path)!.links.targets.find((target) => !done.has(target))!;
  const seen = new Set<string>();
  for (const start of stuck.keys()) {
    const trail: string[] = [];
    let path = start;
    for (; stuck.has(path) && !seen.has(path); path = blockerOf(path)) {
      seen.add(path);
      trail.push(path);
    }
    const cycle = trail.includes(path) ? trail.splice(trail.indexOf(path)) : [];
    const inCycle = new Unreadable(
      "cycle",
      `aliases form a cycle: ${describeCycle([...cycle, path])}. Give one of them a value.`,
    );
    for (const each of cycle) leftOut.add(stuck.get(each)!.token, inCycle);
    for (const each of trail) leftOut.add(stuck.get(each)!.token, needs(blockerOf(each)));
  }
}

export function needs(path: string): Unreadable {
  return new Unreadable("dependency", `it needs ${quote(path)}.`);
}

/** The tokens as CSS, by path. One that can't be read is reported and left out, and so are those that need it. */
export function convertTokens(tokens: Map<string, SourceToken>, report: Report): Map<string, Converted> {
  const link = aliasLinker(tokens, report);
  const done = new Map<string, Converted>();
  const waiting = new Map<string, Waiting>();
  const followers = new Map<string, Waiting[]>();

  function attempt<Result>(token: SourceToken, step: () => Result): Result | undefined {
    try {
      if (token.unreadable) throw token.unreadable;
      return step();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      report.leftOut.add(token, error);
      return undefined;
    }
  }

  /** Converts a token, and then those that waited only for it. It uses no recursion, so a chain may be as long as the theme. */
  function release(first: Waiting): void {
    const ready = [first];
    for (let next = ready.pop(); next; next = ready.pop()) {
      const { token, links } = next;
      waiting.delete(token.path);
      const converted = attempt(token, () => convertToken(token, links, done, report));
      if (!converted) continue;
      done.set(token.path, converted);
      for (const follower of followers.get(token.path) ?? []) if (!--follower.count) ready.push(follower);
      followers.delete(token.path);
    }
  }

  for (const token of tokens.values()) {
    const links = attempt(token, () => link(token));
    if (!links) continue;
    const missing = links.targets.filter((path) => !done.has(path));
    const own = { token, links, count: missing.length };
    for (const path of missing) addTo(followers, path, own);
    if (missing.length) waiting.set(token.path, own);
    else release(own);
  }
  reportStuck(waiting, done, report);
  return done;
}
