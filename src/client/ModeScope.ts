import {
  createElement,
  forwardRef,
  useCallback,
  useContext,
  useMemo,
  useState,
  type ComponentPropsWithRef,
  type ElementType,
  type ReactElement,
} from "react";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { warnOnce } from "../messages/warn";
import { overrideFormOf } from "../theme/defined/overrideForm";
import { settingsOf, splitModes } from "../theme/modes/settings";
import type { AxisLists, ModeList, ModesByAxis } from "../theme/modes/themeTypes";
import { warnOfUnknownAxes } from "../theme/modes/unknownAxes";
import { lostModes } from "./modes/ancestors";
import { nestModes } from "./modes/nestModes";
import { overridesIn, ScopeContext, ScopeListContext } from "./modes/ScopeContext";

/** The props of `ModeScope`. */
export type ModeScopeProps<
  Mode extends string = string,
  Axes extends AxisLists = AxisLists,
  As extends ElementType = "div",
> = {
  /** The result of `defineTheme`, or of `overrideTheme` to apply its values here. */
  theme: { readonly modeNames: readonly Mode[]; readonly axes?: Axes };
  /** One or more modes, or a mode per axis. The other axes stay as they are around it. */
  mode?: NoInfer<ModeList<Mode> | ModesByAxis<Axes>> | undefined;
  as?: As | undefined;
} & Omit<ComponentPropsWithRef<As>, "theme" | "mode" | "as">;

/**
 * Renders an island, which is an element in other modes than the page around it. A bare `data-mode` attribute
 * does that too, but only a `ModeScope` is seen by `useModeProps` and `useTokens`. Given an override as its `theme`,
 * it applies that to its element alone.
 *
 * @example
 * ```tsx
 * import { ModeScope } from "styled-foundry/client";
 * import { appTheme } from "./appTheme";
 *
 * export default () => <ModeScope theme={appTheme} mode="dark" />; // <div data-mode="dark"></div>
 * ```
 *
 * @see The manual: docs/islands.md
 */
export const ModeScope = /* @__PURE__ */ forwardRef(function ModeScope(
  { theme, mode, as = "div", ...props }: Omit<ModeScopeProps, "ref">,
  ref,
): ReactElement {
  const settings = settingsOf(theme) ?? fail("ModeScope", "pass the result of defineTheme as `theme`.");
  const { attribute, modeNames } = settings;
  const names = splitModes(mode);
  const unknown = names.find((name) => !modeNames.includes(name));
  if (unknown && process.env.NODE_ENV !== "production")
    warnOnce(settings, unknown, () => `ModeScope: there is no mode ${quote(unknown)}. ${oneOf(modeNames)}`);
  if (typeof mode === "object" && process.env.NODE_ENV !== "production")
    warnOfUnknownAxes("ModeScope", settings, mode);

  const own = names.join(" ");
  const outer = useContext(ScopeContext);
  const outerList = useContext(ScopeListContext);
  const override = overrideFormOf(theme);
  const { id, style } = override?.scope(outerList.length, props.nonce) ?? {};
  const overrideAttribute = override?.attribute;
  const scopes = useMemo(
    () => ({
      ...outer,
      ...(own && { [attribute]: nestModes(settings, [outer[attribute], own]) }),
      ...(overrideAttribute && { [overrideAttribute]: id! }),
    }),
    [settings, attribute, outer, own, overrideAttribute, id],
  );
  const list = useMemo(
    () => [...outerList, { attribute, modes: own, override }],
    [outerList, attribute, own, override],
  );
  // In a portal, the scopes around this one aren't among its ancestors. It then carries their modes itself.
  const [lost, setLost] = useState("");
  const around = outer[attribute];
  const onElement = useCallback(
    (element: Element | null) => {
      if (element) setLost(lostModes(element, attribute, around));
      // React 19 takes what a ref returns as its cleanup.
      if (typeof ref === "function") return ref(element);
      if (ref) ref.current = element;
    },
    [attribute, around, ref],
  );
  const given = (props as Record<string, string | undefined>)[attribute];
  const element = createElement(as, {
    ...props,
    // Repeating an outer override changes nothing, and brings it into a portal.
    ...Object.fromEntries(overridesIn(scopes)),
    ...(override && { nonce: undefined }),
    // A scope with none around it has nothing to look for, so its target needn't take a ref.
    ref: around ? onElement : ref,
    [attribute]: nestModes(settings, [around && lost, given, own]) || undefined,
  });
  const listed = createElement(ScopeListContext.Provider, { value: list }, element);
  return createElement(ScopeContext.Provider, { value: scopes }, style, listed);
}) as <Mode extends string, Axes extends AxisLists = Record<never, never>, As extends ElementType = "div">(
  props: ModeScopeProps<Mode, Axes, As>,
) => ReactElement;
