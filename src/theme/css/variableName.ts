/**
 * A valid custom property name for a path. Hyphens join the keys, and `_` escapes the rest, so
 * different paths never share a name: `a.b-c` is `a-b_-c`, and the key `0.5` is `0_2e_5`.
 */
export function variableName(prefix: string, keys: readonly string[]): string {
  const escaped = keys.map((key) =>
    key.replace(/[^a-zA-Z0-9]/g, (char) =>
      char === "-" || char === "_" ? `_${char}` : `_${char.charCodeAt(0).toString(16)}_`,
    ),
  );
  return `--${prefix ? `${prefix}-` : ""}${escaped.join("-")}`;
}
