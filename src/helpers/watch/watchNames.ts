import { quote } from "../../messages/quote";
import { warnOnce, whileRendering } from "../../messages/warn";
import type { Props } from "../../styles/pieces";
import { stableId, type ComponentSpec } from "../spec/componentSpec";
import type { Named } from "./checkOrder";

/** What is remembered of the latest component that took an id. */
interface Holder {
  /** Its tag and its variants' names. */
  shape: string;
  /** Whether the code that defined it is still running. A hot reload always comes later than that. */
  isFresh: boolean;
  /** Whether a hot reload defined it. One reload may run a module twice, as Turbopack does. */
  isReloaded: boolean;
  hasRendered: boolean;
}

// styled-components gives such a name to a component that has none.
const GENERATED_NAME = /^(styled\.|Styled\()/;

const holders = /* @__PURE__ */ new Map<string, Holder>();

function reportSharedName(holder: Holder, spec: ComponentSpec): void {
  warnOnce(
    holder,
    "name",
    () =>
      `two components are named ${quote(spec.componentId ?? spec.displayName)}, so they share one class, ` +
      "and a selector for one matches both. Give each a displayName or a componentId of its own.",
  );
}

/** Takes an id, and gives the check for each render. */
function claim(id: string, target: unknown, spec: ComponentSpec): () => void {
  const shape = `${typeof target === "string" ? target : "component"} ${spec.variantKeys?.join()}`;
  const earlier = holders.get(id);
  const isReloaded = !!earlier && (!earlier.isFresh || earlier.isReloaded);
  const holder = { shape, isFresh: true, isReloaded, hasRendered: false };
  if (earlier && !isReloaded) reportSharedName(holder, spec);
  holders.set(id, holder);
  void Promise.resolve().then(() => (holder.isFresh = false));

  return () => {
    holder.hasRendered = true;
    // After a hot reload the earlier component is replaced. One of another shape that still renders is no earlier version.
    const latest = holders.get(id)!;
    if (latest.hasRendered && latest.shape !== shape) reportSharedName(latest, spec);
  };
}

/** Builds a component for development. Its warnings name it, and it reports a name that is taken. */
export function watchNames(
  spec: ComponentSpec,
  target: unknown,
  build: (spec: ComponentSpec) => Named,
  onRender?: (props: Props) => void,
): Named {
  const id = stableId(spec);
  const checkName = id ? claim(id, target, spec) : undefined;

  function watch<Result>(step: (props: Props) => Result): (props: Props) => Result {
    return (props) => {
      checkName?.();
      onRender?.(props);
      const name = component.displayName ?? "";
      return whileRendering({ name: GENERATED_NAME.test(name) ? undefined : name }, () => step(props));
    };
  }

  const component: Named = build({
    ...spec,
    attrs: spec.attrs.map(watch),
    sharedStyles: spec.sharedStyles && watch(spec.sharedStyles),
    styles: spec.styles && watch(spec.styles),
    classes: spec.classes && watch(spec.classes),
  });
  return component;
}
