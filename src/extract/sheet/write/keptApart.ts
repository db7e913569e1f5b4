import { BRACKETS, scanner } from "../../../css/scanner";
import { withInitialBackground } from "./minifierProof";
import type { NamedRule } from "./writeRules";

// Lightning CSS changes the meaning of some rules that have one selector. It drops an earlier rule where a later one sets the same
// properties, though the earlier one is important or a fallback. It folds `translate`, `rotate` and `scale` into `transform`.
// It leaves rules alone whose selectors are spelt differently.

const MATCHES_ALL = ":where(*)";

const SEMICOLON = scanner(/\\./, BRACKETS, /;/);
const SINGLE_TRANSFORM = /^(translate|rotate|scale):/;

function declarationsOf(text: string): string[] {
  const ends = [...text.matchAll(SEMICOLON)].flatMap(({ 0: mark, index }) => (mark === ";" ? index + 1 : []));
  return ends.map((end, at) => text.slice(ends[at - 1] ?? 0, end));
}

/** Whether one block has `transform` beside `translate`, `rotate` or `scale`. */
export function mixesTransforms(css: string): boolean {
  return css
    .split("}")
    .some(
      (block) =>
        /(^|[;{])(-webkit-)?transform:/.test(block) && /(^|[;{])(translate|rotate|scale):/.test(block),
    );
}

function splitTransforms(rule: NamedRule): NamedRule[] {
  if (!mixesTransforms(rule.declarations)) return [rule];
  const all = declarationsOf(rule.declarations);
  return [false, true].map((isSingle) => ({
    ...rule,
    declarations: all.filter((each) => SINGLE_TRANSFORM.test(each) === isSingle).join(""),
  }));
}

/** The same rules, where each that sets a property again has a selector of its own. */
export function keptApart(rules: NamedRule[]): NamedRule[] {
  const earlier = new Map<string, { names: Set<string>; repeats: number }>();
  return rules.flatMap(splitTransforms).map((rule) => {
    const key = [rule.className, ...rule.atRules, ...rule.selectors].join("\n");
    const known = earlier.get(key) ?? { names: new Set(), repeats: 0 };
    earlier.set(key, known);
    const declarations = declarationsOf(rule.declarations).map(withInitialBackground);
    const names = declarations.map((each) =>
      SINGLE_TRANSFORM.test(each) ? "transform" : /^(?:-\w+-)?([^:]*)/.exec(each)![1]!,
    );
    if (names.some((name) => known.names.has(name))) known.repeats++;
    for (const name of names) known.names.add(name);
    return { ...rule, declarations: declarations.join(""), spelling: MATCHES_ALL.repeat(known.repeats) };
  });
}
