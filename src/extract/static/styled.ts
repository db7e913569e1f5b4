import type { ComponentSpec } from "../../helpers/spec/componentSpec";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { Extracted } from "../../variants/mixin/extracted";
import { recipeOf } from "./renderer/componentOf";
import { foldedComponent } from "./renderer/createComponent";

/** What `styled(target)` gives. The styles that it is called with are in the stylesheet already. */
function factoryFor(target: unknown, spec: ComponentSpec): () => object {
  if (!target) fail("styled", `the target must be a tag or a component, not ${quote(target)}.`);
  return Object.assign(() => foldedComponent(target, spec), {
    attrs: (step: ComponentSpec["attrs"][0]) => factoryFor(target, { ...spec, attrs: [...spec.attrs, step] }),
    withConfig: (config: object) => factoryFor(target, { ...spec, ...config }),
  });
}

export const styled = /* @__PURE__ */ new Proxy((target: unknown) => factoryFor(target, { attrs: [] }), {
  get: (own, key) => (typeof key === "symbol" || key in own ? Reflect.get(own, key) : own(key)),
});

export const isStyledComponent = (value: unknown): boolean => !!recipeOf(value);

/** Gives a template's component its classes, as text or as an extracted mixin. A compiler plugin may have changed its id. */
export function compiledComponent(component: object, id: string, classes: string | Extracted = ""): object {
  const recipe = recipeOf(component)!;
  if (typeof classes !== "string") recipe.choosers.push(classes["~classNames"]!);
  const names = [...recipe.className.split(" "), id, typeof classes === "string" ? classes : ""];
  recipe.className = [...new Set(names)].join(" ").trim();
  return component;
}
