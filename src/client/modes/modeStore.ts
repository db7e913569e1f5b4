import { oneOf } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { SYSTEM, type ModeSettings } from "../../theme/modes/settings";
import { nextChoice, shownModes, systemAt, type ModeRequest } from "./choices";
import { pageModes } from "./pageModes";

/** The choice of modes for one theme. */
export interface ModeStore {
  subscribe: (listener: () => void) => () => void;
  snapshot: () => string;
  setMode: (choice: ModeRequest) => void;
  apply: () => void;
}

/** The shown modes, a slash, and the same with `system` resolved. As text, it compares by value. */
export function toSnapshot(
  settings: ModeSettings,
  shown: string[],
  matches: (query: string) => unknown,
): string {
  const resolved = shown.map((name, place) => {
    if (name !== SYSTEM) return name;
    const { modes, media } = systemAt(settings, place);
    return media.filter(([, query]) => matches(query)).pop()?.[0] ?? modes[0];
  });
  return `${shown.join(" ")}/${resolved.join(" ")}`;
}

function describeWrongChoice({ axes, modeNames }: ModeSettings, choice: ModeRequest): string {
  const legal =
    typeof choice === "object" && axes.length
      ? axes.map(({ name, modes }) => `For ${name}: ${oneOf([...modes, SYSTEM])}`).join(" ")
      : oneOf([...modeNames, SYSTEM]);
  return `setMode: ${JSON.stringify(choice)} is ignored. ${legal}`;
}

export function createModeStore(settings: ModeSettings): ModeStore {
  const { storageKey, attribute, axes } = settings;
  const page = pageModes(settings);
  const listeners = new Set<() => void>();
  const queries = new Map<string, MediaQueryList | undefined>();

  function notify(): void {
    page.apply();
    listeners.forEach((listener) => listener());
  }

  function matches(query: string): boolean | undefined {
    if (!queries.has(query)) {
      // jsdom has no `matchMedia`.
      queries.set(query, window.matchMedia?.(query));
      queries.get(query)?.addEventListener("change", notify);
    }
    return queries.get(query)?.matches;
  }

  function setMode(choice: ModeRequest): void {
    const names = nextChoice(settings, page.chosen(), choice);
    if (names) {
      page.save(names);
      notify();
    } else if (process.env.NODE_ENV !== "production") {
      warnOnce(settings, JSON.stringify(choice), () => describeWrongChoice(settings, choice));
    }
  }

  window.addEventListener("storage", ({ key }) => (key === storageKey || key === null) && notify());
  // React clears the attribute when it remounts <html>, and with axes a page writes all of it to change its brand.
  // Both lose the choice. With no axes, a page that only writes another mode means it.
  const root = document.documentElement;
  const observer = new MutationObserver((changes) => {
    const wasCleared = !root.hasAttribute(attribute) || changes.some(({ oldValue }) => oldValue === null);
    if (!axes.length && !wasCleared) return;
    // What another theme applied is left alone, or two that disagree would answer each other for ever.
    if (page.isRewritten()) page.apply();
    listeners.forEach((listener) => listener());
  });
  observer.observe(root, { attributeFilter: [attribute], attributeOldValue: true });

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    snapshot: () => toSnapshot(settings, shownModes(settings, page.chosen(), page.own()), matches),
    setMode,
    apply: page.apply,
  };
}
