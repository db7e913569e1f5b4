import type { CheckedTheme } from "../../defined/checkTheme";
import { createValuesWith } from "../../defined/createRaw";
import { createResolver } from "../../model/createResolver";
import type { Assignments, IndexNode } from "../../model/tokenModel";
import { orderModeKeys } from "../../modes/createAxes";
import type { ModeSettings } from "../../modes/settings";
import { AS_GIVEN, type Change, type MergedTheme } from "../../defined/overrideForm";

/** What an override says, to lay over its theme. */
export interface Layer {
  /** The theme's settings, with any key of `modes` that only the override has. */
  settings: ModeSettings;
  /** By the key of `modes`, or `AS_GIVEN`. */
  assignments: Map<string, Assignments>;
}

export function layerOf({ model, settings }: CheckedTheme, changes: Change[]): Layer {
  const assignments: Layer["assignments"] = new Map();
  for (const { key, keys, value } of changes) {
    const node = keys.reduce<IndexNode>((group, name) => group.children!.get(name)!, model.root);
    assignments.set(key, (assignments.get(key) ?? new Map()).set(node.token, model.assign(node, value)));
  }
  const added = [...assignments.keys()].filter((key) => key !== AS_GIVEN && !model.modes.has(key));
  const modeKeys = added.length
    ? orderModeKeys(settings.axes, [...model.modes.keys(), ...added])
    : settings.modeKeys;
  return { settings: { ...settings, modeKeys }, assignments };
}

export function mergeChanges(house: CheckedTheme, changes: Change[]): MergedTheme {
  const { settings, assignments } = layerOf(house, changes);
  const merge = (key: string, given?: Assignments): Assignments =>
    new Map([...(given ?? []), ...(assignments.get(key) ?? [])]);
  const model = {
    ...house.model,
    defaults: merge(AS_GIVEN, house.model.defaults),
    modes: new Map(settings.modeKeys.map(({ key }) => [key, merge(key, house.model.modes.get(key))])),
  };
  const resolver = createResolver(model);
  return { settings, model, resolver, valuesWith: createValuesWith(model, resolver) };
}
