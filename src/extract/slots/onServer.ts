import React, { type ReactElement } from "react";
import { addLastAttrs } from "../../bridge/lastAttrs";
import { DEFAULTED } from "../../helpers/attrs/fillDefaults";
import { SHARED, type Channel } from "../../helpers/slots/channel";
import type { ComponentSpec } from "../../helpers/spec/componentSpec";
import type { Foldable } from "../../helpers/spec/renderer";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import type { Props } from "../../styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import type { Reader, Table } from "../runtime/table";
import { FamilyPart, FamilyRoot, type SentPart } from "./clientSlots";

/** A transient prop with the variants that a part wasn't given, each with its default. */
const OPEN = "$sfOpen";
/** The prop that takes a part to `Part`. Any filter of props lets a `data-` name through. */
const HANDOVER = "data-sf-part";

type Filter = NonNullable<ComponentSpec["shouldForwardProp"]>;

const pick = (props: Props, names: string[]): Props =>
  Object.fromEntries(names.map((name) => [name, props[name]]));

const formOf = (mixin: AnyMixin): [Table, ...Reader[]] | undefined => Reflect.get(mixin, "~form") as never;

/** A function that only the server has can't be rendered in a browser. */
const canBeSent = (target: unknown): boolean =>
  typeof target === "string" ||
  (target as { $$typeof?: symbol }).$$typeof === Symbol.for("react.client.reference");

/** The component's own filter took this for its target, so the real target's turn comes here. */
const Part = React.forwardRef(function Part({ [HANDOVER]: handover, ...given }: Props, ref): ReactElement {
  const [part, filter] = handover as [SentPart, Filter];
  const props = pick(
    given,
    Object.keys(given).filter((name) => filter(name, part.target)),
  );
  return React.createElement(FamilyPart, { ...props, "~part": part, ...(ref && { ref }) });
});

/** Takes the place of a part's inheriting. It empties the open variants, so that an outer default can be told from the root's value. */
function openVariants(variantKeys: string[], props: Props): Props {
  const defaulted = (props[DEFAULTED] ?? {}) as Props;
  const names = variantKeys.filter((name) => props[name] === undefined || props[name] === defaulted[name]);
  return { ...pick({}, names), [OPEN]: pick(props, names) };
}

function isStyledBy({ variants, compounds }: Table, name: string): boolean {
  const conditions = [...compounds.flatMap(([, each]) => each), ...variants.flatMap(({ when = [] }) => when)];
  return variants.some(
    (variant, index) =>
      variant.name === name && (variant.classes.some(Boolean) || conditions.some(([each]) => each === index)),
  );
}

function valuesFor([table, ...readers]: [Table, ...Reader[]], props: Props): Props {
  const values = pick(
    props,
    table.variants.flatMap(({ name, reader }) => (reader === undefined ? name : [])),
  );
  readers.forEach((read, index) => {
    try {
      values[`~${index}`] = read(props);
    } catch {
      // It stands in an entry that these props don't choose.
    }
  });
  return values;
}

function finishPart(family: string, part: Foldable, spec: ComponentSpec, mixin: AnyMixin): void {
  const form = formOf(mixin)!;
  const filter = spec.shouldForwardProp!;
  const { target: ownTarget } = part;
  addLastAttrs(part, (props: Props): Props => {
    const target = props.as || ownTarget;
    const defaults = props[OPEN] as Props;
    const lacking = Object.keys(defaults).filter((name) => props[name] === undefined);
    const reaches = (name: string): boolean => name[0] !== "$" && filter(name, target);
    const names = lacking.filter((name) => reaches(name) || isStyledBy(form[0], name));
    const open = pick(defaults, names);
    if (names.length && canBeSent(target)) {
      const sent = {
        family,
        target,
        table: form[0],
        values: valuesFor(form, props),
        open: Object.entries(open),
        forwarded: names.filter(reaches),
      };
      return { as: Part, [HANDOVER]: [sent, filter] };
    }
    if (names.length && process.env.NODE_ENV !== "production") {
      warnOnce(
        mixin,
        "server target",
        () =>
          `createSlots: the part ${form[0].source} can't get ${names.map(quote).join(", ")} from its root, because its target is a ` +
          'Server Component. Give the part those props, or put "use client" in the file of its target.',
      );
    }
    return { ...open, className: spec.classes!({ ...props, ...open }) };
  });
}

function channelFor(family: string): Channel {
  return {
    provide: (variantKeys, rootProps, content) =>
      React.createElement(
        FamilyRoot,
        { family, variantKeys, rootProps: pick(rootProps, variantKeys) },
        content,
      ),
    partSpec: (spec, { variantKeys }) => ({
      ...spec,
      attrs: [...spec.attrs, (props) => openVariants(variantKeys, props)],
      shouldForwardProp: (prop, target) => prop === HANDOVER || spec.shouldForwardProp!(prop, target),
      // Its classes wait for the root's variants.
      classes: () => "",
    }),
    finishPart: (...given) => finishPart(family, ...given),
  };
}

/** In a Server Component, this takes the place of the `sharedFamily` of `index.ts`. */
export function sharedFamily<Mixins extends object>(mixins: Mixins, id: string): Mixins {
  const hasTables = Object.values(mixins).every(formOf);
  return Object.defineProperty({ ...mixins }, SHARED, {
    value: hasTables ? { channel: channelFor(id) } : {},
  });
}
