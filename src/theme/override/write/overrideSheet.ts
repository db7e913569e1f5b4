import type { ModeSettings } from "../../modes/settings";
import { rule } from "../../sheet/cssText";
import { naming } from "../../sheet/selectors";
import type { Declarations } from "./declareOverride";

// An override has two rules. The weak one loses to every other, and repeats the theme's values for all that the override
// touches. That keeps aliases fresh, and undoes the override in a scope inside it. The strong one has the override's own
// values, and is more specific than any rule of the theme. So the order of the sheets doesn't matter.

/** The elements that declare variables: the root, the islands and the scopes. */
function placesOf(settings: ModeSettings, attribute: string): string {
  const root = settings.selector === ":host" ? [] : [settings.selector];
  return [...root, ...settings.modeNames.map((mode) => naming(settings, mode)), `[${attribute}]`].join(", ");
}

/** What matches an ancestor with an attribute, even the host of a shadow root. postcss-preset-env would break an `:is()` here. */
const around = (selector: string): string => `:where(${selector}, :host(${selector}))`;

/** Inside SVG, a browser reads a `<style>` as markup, with tags and entities. The first pattern keeps an escaped backslash. */
function withoutMarkup(declaration: string): string {
  return declaration.replace(/\\\\|\\?([<&])/g, (kept, sign?: string) =>
    sign ? `\\${sign.charCodeAt(0).toString(16)} ` : kept,
  );
}

/** A name for some text. Unlike `hash`, it differs for near twins such as #1a0000 and #2B0000. */
export function scopeIdOf(text: string): string {
  let result = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    result = Math.imul(result ^ text.charCodeAt(index), 0x01000193);
  return (result >>> 0).toString(36);
}

/** `host` is the condition on the host, for a theme whose root that is. */
function write(
  { selector }: ModeSettings,
  { switchRules, house, own }: Declarations,
  weak: string,
  strong: string,
  host: string,
): string {
  if (!own.length) return "";
  return (
    switchRules +
    rule(weak, house.map(withoutMarkup)) +
    rule(selector === ":host" ? `:host(${host}), ${strong}` : strong, own.map(withoutMarkup))
  );
}

/** The rules that apply an override everywhere outside scopes, where the selector `condition` matches too. */
export function pageSheet(
  settings: ModeSettings,
  declarations: Declarations,
  attribute: string,
  condition = "",
): string {
  const places = placesOf(settings, attribute);
  const scope = `[${attribute}]`;
  return write(
    settings,
    declarations,
    `:where(${places})`,
    `:is(${places}):not(${scope}, ${around(scope)} *)${condition}`,
    `:not(${scope})`,
  );
}

/** The rules that apply an override in the scope with an id, as far as any other scope inside it. */
export function scopeSheet(
  settings: ModeSettings,
  declarations: Declarations,
  attribute: string,
  id: string,
): string {
  const places = placesOf(settings, attribute);
  const scope = `[${attribute}="${id}"]`;
  const other = `[${attribute}]:not(${scope})`;
  const weak = `:where(${places}):where(${scope}, ${around(scope)} *)`;
  const strong = `:is(${places})${scope}, ${around(scope)} :is(${places}):not(${other}, ${around(scope)} ${other} *)`;
  return write(settings, declarations, weak, strong, scope);
}
