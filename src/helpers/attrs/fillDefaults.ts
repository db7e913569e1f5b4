import type { Props } from "../../styles/pieces";

/**
 * A transient prop that records which values came from defaults. styled-components runs inner attrs
 * first, so without it an outer default couldn't tell an inner one from the caller's own value.
 */
export const DEFAULTED = "$sfDefaulted";

/** The attrs that fill in what the caller left out. An outer default replaces an inner one. */
export function fillDefaults(props: Props, defaults: Props): Props {
  const defaulted = props[DEFAULTED] as Props | undefined;
  const record: Props = defaulted ? { ...defaulted } : {};
  const attrs: Props = { [DEFAULTED]: record };
  for (const name in defaults) {
    const isOpen = props[name] === undefined || props[name] === defaulted?.[name];
    if (isOpen && defaults[name] !== undefined) attrs[name] = record[name] = defaults[name];
  }
  return attrs;
}
