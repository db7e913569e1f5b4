import { useLayoutEffect, type ComponentType, type ReactElement, type ReactNode } from "react";
import { fail } from "../messages/fail";
import { modeOn, settingsOf, splitModes, type ModeSettings } from "../theme/modes/settings";
import type { AxisLists } from "../theme/modes/themeTypes";
import { SETS_MODES } from "./addonKeys";

/** The part of a Storybook preview that switches modes. `Global` is the name of each switch. */
export interface ModeToolbar<Global extends string = "mode"> {
  globalTypes: {
    [Name in Global]: {
      description: string;
      toolbar: { title: string; icon: "mirror"; items: string[]; dynamicTitle: boolean };
    };
  };
  initialGlobals: { [Name in Global]: string };
  decorators: ((Story: ComponentType, context: { globals: Record<string, unknown> }) => ReactElement)[];
}

interface StoryContext {
  globals: Record<string, unknown>;
  /** The toolbar's, without those that the story pins. */
  userGlobals?: Record<string, unknown>;
  viewMode?: string;
}

const ISLAND = { padding: 16, background: "Canvas", color: "CanvasText" };

// On a docs page, many stories share one <html>. None removes the attribute, since others may still need it.
function PageMode({
  attribute,
  mode,
  children,
}: {
  attribute: string;
  mode: string;
  children: ReactNode;
}): ReactNode {
  useLayoutEffect(() => document.documentElement.setAttribute(attribute, mode), [attribute, mode]);
  return children;
}

/** The axes' names, or `mode` where there are none, or where the type doesn't tell. */
type GlobalOf<Axes> = keyof Axes extends never
  ? "mode"
  : string extends keyof Axes
    ? "mode"
    : keyof Axes & string;

/** With axes, a story's `mode` beats the switches on the axes that it names. */
function modeFrom({ axes, modeNames }: ModeSettings, globals: Record<string, unknown>): string {
  if (!axes.length) return String(globals.mode || modeNames[0]);
  const namesIn = (global: string): string[] => splitModes(String(globals[global] ?? ""));
  return axes
    .map((axis) => modeOn(axis, namesIn("mode")) ?? modeOn(axis, namesIn(axis.name)) ?? axis.modes[0])
    .join(" ");
}

/**
 * Adds switches for a theme's modes to Storybook's toolbar, and mounts the theme's stylesheet. Each axis gets
 * a Storybook global of the same name. A theme with no axes gets one global, named `mode`.
 *
 * @example
 * ```ts
 * import { modeToolbar } from "styled-foundry/storybook";
 * import { appTheme } from "./appTheme";
 *
 * // This is the default export of .storybook/preview.ts.
 * export default { ...modeToolbar(appTheme) };
 * ```
 *
 * @see The manual: docs/storybook.md#add-a-mode-switch
 */
export function modeToolbar<Axes extends AxisLists = Record<never, never>>(theme: {
  readonly GlobalStyle: ComponentType;
  readonly axes?: Axes;
}): ModeToolbar<GlobalOf<Axes>>;
export function modeToolbar(theme: { readonly GlobalStyle: ComponentType }): ModeToolbar<string> {
  const settings =
    settingsOf(theme) ?? fail("modeToolbar", "pass the result of defineTheme, not its `theme`.");
  const switches = settings.axes.length ? settings.axes : [{ name: "mode", modes: settings.modeNames }];

  function withModes(Story: ComponentType, { globals, userGlobals, viewMode }: StoryContext): ReactElement {
    const own = modeFrom(settings, globals);
    // On a docs page, a story that pins its modes must leave the others alone.
    const page = viewMode === "docs" && userGlobals ? modeFrom(settings, userGlobals) : own;
    return (
      <PageMode attribute={settings.attribute} mode={page}>
        <theme.GlobalStyle />
        {own === page ? (
          <Story />
        ) : (
          <div {...{ [settings.attribute]: own }} style={ISLAND}>
            <Story />
          </div>
        )}
      </PageMode>
    );
  }

  return {
    globalTypes: Object.fromEntries(
      switches.map(({ name, modes }) => {
        const title = name.replace(/^./u, (letter) => letter.toUpperCase());
        const toolbar = { title, icon: "mirror" as const, items: [...modes], dynamicTitle: true };
        return [name, { description: `The theme's ${name}`, toolbar }];
      }),
    ),
    initialGlobals: Object.fromEntries(switches.map(({ name, modes }) => [name, modes[0]])),
    decorators: [Object.assign(withModes, { [SETS_MODES]: true })],
  };
}
