import type { Context } from "react";
import { readContext } from "../../bridge/optionalContext";
import { quote } from "../../messages/quote";
import { warnOnce, whileRendering } from "../../messages/warn";
import type { Props } from "../../styles/pieces";
import { DEFINITION, type AnyMixin } from "../../variants/mixin/createMixin";
import { readThrough, type ComponentSpec } from "../spec/componentSpec";

/** A transient prop that carries what the attrs saw to the styles, where a hook is less safe. */
const HAS_ROOT = "$sfHasRoot";

const rootName = (familyName: string | undefined, rootSlot: string): string =>
  familyName ? `its root, <${familyName}.${rootSlot}>` : `its root, the slot ${quote(rootSlot)}`;

/** The development form of a part's spec. Where the part has no root around it, its warnings say so. */
export function watchPart(
  spec: ComponentSpec,
  context: Context<Props | undefined>,
  familyName: string | undefined,
  rootSlot: string,
): ComponentSpec {
  const root = rootName(familyName, rootSlot);
  const attrs = [...spec.attrs, (): Props => ({ [HAS_ROOT]: !!readContext(context) })];
  return readThrough(
    { ...spec, attrs },
    (read) => (props) =>
      whileRendering({ missingRoot: props[HAS_ROOT] ? undefined : root }, () => read(props)),
  );
}

/** Whether a variant changes a mixin's styles. One that has only its classes might. */
function isStyledBy({ [DEFINITION]: definition, variantKeys }: AnyMixin, name: string): boolean {
  const index = variantKeys.indexOf(name);
  return (
    !definition ||
    definition.entries[index]!.some((entry) => entry().length) ||
    definition.compounds.some(
      ({ entry, conditions }) => conditions.some(([each]) => each === index) && entry().length,
    )
  );
}

/** Gives the development form of each slot of a family that has no channel. A part warns where it lacks what a root was given. */
export function watchLoneSlots(
  familyName: string | undefined,
  rootSlot: string,
): (spec: ComponentSpec, slot: string, mixin: AnyMixin) => ComponentSpec {
  const givenToRoot = new Set<string>();
  return (spec, slot, mixin) => {
    function check(props: Props): Props {
      for (const name of mixin.variantKeys) {
        const value = props[name];
        if (slot === rootSlot && value !== undefined && value !== mixin.defaultVariants[name])
          givenToRoot.add(name);
        if (slot === rootSlot || value !== undefined || !givenToRoot.has(name) || !isStyledBy(mixin, name))
          continue;
        warnOnce(
          mixin,
          `lone ${name}`,
          () =>
            `createSlots: in a Server Component, the slot ${quote(slot)} can't get ${quote(name)} from ${rootName(familyName, rootSlot)}. ` +
            "Give it to the part too, or extract the family with the inPlace option of extractStyles.",
        );
      }
      return {};
    }
    return { ...spec, attrs: [check, ...spec.attrs] };
  };
}
