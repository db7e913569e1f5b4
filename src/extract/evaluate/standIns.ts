import { createSlots } from "../../helpers/createSlots";
import { stableId, type NameOptions } from "../../helpers/spec/componentSpec";
import { withVariants } from "../../helpers/withVariants";
import type { Site } from "../analyse/sites";
import type { Node } from "../syntax/nodes";
import type { Refuse } from "./outside";
import { inDevelopmentForm } from "./toolkit";

type Evaluate = (node: Node) => unknown;

const STAND_IN = Symbol();

// styled-components and the toolkit look for these on any interpolation.
const PROBED = /^(then|constructor|getName|toJSON|prototype|~\w+)$/;

/** A component that has only its class. `statics` makes the rest that it is known to have, once some code asks. */
function standIn(id: string, name: string, refuse: Refuse, statics: () => object = () => ({})): object {
  const known = {
    [STAND_IN]: true,
    $$typeof: Symbol.for("react.forward_ref"),
    styledComponentId: id,
    toString: () => `.${id}`,
  };
  return new Proxy(known, {
    get(own, key) {
      if (key in own || typeof key === "symbol" || PROBED.test(key)) return Reflect.get(own, key);
      return /[vV]ariant/.test(key) && key in statics()
        ? Reflect.get(statics(), key)
        : refuse(`it reads ${name}.${key}`);
    },
  });
}

/** The options of a toolkit component as the page gives them: a component with no name gets its site's id. */
export function optionsOf(
  { options, id }: Site,
  evaluate: Evaluate,
): { options: NameOptions; isNamed: boolean } {
  const given = (options && evaluate(options)) as NameOptions | undefined;
  const isNamed = !!stableId(given ?? {});
  return { options: isNamed ? given! : { ...given, componentId: id }, isNamed };
}

/** What a toolkit site makes of a plain tag. It throws where the site's own call would. */
export function rehearse(site: Site, evaluate: Evaluate): object {
  const { options } = optionsOf(site, evaluate);
  const mixins = evaluate(site.styles[0]!) as never;
  const tags = Object.fromEntries(Object.keys(mixins ?? {}).map((slot) => [slot, "div"])) as never;
  // A page gives this call's warnings too, and here each name would seem to be taken twice.
  return inDevelopmentForm([], () =>
    site.maker === "createSlots" ? createSlots(mixins, tags, options) : withVariants("div", mixins, options),
  );
}

/** What a site gives to the code around it. Neither its target nor its template runs, unless that code needs them. */
export function standInFor(site: Site, evaluate: Evaluate, refuse: Refuse): object {
  const { maker, name, id, wraps } = site;
  if (maker === "styled") return standIn(id, name, refuse);
  if (maker === "createSlots") {
    const slots = Object.entries(rehearse(site, evaluate) as Record<string, { styledComponentId: string }>);
    return Object.fromEntries(
      slots.map(([slot, made]) => [
        slot,
        standIn(made.styledComponentId, `${name}.${slot}`, refuse, () => made),
      ]),
    );
  }
  const ownId = stableId(optionsOf(site, evaluate).options)!;
  if (maker === "withVariants") return standIn(ownId, name, refuse, () => rehearse(site, evaluate));
  if (maker === "withContainer") return standIn(ownId, name, refuse);

  // Around a plain component, `withAttrs` makes no styled one. Only a selector needs to know which it is.
  const target = (): unknown => evaluate(wraps[0]!);
  const isStyled = (): boolean => typeof target() === "string" || STAND_IN in Object(target());
  return new Proxy(
    standIn(ownId, name, refuse, () => Object(target()) as object),
    {
      get: (own, key) =>
        /^(styledComponentId|toString)$/.test(String(key)) && !isStyled()
          ? refuse(`it selects ${name}, which is no styled component`)
          : Reflect.get(own, key),
    },
  );
}
