import { basename } from "node:path";
import { CLASS_PREFIX } from "../../../css/sheetCopies";
import { announcement } from "../../../theme/modes/pageThemes";
import { settingsOf } from "../../../theme/modes/settings";
import type { AnyMixin } from "../../../variants/mixin/createMixin";
import { effectsOf } from "../../analyse/foreignWriters";
import type { Holder } from "../../analyse/holders";
import { isCompiled } from "../../analyse/toolkitUses";
import { packageOf, portableName } from "../../modules/packages";
import { checkCss, compileStyles, type CompiledStyles } from "../../sheet/compileStyles";
import { idOf, nameStyles, type NamedStyles } from "../../sheet/nameStyles";
import { attempt, type Attempt } from "../../sheet/read/NotStatic";
import { compileKeyframes } from "../../sheet/write/keyframes";
import { placeOf, type Script } from "../../syntax/outline";
import { followerFor, namedTheme } from "./followerFor";
import { countMixins, heldAmong, heldBy, valueOf, type Held } from "./heldValues";
import { readingOf, runWithNeeds, type Needs, type Planner } from "./planner";

/** The stylesheets that some extracted rules need beside their own, since the modules that bring them may leave the bundle. */
export interface Companions {
  /** The files whose themes they use. */
  themes: string[];
  /** The user's own stylesheets, such as one with fonts that a theme's module imports. */
  stylesheets: string[];
}

export interface Extracted {
  styles: NamedStyles;
  needsOwnClasses: boolean;
  /** Whether it reads the theme that the option `theme` names. */
  readsTheme: boolean;
  warnings: string[];
}

/** What a holder made itself. */
export interface HolderExtraction {
  mixins: (Attempt<Extracted> & { keys: string[] })[];
  keyframes: Attempt<{ css: string; name: string; rules: string; keys: string[] }>[];
  themes: Attempt<{ css: string }>[];
  companions: Companions;
  /** Whether its value is nothing but its own mixins, alone or in objects. */
  isOnlyMixins: boolean;
}

export const STYLESHEET = /(?<!\.module)\.(css|s[ac]ss|less|styl)$/;

const compiledMixins = new WeakMap<AnyMixin, CompiledStyles>();

/** Compiles a mixin or a template, and names its classes after a definition of a script. */
export function extractStylesAs(
  planner: Planner,
  needs: Needs,
  source: AnyMixin | unknown[],
  script: Script,
  path: string,
  id = "",
): Extracted {
  const follower = followerFor(planner, needs);
  const compiled =
    compiledMixins.get(source as AnyMixin) ?? compileStyles(source, { ...readingOf(planner), follower });
  // A mixin is made anew when a file that it has read changes, but what its functions read is no part of that.
  if (!Array.isArray(source) && !follower.hasFollowed) compiledMixins.set(source, compiled);
  const styles = nameStyles(compiled, {
    path,
    fileName: basename(script.file),
    salt: portableName(script.file) + id,
    prefix: CLASS_PREFIX,
    isReadable: planner.host.isDevelopment,
  });
  const { needsOwnClasses, warnings } = compiled;
  return { styles, needsOwnClasses, readsTheme: follower.readsTheme, warnings };
}

export function companionsOf(planner: Planner, own: Needs, readsTheme: boolean): Companions {
  const { project } = planner;
  const provided = readsTheme ? namedTheme(planner)!.needs.units : [];
  const needs = { ...own, units: new Map([...provided, ...own.units]) };
  const themes = heldAmong(project, needs).filter(
    ({ kind, holder }) => kind === "theme" && isCompiled(project, holder.script.file),
  );
  const droppable = [...new Set(needs.units.values())].filter(({ file }) => packageOf(file).declaresEffects);
  return {
    themes: themes.map(({ holder }) => holder.script.file),
    stylesheets: effectsOf(project, droppable).flatMap((each) =>
      each.kind === "asset" && STYLESHEET.test(each.file) ? each.file : [],
    ),
  };
}

function extractTheme(planner: Planner, theme: { css: string }): { css: string } {
  checkCss(theme.css, "the theme", readingOf(planner));
  const declaration = announcement(settingsOf(theme)!);
  return { css: `${theme.css}\n.${CLASS_PREFIX}${idOf(declaration)}{${declaration}}` };
}

function extractHeld(planner: Planner, holder: Holder, needs: Needs): HolderExtraction {
  const { script, name, units } = holder;
  const earlier = heldAmong(planner.project, needs).filter((each) => !units.includes(each.holder.units[0]!));
  const own = heldBy(needs, holder).filter(({ value }) => !earlier.some((each) => each.value === value));
  const ofKind = <Kind extends Held["kind"]>(kind: Kind): (Held & { kind: Kind })[] =>
    own.filter((each): each is Held & { kind: Kind } => each.kind === kind);
  // Each of them may fail alone, so each runs apart.
  const alone = <Result extends object>(step: () => Result): Attempt<Result> =>
    attempt(() => needs.realm.run(placeOf(script, units[0]!.node), step));
  const mixins = ofKind("mixin").map(({ value, keys }) => ({
    keys,
    ...alone(() =>
      extractStylesAs(
        planner,
        needs,
        value,
        script,
        [name, ...keys].join(".").replace("*default*", "default"),
      ),
    ),
  }));
  return {
    mixins,
    keyframes: ofKind("keyframes").map(({ value, keys }) =>
      alone(() => {
        const css = compileKeyframes(value);
        checkCss(css, "it", readingOf(planner));
        return { css, name: value.name, rules: value.rules, keys };
      }),
    ),
    themes: ofKind("theme").map(({ value }) => alone(() => extractTheme(planner, value))),
    companions: companionsOf(
      planner,
      needs,
      mixins.some((each) => each.reason === undefined && each.readsTheme),
    ),
    isOnlyMixins: countMixins(valueOf(needs, holder)) === ofKind("mixin").length,
  };
}

export function extractHolder(planner: Planner, holder: Holder): Attempt<HolderExtraction> {
  const nodes = holder.units.map(({ node }) => node);
  return planner.project.memo(holder, "extraction", () =>
    attempt(() =>
      runWithNeeds(planner, holder.script, nodes, (needs) => extractHeld(planner, holder, needs)),
    ),
  );
}

/** The classes that a mixin has from the module that made it, where that module's stylesheet has them. */
export function sharedForm(
  planner: Planner,
  needs: Needs,
  mixin: AnyMixin,
): (Extracted & { home: Holder }) | undefined {
  const held =
    needs.realm === planner.realm && heldAmong(planner.project, needs).find(({ value }) => value === mixin);
  if (!held || !isCompiled(planner.project, held.holder.script.file)) return undefined;
  const extraction = extractHolder(planner, held.holder);
  const own =
    extraction.reason === undefined &&
    extraction.mixins.find(({ keys }) => String(keys) === String(held.keys));
  return own && own.reason === undefined ? { ...own, home: held.holder } : undefined;
}
