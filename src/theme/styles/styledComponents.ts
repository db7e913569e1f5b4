// Styles reach styled-components through this module alone, and it knows how the releases differ.
import { css, version } from "styled-components";

export { css };

/** Whether styled-components takes any list or text as styles. Version 7 parses a template before it fills it in. */
export const isVersion6 = (): boolean => version[0] === "6";

/** Whether styled-components skips a component's attrs while its own props and its theme are unchanged. */
export const skipsUnchangedComponents = (): boolean => /^(6\.[45]|7)\./.test(version);
