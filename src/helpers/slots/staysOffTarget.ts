/**
 * An inherited ARIA state styles a part. As an attribute it would describe the wrong element.
 * An inherited `disabled={false}` would enable a part that its own library has disabled.
 */
export function staysOffTarget(name: string, inherited: unknown): boolean {
  return name.startsWith("aria-") ? inherited !== undefined : name === "disabled" && inherited === false;
}
