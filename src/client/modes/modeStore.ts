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
  const { storageKey, attribute } = settings;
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
  // A page that changes its brand writes the whole attribute, and React clears it when it remounts <html>. So the
  // choice must be put back. What another theme applied is left alone, or two would answer each other for ever.
  const observer = new MutationObserver(() => {
    if (page.isRewritten()) page.apply();
    listeners.forEach((listener) => listener());
  });
  observer.observe(document.documentElement, { attributeFilter: [attribute] });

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
