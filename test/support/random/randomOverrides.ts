import fc from "fast-check";
import { expectedTokens, inForce, NAMES, randomTheme, type Tokens } from "./randomThemes";

// A scene is a theme, some overrides of it, and a page of elements that each lie inside the one before.

/** A tool may respell a variable, so each token is read through a property that takes a whole number. */
export const PROPERTIES = ["order", "z-index", "flex-grow", "flex-shrink", "column-count", "tab-size"];

type Modes = Record<string, Tokens>;

export interface Step {
  /** An island is a bare attribute. A portal spreads `useModeProps`. */
  kind: "island" | "scope" | "portal" | "scope in portal" | "shadow" | "frame";
  names: string[];
  /** The place of a scope's override. With none, it has the theme itself. */
  override?: number | undefined;
}

export interface Scene {
  axes: Record<string, string[]> | undefined;
  base: Tokens;
  modes: Modes;
  overrides: { tokens: Tokens; modes: Modes }[];
  onPage: number | undefined;
  onHtml: string[];
  steps: Step[];
  isOwnSheetFirst: boolean;
}

const LIST = ["dark", "compact", "ocean"];

const number = fc.integer({ min: 1, max: 999 });
const upTo = (count: number) =>
  count
    ? fc.oneof(
        number,
        fc.nat(count - 1).map((target) => `{t${target}}`),
      )
    : number;
const sorted = (key: string) => key.split(" ").sort().join(" ");
const respelled = (modes: Modes) =>
  Object.fromEntries(Object.entries(modes).map(([key, tokens]) => [sorted(key), tokens]));

/** The arguments of `defineTheme`, with an override merged into them. */
export function mergedArguments({ base, modes }: Scene, override: Scene["overrides"][number] | undefined) {
  const [house, own] = [respelled(modes), respelled(override?.modes ?? {})];
  const keys = Object.keys({ ...house, ...own });
  return {
    base: { ...base, ...override?.tokens },
    modes: Object.fromEntries(keys.map((key) => [key, { ...house[key], ...own[key] }])),
  };
}

/** The tokens on the page, and then inside each step, worked out from the rules alone. */
export function expectedInScene(scene: Scene, system = "light") {
  const lists = Object.values(scene.axes ?? {});
  const onHtml = scene.axes ? [[system], scene.onHtml] : [scene.onHtml.length ? scene.onHtml : [system]];
  return [undefined, ...scene.steps].map((_, depth) => {
    const steps = scene.steps.slice(0, depth);
    const place = steps.flatMap(({ override }) => override ?? []).pop() ?? scene.onPage;
    const { base, modes } = mergedArguments(scene, scene.overrides[place!]);
    const levels = [...onHtml, ...steps.map(({ names }) => names)];
    if (scene.axes) return expectedTokens(lists, base, modes, inForce(lists, levels));
    const applied = levels.reduce(
      (outer, names) => [
        ...(names.includes("light") ? [] : outer),
        ...LIST.filter((name) => names.includes(name)),
      ],
      [],
    );
    return expectedTokens([], Object.assign({}, base, ...applied.map((name) => modes[name])), {}, []);
  });
}

function hasNoCircle({ axes, base, modes }: Pick<Scene, "axes" | "base" | "modes">) {
  const lists = Object.values(axes!);
  const all = lists.reduce<string[][]>(
    (some, list) => some.flatMap((names) => list.map((name) => [...names, name])),
    [[]],
  );
  try {
    return all.every((active) => expectedTokens(lists, base, modes, active));
  } catch {
    return false;
  }
}

export function randomScene(kinds: Step["kind"][]): fc.Arbitrary<Scene> {
  return fc.constantFrom("axes", "axes", "tangled", "list").chain((shape) => {
    // In a tangled theme, a mode's alias may point anywhere. An override's then stay out of it, since they could be refused.
    const themes = randomTheme((index, isDefault) =>
      shape === "tangled" && !isDefault ? fc.oneof(number, upTo(NAMES.length)) : upTo(index),
    ).filter(hasNoCircle);
    const someTokens = fc
      .subarray(NAMES, { maxLength: 3 })
      .chain((names) =>
        fc.record(Object.fromEntries(names.map((name) => [name, upTo(shape === "tangled" ? 0 : +name[1]!)]))),
      );

    return themes.chain((theme) => {
      const isList = shape === "list";
      const lists = Object.values(theme.axes);
      const names = fc.shuffledSubarray(isList ? ["light", ...LIST] : lists.flat(), { maxLength: 2 });
      const anyKey = fc
        .shuffledSubarray(lists, { minLength: 1, maxLength: Math.min(2, lists.length) })
        .chain((some) => fc.tuple(...some.map((list) => fc.constantFrom(...list))))
        .map((some) => some.join(" "));
      const key = isList
        ? fc.constantFrom(...LIST)
        : fc.oneof(anyKey, fc.constantFrom(...Object.keys(theme.modes)));
      const modes = fc.uniqueArray(fc.tuple(key, someTokens), {
        maxLength: 3,
        selector: ([each]) => sorted(each),
      });
      const override = fc.option(fc.nat(2), { nil: undefined, freq: 3 });
      const step = fc.constantFrom(...kinds).chain((kind) =>
        fc.record({
          kind: fc.constant(kind),
          names: /island|scope/.test(kind) ? names : fc.constant([]),
          override: kind.includes("scope") ? override : fc.constant(undefined),
        }),
      );
      return fc.record({
        axes: fc.constant(isList ? undefined : theme.axes),
        base: fc.constant(theme.base),
        modes: fc.constant(
          isList
            ? Object.fromEntries(LIST.map((name, index) => [name, Object.values(theme.modes)[index] ?? {}]))
            : theme.modes,
        ),
        overrides: fc.array(fc.record({ tokens: someTokens, modes: modes.map(Object.fromEntries) }), {
          minLength: 3,
          maxLength: 3,
        }),
        onPage: override,
        onHtml: names,
        steps: fc.array(step, { minLength: 3, maxLength: 7 }).map((steps) => reachable(steps, isList)),
        isOwnSheetFirst: fc.boolean(),
      });
    });
  });
}

/**
 * Leaves out what modes don't promise, with or without an override. A portal can't take a bare attribute along. And with
 * no axes, one attribute can't say in which order several modes were nested.
 */
function reachable(steps: Step[], isList: boolean) {
  return steps.filter(({ kind }, index) => {
    const before = steps.slice(0, index);
    const isLeaving = kind !== "island" && kind !== "scope";
    if (isLeaving && isList && before.some(({ names }) => names.length)) return false;
    return !kind.includes("portal") || before.every((each) => /scope|portal/.test(each.kind));
  });
}
