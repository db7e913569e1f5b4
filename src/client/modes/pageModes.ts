import { savedNames, splitModes, type ModeSettings } from "../../theme/modes/settings";

/** What `ModeScript` and every copy of the store know together. It is kept on `<html>`. */
interface SharedState {
  /** The attribute as the page itself last set it. */
  page?: string;
  /** The attribute as a choice last left it. */
  applied?: string;
  /** A choice that isn't in storage. It holds until the page is left. */
  unsaved?: string | undefined;
}

export interface PageModes {
  /** The names that the user chose, and that still exist. */
  chosen: () => string[];
  /** The names that the page put on `<html>` by itself. */
  own: () => string[];
  save: (names: string[]) => void;
  /** Writes the choice to `<html>`, over the page's own modes. */
  apply: () => void;
  /** Whether the page has set the attribute since a choice was last applied. */
  isRewritten: () => boolean;
}

/** The modes on `<html>`. Storage is the one source of the choice, so every tab and copy agrees. */
export function pageModes(settings: ModeSettings): PageModes {
  const { storageKey, attribute, axes } = settings;
  const lists = savedNames(settings);
  const root = document.documentElement;
  const state = ((root as unknown as Record<string, SharedState>)[`sf ${attribute}`] ??= {});
  const current = (): string => root.getAttribute(attribute) ?? "";

  const isRewritten = (): boolean => current() !== state.applied;

  function chosen(): string[] {
    let saved: string | null | undefined = state.unsaved;
    try {
      if (storageKey !== null) saved ??= localStorage.getItem(storageKey);
    } catch {
      // Storage is blocked.
    }
    return splitModes(saved).filter((name) => lists.flat().includes(name));
  }

  function own(): string[] {
    if (isRewritten()) state.page = current();
    return splitModes(state.page);
  }

  function save(names: string[]): void {
    state.unsaved = names.join(" ");
    if (storageKey === null) return;
    try {
      if (names.length) localStorage.setItem(storageKey, state.unsaved);
      else localStorage.removeItem(storageKey);
      state.unsaved = undefined;
    } catch {
      // Storage is blocked or full.
    }
  }

  function apply(): void {
    const names = chosen();
    const covered = lists.filter((list) => list.some((name) => names.includes(name))).flat();
    // With no axes, a choice replaces the whole list. With axes, one that follows the system names nothing.
    const kept = own().filter((name) => (axes.length ? !covered.includes(name) : !names.length));
    state.applied = [...kept, ...names.filter((name) => !axes.some(({ system }) => system === name))].join(
      " ",
    );
    if (state.applied === current()) return;
    if (state.applied) root.setAttribute(attribute, state.applied);
    else root.removeAttribute(attribute);
  }

  return { chosen, own, save, apply, isRewritten };
}
