import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import {
  Fragment,
  useEffect,
  useState,
  type ComponentType,
  type PropsWithChildren,
  type ReactElement,
} from "react";
import { GLOBALS_UPDATED } from "storybook/internal/core-events";
import { themes } from "storybook/theming";
import { SETS_MODES } from "../../storybook/addonKeys";

type Props = PropsWithChildren<DocsContainerProps>;
type Globals = Record<string, unknown>;
type Decorator = (story: ComponentType, context: { globals: Globals }) => ReactElement;

function useGlobals({ channel }: Props["context"]): Globals {
  const [globals, setGlobals] = useState<Globals>(() => channel.last(GLOBALS_UPDATED)?.[0].userGlobals ?? {});
  useEffect(() => {
    const update = ({ userGlobals }: { userGlobals: Globals }): void => setGlobals(userGlobals);
    channel.on(GLOBALS_UPDATED, update);
    return () => channel.off(GLOBALS_UPDATED, update);
  }, [channel]);
  return globals;
}

const isPageDark = (): boolean => getComputedStyle(document.documentElement).colorScheme === "dark";
const Nothing = (): null => null;

/** A container that sets the toolbar's modes. Unless the project has a docs theme of its own, it turns dark with them. */
export function withPageModes(Container: ComponentType<Props> = DocsContainer): ComponentType<Props> {
  return function PageModes(props: Props): ReactElement {
    const globals = useGlobals(props.context);
    const [isDark, setDark] = useState(isPageDark);
    // Only the browser knows by now which of the theme's modes are dark.
    useEffect(() => {
      const frame = requestAnimationFrame(() => setDark(isPageDark()));
      return () => cancelAnimationFrame(frame);
    }, [globals]);
    const decorators = [props.context.projectAnnotations.decorators ?? []].flat() as unknown as Decorator[];
    return (
      <>
        {decorators
          .filter((each) => SETS_MODES in each)
          .map((each, place) => (
            <Fragment key={place}>{each(Nothing, { globals })}</Fragment>
          ))}
        <Container {...props} theme={props.theme ?? (isDark ? themes.dark : themes.light)} />
      </>
    );
  };
}
