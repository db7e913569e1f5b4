import type { Context } from "react";
import { readContext } from "../../bridge/optionalContext";
import { quote } from "../../messages/quote";
import { whileRendering } from "../../messages/warn";
import type { Props } from "../../styles/pieces";
import { readThrough, type ComponentSpec } from "../spec/componentSpec";

/** A transient prop that carries what the attrs saw to the styles, where a hook is less safe. */
const HAS_ROOT = "$sfHasRoot";

/** The development form of a part's spec. Where the part has no root around it, its warnings say so. */
export function watchPart(
  spec: ComponentSpec,
  context: Context<Props | undefined>,
  familyName: string | undefined,
  rootSlot: string,
): ComponentSpec {
  const root = familyName ? `its root, <${familyName}.${rootSlot}>` : `its root, the slot ${quote(rootSlot)}`;
  const attrs = [...spec.attrs, (): Props => ({ [HAS_ROOT]: !!readContext(context) })];
  return readThrough(
    { ...spec, attrs },
    (read) => (props) =>
      whileRendering({ missingRoot: props[HAS_ROOT] ? undefined : root }, () => read(props)),
  );
}
