import { version } from "styled-components";

/** The integration suite runs the core tests again on the prerelease of styled-components 7. */
export const IS_VERSION_7 = version.startsWith("7.");

/** Whether this is the run of the component tests in which the small renderer makes the components. */
export const HAS_SMALL_RENDERER = !!import.meta.env.VITE_SMALL_RENDERER;
