import type { Context } from "react";
import { readContext } from "../../bridge/optionalContext";
import { keepsGivenUndefined } from "../../bridge/versions";
import type { Props } from "../../styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { DEFAULTED, fillDefaults } from "../attrs/fillDefaults";
import { readThrough, type ComponentSpec } from "../spec/componentSpec";
import { staysOffTarget } from "./staysOffTarget";

/** Makes a component a family's part, which takes the variants that it isn't given from its root. */
export function partSpec(
  spec: ComponentSpec,
  mixin: AnyMixin,
  context: Context<Props | undefined>,
): ComponentSpec {
  const inherit = (props: Props): Props => fillDefaults(props, readContext(context) ?? {});
  const mayStayOff = mixin.variantKeys.filter((name) => staysOffTarget(name, false));
  if (!mayStayOff.length && !keepsGivenUndefined()) return { ...spec, attrs: [...spec.attrs, inherit] };

  function holdBack(props: Props): Props {
    const held = mayStayOff.filter((name) => staysOffTarget(name, (props[DEFAULTED] as Props)[name]));
    return Object.fromEntries(held.map((name) => [name, undefined]));
  }

  // A value that a given `undefined` keeps from the target mustn't style it either.
  const reachesTarget = (name: string): boolean => spec.shouldForwardProp!(name, undefined);

  /** The props with the inherited values that they lack: those held back, and those that a given `undefined` kept out. */
  function withInherited(props: Props): Props {
    const lacking = Object.entries(props[DEFAULTED] as Props).filter(
      ([name, value]) => props[name] === undefined && (staysOffTarget(name, value) || !reachesTarget(name)),
    );
    return lacking.length ? { ...props, ...Object.fromEntries(lacking) } : props;
  }

  return readThrough(
    { ...spec, attrs: [...spec.attrs, inherit, holdBack] },
    (read) => (props) => read(withInherited(props)),
  );
}
