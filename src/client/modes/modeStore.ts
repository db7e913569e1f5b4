import { oneOf, quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { splitModes, SYSTEM, type ModeSettings } from "../../theme/modes/settings";

/** The choice of modes for one theme. Storage is its one source, so every tab and copy agrees. */
export interface ModeStore {
  subscribe: (listener: () => void) => () => void;
  mode: () => string;
  resolvedMode: () => string;
  setMode: (mode: string) => void;
  /** Writes the choice to `<html>`. */
  apply: () => void;
}

export function modeWithNoChoice({ systemMode, modeNames }: ModeSettings): string {
  return systemMode ? SYSTEM : modeNames[0];
}

export function createModeStore(settings: ModeSettings): ModeStore {
  const { storageKey, attribute, modeNames, systemMode } = settings;
  const listeners = new Set<() => void>();
  const isKnown = (name: string): boolean => name === SYSTEM || modeNames.includes(name);
  const known = (modes: string | null): string => splitModes(modes).filter(isKnown).join(" ");
  // jsdom has no `matchMedia`.
  const system = systemMode ? window.matchMedia?.(`(prefers-color-scheme: ${systemMode})`) : undefined;

  /** A choice that storage refused. It holds until the page is left. */
  let unsaved: string | undefined;

  function choice(): string {
    try {
      return unsaved ?? known(localStorage.getItem(storageKey));
    } catch {
      return "";
    }
  }

  // What the server put on <html> holds until there is a choice.
  const pageMode = choice() ? "" : (document.documentElement.getAttribute(attribute) ?? "");
  const mode = (): string => choice() || known(pageMode) || modeWithNoChoice(settings);

  function apply(): void {
    const modes = choice() || pageMode;
    const root = document.documentElement;
    if (!modes) root.removeAttribute(attribute);
    else if (root.getAttribute(attribute) !== modes) root.setAttribute(attribute, modes);
  }

  function notify(): void {
    apply();
    listeners.forEach((listener) => listener());
  }

  function setMode(modes: string): void {
    const names = splitModes(modes);
    if (!names.length || !names.every(isKnown)) {
      if (process.env.NODE_ENV !== "production") {
        warnOnce(
          settings,
          modes,
          () => `setMode: ${quote(modes)} is ignored. ${oneOf([...modeNames, SYSTEM])}`,
        );
      }
      return;
    }
    // A colour scheme that is named beats the system's.
    const namesScheme = names.some((name) => name === modeNames[0] || name === systemMode);
    unsaved = [...new Set(names)].filter((name) => !(namesScheme && name === SYSTEM)).join(" ");
    try {
      localStorage.setItem(storageKey, unsaved);
      unsaved = undefined;
    } catch {
      // Storage is blocked or full.
    }
    notify();
  }

  window.addEventListener("storage", ({ key }) => (key === storageKey || key === null) && notify());
  system?.addEventListener("change", notify);

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    mode,
    resolvedMode: () =>
      splitModes(mode())
        .map((name) => (name !== SYSTEM ? name : system?.matches ? systemMode : modeNames[0]))
        .join(" "),
    setMode,
    apply,
  };
}
