import { version } from "styled-components";

/** Whether styled-components takes any list or text as styles. Version 7 parses a template before it fills it in. */
export const isVersion6 = (): boolean => version[0] === "6";

/** Whether styled-components skips a component's attrs while its own props and its theme are unchanged. */
export const skipsUnchangedComponents = (): boolean => /^(6\.[45]|7)\./.test(version);

/** Whether styled-components lets a prop that is given as `undefined` beat what any attrs set. */
export const keepsGivenUndefined = (): boolean => /^(6\.3\.12|(6\.[45]|7)\.)/.test(version);
