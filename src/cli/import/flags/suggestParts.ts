import { addTo } from "../../../data/listMaps";
import { textAt } from "../../../files/json";
import type { Report } from "../../../files/problems";
import { asCommand, shellWord } from "../plan/asCommand";
import type { Flags, ModeFlag, Source } from "../plan/plan";
import { modeSlug } from "../source/modeNames";
import { flatten } from "../source/tokenSet";
import type { GroupNode, TreeNode } from "../source/tokenTree";
import { partsAt } from "../source/treeParts";
import { schemeIn, wordsOf } from "../source/words";

/** A group whose members are modes. */
interface Holder {
  group: GroupNode;
  keys: string[];
  modes: string[];
}

// A group with such a name only holds modes, so a token's path loses nothing with it.
const ONLY_HOLDS = /^(colou?r-?)?(schemes?|themes?|modes?|brands)$/i;

// A few light and dark tokens among many others are more likely a light and a dark button.
const LEAST_SHARE = 0.2;

const plainName = (name: string): string => wordsOf(name).join("");

/** The mode that Figma's plugin has noted on a group's first token. */
function statedMode(node: TreeNode | undefined): string | undefined {
  if (node && "children" in node) return statedMode(node.children.values().next().value);
  return textAt(node?.extensions, "com.figma", "mode");
}

function isAlike(one: TreeNode, other: TreeNode): boolean {
  if (!("children" in one) || !("children" in other)) return "children" in one === "children" in other;
  const shared = [...one.children.keys()].filter((key) => other.children.has(key));
  return shared.length * 2 >= Math.min(one.children.size, other.children.size) && shared.length > 0;
}

function modesIn({ children }: GroupNode, keys: string[]): string[] {
  const members = [...children];
  const stated = members.filter(
    ([key, node]) => "children" in node && plainName(statedMode(node) ?? "") === plainName(key),
  );
  if (stated.length > 1) return stated.map(([key]) => key);

  const [light, dark] = ["light", "dark"].map(
    (scheme) => members.find(([key]) => modeSlug(key) === scheme)?.[1],
  );
  const holdsOnlyModes = ONLY_HOLDS.test(keys.at(-1) ?? "");
  const first = light && dark ? light : holdsOnlyModes ? members[0]?.[1] : undefined;
  if (!first) return [];
  // Beside a `main`, a light and a dark colour are shades.
  if (!("children" in first)) return light && dark && children.size === 2 ? [...children.keys()] : [];
  const alike = members.filter(([key, node]) => isAlike(first, node) && (holdsOnlyModes || schemeIn(key)));
  return alike.length > 1 ? alike.map(([key]) => key) : [];
}

function holdersIn(group: GroupNode, keys: string[]): Holder[] {
  const modes = modesIn(group, keys);
  if (modes.length) return [{ group, keys, modes }];
  return [...group.children].flatMap(([key, node]) =>
    "children" in node ? holdersIn(node, [...keys, key]) : [],
  );
}

function flagsFor({ tree, file, tokens }: Source): ModeFlag[] {
  const holders = holdersIn(tree, []);
  const sizeOf = ({ group }: Holder): number => flatten(group).tokens.size;
  const isWorthIt = (): boolean =>
    holders.reduce((sum, each) => sum + sizeOf(each), 0) >= tokens().size * LEAST_SHARE;
  if (!holders.length || !(holders.some(({ group }) => statedMode(group)) || isWorthIt())) return [];
  const byMode = new Map<string, Holder[]>();
  for (const holder of holders) for (const mode of holder.modes) addTo(byMode, mode, holder);
  const modes = [...byMode].sort(
    ([a], [b]) => Number(modeSlug(b) === "light") - Number(modeSlug(a) === "light"),
  );

  const needsNoKeys = holders.length === 1 && ONLY_HOLDS.test(holders[0]!.keys.join(".") || "modes");
  const fitsStar =
    !needsNoKeys &&
    modes.every(
      ([mode, own]) =>
        partsAt(
          tree,
          `*.${mode}`,
          [...byMode.keys()].filter((each) => each !== mode),
        ).length === own.length,
    );
  // Without a star, a token would have no name, and two groups' tokens could meet on one path.
  const isGroup = ({ keys, modes: [mode] }: Holder): boolean =>
    "children" in partsAt(tree, [...keys, mode].join("."))[0]!.node;
  const only = fitsStar ? undefined : holders.find(isGroup);
  return modes.flatMap(([mode, own]) =>
    fitsStar || own.includes(only!)
      ? { name: modeSlug(mode), target: `${file}#${[...(only?.keys ?? ["*"]), mode].join(".")}` }
      : [],
  );
}

/** Gives the command that makes modes of groups such as `schemes.light` and `schemes.dark`. Reading them so would rename their tokens. */
export function suggestParts(sources: Source[], { words = [] }: Flags, { notes }: Report): void {
  const modes = sources.flatMap((source) => (source.isSet ? [] : flagsFor(source)));
  if (modes.length)
    notes.add(
      `some groups look like modes. To read them so, run:\n  npx styled-foundry ${words.map(shellWord).join(" ")} ${asCommand({ modes, axes: [] })}`,
    );
}
