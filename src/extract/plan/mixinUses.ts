import { holderNamed, type Holder } from "../analyse/holders";
import { behindAliases, toolkitPathOf } from "../analyse/toolkitUses";
import { originOf } from "../modules/origins";
import type { Project } from "../modules/Project";
import { attempt } from "../sheet/read/NotStatic";
import { callOf, isCall, type Node } from "../syntax/nodes";
import { referenceAt, type Script } from "../syntax/outline";
import type { Reference } from "../syntax/readNames";
import {
  companionsOf,
  extractStylesAs,
  sharedForm,
  type Companions,
  type Extracted,
} from "./definition/extractHolder";
import { isMixin } from "./definition/heldValues";
import { runWithNeeds, type Planner } from "./definition/planner";
import { formOf, type Form } from "./definition/readerCode";

/** A mixin that some code names only for its classes or its statics. Its table can stand in, and its styles leave the bundle. */
export interface MixinUse extends Extracted {
  node: Node;
  form: Form;
  /** The holder whose classes it has. With none, they are its own. */
  home?: Holder;
  /** Absent where only the statics are read. */
  companions?: Companions;
}

const STATIC = /^(splitVariantProps|variantKeys|variantMap|defaultVariants)$/;

function namedMixin(
  project: Project,
  script: Script,
  reference: Reference,
): { node: Node; needsClasses: boolean } | undefined {
  const at = reference.path.findIndex((key) => STATIC.test(key));
  if (at >= 0) {
    const origin = behindAliases(project, originOf(project, script, reference));
    const isHeld = origin.kind === "binding" && holderNamed(project, origin.script, origin.name);
    return isHeld ? { node: reference.chain[at]!, needsClasses: false } : undefined;
  }
  const call = callOf(reference.chain.at(-1)!);
  const [first] =
    isCall(call) && toolkitPathOf(project, script, reference)?.join() === "classNames" ? call.arguments : [];
  return first && referenceAt(script, first) ? { node: first, needsClasses: true } : undefined;
}

export function mixinUsesOf(planner: Planner, script: Script): MixinUse[] {
  const named = script.references.flatMap(
    (reference) => namedMixin(planner.project, script, reference) ?? [],
  );
  return named.flatMap(({ node, needsClasses }) => {
    const found = attempt(() =>
      runWithNeeds(planner, script, [node], (needs): { use?: MixinUse } => {
        const mixin = needs.realm.evaluate(script, node);
        if (!isMixin(mixin)) return {};
        const { name, path } = referenceAt(script, node) ?? { name: "mixin", path: [] };
        const extracted =
          sharedForm(planner, needs, mixin) ??
          extractStylesAs(planner, needs, mixin, script, [name, ...path].join("."));
        const companions = needsClasses ? companionsOf(planner, needs, extracted.readsTheme) : undefined;
        return {
          use: {
            ...extracted,
            node,
            form: formOf(extracted.styles, script),
            ...(companions && { companions }),
          },
        };
      }),
    );
    // The mixin itself has its classes too, wherever it could be extracted.
    return (found.reason === undefined && found.use) || [];
  });
}
