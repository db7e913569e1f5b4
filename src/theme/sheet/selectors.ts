import { SYSTEM, type ModeSettings } from "../modes/settings";

// Every selector here is as specific as the root's own, so that the order of the rules alone decides.

function isDocumentRoot(selector: string): boolean {
  return selector === ":root";
}

/** Whether nothing that a stylesheet can select stands above the root. */
export function isTopmost(selector: string): boolean {
  return isDocumentRoot(selector) || selector === ":host";
}

/** The root, where it meets a condition. Any other selector also takes the mode that `<html>` has. */
function rootWhere({ selector, attribute }: ModeSettings, own: string, onHtml: string): string {
  if (isDocumentRoot(selector)) return `:root:where(${onHtml})`;
  if (selector === ":host") return `:host(:where(${onHtml}))`;
  return `:is(${selector}):where(${own}, :root:where(${onHtml}), :root:where(${onHtml}) :not([${attribute}]))`;
}

export function defaultSelector({ selector, attribute, modeNames }: ModeSettings): string {
  return `${selector}, [${attribute}~="${modeNames[0]}"]`;
}

/** The elements that name a mode. */
export function naming({ attribute }: ModeSettings, mode: string): string {
  return `[${attribute}~="${mode}"]`;
}

/** The same, as a sheet must write it where it may be in a shadow root, whose host no plain selector reaches. */
export function namingWithin(settings: ModeSettings, mode: string): string {
  const named = naming(settings, mode);
  return settings.selector === ":host" ? `:host(${named}), ${named}` : named;
}

/** The root, unless it or an element around it names one of some modes. A rule on the document's own root needs no such condition. */
export function rootUnlessNamed(settings: ModeSettings, modes: string[]): string {
  const { selector } = settings;
  if (isTopmost(selector)) return selector;
  const named = modes.map((mode) => naming(settings, mode)).flatMap((each) => [each, `${each} *`]);
  return `:is(${selector}):where(:not(${named.join(", ")}))`;
}

export function modeSelector(settings: ModeSettings, mode: string): string {
  const named = naming(settings, mode);
  return isDocumentRoot(settings.selector) ? named : `${rootWhere(settings, named, named)}, ${named}`;
}

/** The root, while it leaves the colour scheme to the system. */
export function systemSelector(settings: ModeSettings): string {
  const named = naming(settings, SYSTEM);
  return rootWhere(settings, named, `:not([${settings.attribute}]), ${named}`);
}
