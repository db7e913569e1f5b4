import type { Holder } from "../../analyse/holders";
import { sitesOf, type Site } from "../../analyse/sites";
import { chainBelow } from "../../analyse/wrapped";
import { optionsOf, rehearse } from "../../evaluate/standIns";
import { knownRules } from "../../sheet/compileStyles";
import type { Styles } from "../../sheet/read/collectEntries";
import { NotStatic, attempt, type Attempt } from "../../sheet/read/NotStatic";
import type { Rule } from "../../sheet/write/compileRules";
import type { Node } from "../../syntax/nodes";
import type { Script } from "../../syntax/outline";
import { companionsOf, extractStylesAs, sharedForm, type Companions, type Extracted } from "./extractHolder";
import { followerFor } from "./followerFor";
import { isMixin } from "./heldValues";
import { runWithNeeds, type Needs, type Planner } from "./planner";
import { formOf, type Form } from "./readerCode";

/** The styles of one component: a site's only one, or one slot's. */
export interface Part extends Extracted {
  slot: string | undefined;
  /** The holder whose classes it shares. */
  home?: Holder;
}

/** What a site's own styles come to, whatever it wraps. */
export interface SiteExtraction {
  parts: Part[];
  /** The form of each part. There are none where the mixins must stay as they are. */
  forms: Form[] | undefined;
  companions: Companions;
  /** The components that its styles may select. */
  selected: Site[];
}

/** The reason of a component whose classes are in a stylesheet that the build doesn't see. */
export const ALREADY_BUILT = "its mixin comes from a library that is already built";

const inputsOf = ({ styles, options }: Site): Node[] => (options ? [...styles, options] : styles);

/** The styles of each component that a site makes, by slot. */
function stylesOf(site: Site, { realm }: Needs): [slot: string | undefined, Styles][] {
  if (site.maker === "styled") return [[undefined, realm.evaluateTemplate(site)]];
  const evaluate = (node: Node): unknown => realm.evaluate(site.script, node);
  rehearse(site, evaluate);
  const given = evaluate(site.styles[0]!) as object;
  const mixins: [string | undefined, unknown][] =
    site.maker === "createSlots" ? Object.entries(given) : [[undefined, given]];
  return mixins.map(([slot, mixin]) => {
    if (isMixin(mixin)) return [slot, mixin];
    throw new NotStatic(
      "~classNames" in Object(mixin) ? ALREADY_BUILT : "its mixin is a function of the props",
    );
  });
}

/** The components of its own module that wrap a site, though they are made before it. At run time, it beats them. */
export function earlierWrappers({ project }: Planner, site: Site): Site[] {
  const { sites } = sitesOf(project, site.script);
  const earlier = sites.slice(0, sites.indexOf(site));
  return earlier.filter((other) => other.wraps.length && chainBelow(project, other).sites.includes(site));
}

/** A mixin's own classes stand where the mixin is made. That is early enough only for the innermost component of a chain. */
function mayShare(planner: Planner, site: Site): boolean {
  const { sites, ends } = chainBelow(planner.project, site);
  const usesMixin = ends.some(({ origin }) => origin.kind === "toolkit" && origin.path[0] === "classNames");
  return !usesMixin && !sites.some(({ styles }) => styles.length) && !earlierWrappers(planner, site).length;
}

function extractParts(planner: Planner, site: Site, needs: Needs): SiteExtraction {
  const { script, name, id } = site;
  const parts = stylesOf(site, needs).map(([slot, source]): Part => {
    const shared = isMixin(source) && mayShare(planner, site) && sharedForm(planner, needs, source);
    if (shared && !shared.needsOwnClasses) return { ...shared, slot };
    return { ...extractStylesAs(planner, needs, source, script, slot ? `${name}.${slot}` : name, id), slot };
  });
  return {
    parts,
    forms: formsOf(parts, script),
    companions: companionsOf(
      planner,
      needs,
      parts.some(({ readsTheme }) => readsTheme),
    ),
    selected: needs.sites,
  };
}

/** A test may need the names of the module that made its mixin. That mixin then has to bring its own classes. */
function formsOf(parts: Part[], script: Script): Form[] | undefined {
  const own = attempt(() => ({ forms: parts.map(({ styles }) => formOf(styles, script)) }));
  if (own.reason === undefined) return own.forms;
  if (!parts.every(({ home, styles }) => home && formOf(styles, home.script)))
    throw new NotStatic(own.reason);
  return undefined;
}

const NO_STYLES: SiteExtraction = {
  parts: [],
  forms: [],
  companions: { themes: [], stylesheets: [] },
  selected: [],
};

export function extractSite(planner: Planner, site: Site): Attempt<SiteExtraction> {
  if (!site.styles.length) return NO_STYLES;
  return planner.project.memo(site, "extraction", () =>
    attempt(() =>
      runWithNeeds(planner, site.script, inputsOf(site), (needs) => extractParts(planner, site, needs)),
    ),
  );
}

/** The rules that a site is known to have, even where it stays at run time. */
export function rulesOf(planner: Planner, site: Site): Rule[] {
  const extraction = extractSite(planner, site);
  if (extraction.reason === undefined) return extraction.parts.flatMap(({ styles }) => styles.rules);
  const read = (needs: Needs): { rules: Rule[] } => ({
    rules: stylesOf(site, needs).flatMap(([, source]) =>
      knownRules(source, followerFor(planner, needs, { isLenient: true })),
    ),
  });
  const known = planner.project.memo(site, "known", () =>
    attempt(() => runWithNeeds(planner, site.script, inputsOf(site), read)),
  );
  return known.reason === undefined ? known.rules : [];
}

/** Whether a toolkit component has no name, and so must be given its site's id. */
export function needsId(planner: Planner, site: Site): boolean {
  const { script, options } = site;
  if (!options) return true;
  const read = ({ realm }: Needs): { isNamed: boolean } =>
    optionsOf(site, (node) => realm.evaluate(script, node));
  const found = attempt(() => runWithNeeds(planner, script, [options], read));
  return found.reason === undefined && !found.isNamed;
}
