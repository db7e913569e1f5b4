import fc from "fast-check";

const AXES = {
  scheme: ["light", "dark", "dim"],
  brand: ["acme", "globex", "initech", "hooli", "wayne"],
  density: ["roomy", "compact"],
  contrast: ["normal", "strong"],
};
export const NAMES = ["t0", "t1", "t2", "t3", "t4", "t5"];

export type Tokens = Record<string, string | number>;
type Modes = Record<string, Tokens>;

/** A property that shows a length, for each of the names. */
export const SIDES = [
  "marginTop",
  "marginLeft",
  "marginRight",
  "marginBottom",
  "paddingTop",
  "paddingLeft",
] as const;

/** Moves each token into the group at its name's index, and makes the aliases follow. */
export function inGroups(tokens: Tokens, groups: string[]) {
  const tree: Record<string, Tokens> = {};
  for (const [name, value] of Object.entries(tokens))
    (tree[groups[+name[1]!]!] ??= {})[name] =
      typeof value === "string" ? value.replace(/t(\d)/, (text, n) => `${groups[n]}.${text}`) : value;
  return tree;
}

const someAxes = fc.shuffledSubarray(Object.entries(AXES), { minLength: 1 });

/** The keys of `modes`: single modes, and combinations that may name a default. */
function keysOf(lists: string[][]) {
  const key = fc
    .shuffledSubarray(lists, { minLength: 1, maxLength: Math.min(3, lists.length) })
    .chain((some) => fc.tuple(...some.map((list) => fc.constantFrom(...list.slice(0, 4)))));
  return fc
    .uniqueArray(key, {
      minLength: 2,
      maxLength: 10,
      size: "max",
      selector: (names) => [...names].sort().join(),
    })
    .map((keys) => keys.map((names) => names.join(" ")));
}

export function randomTheme(valueOf: (index: number, isDefault: boolean) => fc.Arbitrary<string | number>) {
  const tokens = (isDefault: boolean) =>
    Object.fromEntries(NAMES.map((name, index) => [name, valueOf(index, isDefault)]));
  const override = fc
    .subarray(Object.entries(tokens(false)), { maxLength: 3 })
    .chain((some) => fc.record(Object.fromEntries(some)));
  return someAxes.chain((axes) => {
    const lists = axes.map(([, list]) => list);
    const level = fc.shuffledSubarray(lists.flat(), { minLength: 1, maxLength: 2 });
    return fc.record({
      axes: fc.constant(Object.fromEntries(axes)),
      base: fc.record(tokens(true)),
      modes: keysOf(lists).chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, override])))),
      levels: fc.array(level, { minLength: 2, maxLength: 6 }),
    });
  });
}

/** The mode of each axis inside some nested elements. */
export function inForce(lists: string[][], levels: string[][]) {
  return lists.map(
    (list) => levels.flatMap((names) => list.filter((mode) => names.includes(mode))).at(-1) ?? list[0]!,
  );
}

/** The tokens in some modes, worked out from the rules alone. It throws on a circle. */
export function expectedTokens(lists: string[][], base: Tokens, modes: Modes, active: string[]) {
  const strength = (key: string) => {
    const names = key.split(" ");
    return `${names.length}${lists
      .map((list) => +list.some((mode) => names.includes(mode)))
      .reverse()
      .join("")}`;
  };
  const applied = Object.keys(modes)
    .filter((key) => key.split(" ").every((name) => active.includes(name)))
    .sort((a, b) => strength(a).localeCompare(strength(b)));
  const written: Tokens = Object.assign({}, base, ...applied.map((key) => modes[key]));
  const read = (name: string, depth = 0): string => {
    if (depth > NAMES.length) throw new RangeError("circle");
    return String(written[name]).replace(/\{(\w+)\}/g, (_, target: string) => read(target, depth + 1));
  };
  return NAMES.map((name) => read(name));
}
