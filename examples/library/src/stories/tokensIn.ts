import type { StoryContext } from "@storybook/react-vite";
import { brand } from "../theme/theme";

/** The tokens' plain values in the modes that the toolbar has chosen. */
export const tokensIn = (globals: StoryContext["globals"]) =>
  brand.raw({ scheme: globals.scheme, brand: globals.brand, density: globals.density });
