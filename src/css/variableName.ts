const NEEDS_ESCAPE = /[^a-zA-Z0-9]/g;

function escapeSign(sign: string): string {
  return sign === "-" || sign === "_" ? `_${sign}` : `_${sign.charCodeAt(0).toString(16)}_`;
}

/**
 * A valid custom property name for a path. Hyphens join the keys, and `_` escapes the rest, so
 * different paths never share a name: `a.b-c` is `a-b_-c`, and the key `0.5` is `0_2e_5`.
 */
export function variableName(prefix: string, keys: readonly string[]): string {
  return `--${prefix ? `${prefix}-` : ""}${keys.map((key) => key.replace(NEEDS_ESCAPE, escapeSign)).join("-")}`;
}
