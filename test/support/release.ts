import { version } from "styled-components";

/** The integration suite runs the core tests again on the prerelease of styled-components 7. */
export const IS_VERSION_7 = version.startsWith("7.");
