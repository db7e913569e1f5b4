import { holdersIn, type Holder } from "../analyse/holders";
import { needsPureMark } from "../analyse/purity";
import { sitesOf, type Site, type Stray } from "../analyse/sites";
import { STYLES_MODULE } from "../analyse/toolkitUses";
import { exposedSites } from "../analyse/wrapped";
import type { NamedStyles } from "../sheet/nameStyles";
import { ASSET, attempt } from "../sheet/read/NotStatic";
import { nestStates } from "../sheet/write/nestStates";
import { contains, outerOf, type Node } from "../syntax/nodes";
import { DEFAULT, placeOf, type Script, type Unit } from "../syntax/outline";
import type { SourcePlace } from "../syntax/sourceError";
import { extractHolder, type Companions, type HolderExtraction } from "./definition/extractHolder";
import { ALREADY_BUILT, extractSite, needsId, type Part } from "./definition/extractSite";
import { mixinUsesOf, type MixinUse } from "./mixinUses";
import { passedOnHolders } from "./passedOnThemes";
import { type Planner } from "./definition/planner";
import { formOf, type Form } from "./definition/readerCode";
import { runTimeReason, type Obstacle } from "./rivals/runTimeReason";
import { switchable, takeoverFor } from "./takeover";

/** What came of one definition. One that has a reason stays at run time. */
export interface Outcome extends SourcePlace {
  name: string;
  reason?: string | undefined;
  /** What an error says of it, where it is no definition. */
  verdict?: string;
  /** The other definitions that must change before it can be extracted. */
  waitsFor?: (SourcePlace & { name: string })[];
}

/** A module has two stylesheets, because many other modules need its themes' variables, and none of its other rules. */
export type SheetKind = "rules" | "theme";

export interface Sheet {
  file: string;
  kind: SheetKind;
}

export interface PlannedSite {
  site: Site;
  needsId: boolean;
  isExtracted: boolean;
  /** What takes the place of its styles: the form of each of its components, by slot. */
  forms?: [slot: string | undefined, Form][] | undefined;
}

export interface PlannedHolder {
  holder: Holder;
  /** The mixins in it that some code may use as they are, and that must then have their classes. */
  mixins: [keys: string[], Form][];
  /** The text of the keyframes that it is. */
  keyframes: string | undefined;
  /** The names of the keyframes in it that some code may use as they are. */
  keyframesNames: [keys: string[], name: string][];
}

/** All that is to be done with a module that is compiled in place. */
export interface ModulePlan {
  sites: PlannedSite[];
  strays: Stray[];
  holders: PlannedHolder[];
  uses: MixinUse[];
  pureUnits: Unit[];
  css: Record<SheetKind, string>;
  /** The stylesheets that it imports, in their order: the user's own files, and then extracted ones. */
  stylesheets: string[];
  sheets: Sheet[];
  /** Whether it is there to be imported for a theme's stylesheet alone. */
  hasEffect: boolean;
  outcomes: Outcome[];
  warnings: string[];
}

/** The CSS of a module as it is gathered. */
interface Draft {
  /** Rules by the id of their definition, each with its place in the source. */
  blocks: Map<string, { position: number; rules: string[] }>;
  globals: Set<string>;
  themes: Set<string>;
  companions: Companions[];
  /** The other modules whose rules it uses. */
  homes: Set<string>;
  warnings: string[];
}

class ModulePlanner {
  private readonly draft: Draft = {
    blocks: new Map(),
    globals: new Set(),
    themes: new Set(),
    companions: [],
    homes: new Set(),
    warnings: [],
  };
  private readonly outcomes: Outcome[] = [];
  private exposed: Set<Site> | undefined;

  constructor(
    private readonly planner: Planner,
    private readonly script: Script,
  ) {}

  private note(node: Node, name: string, reason: string | undefined, others: Obstacle[] = []): void {
    const waitsFor = others.map((each) => ({ ...placeOf(each.script, each.node), name: each.name }));
    this.outcomes.push({ ...placeOf(this.script, node), name, reason, ...(others.length && { waitsFor }) });
  }

  /** Adds a definition's rules, unless an earlier component that shares them has. */
  private addRules(
    { styles, warnings }: Pick<Part, "styles" | "warnings">,
    node: Node,
    isExposed: boolean,
    before: string[] = [],
  ): void {
    const { blocks, globals } = this.draft;
    if (blocks.has(styles.id)) return;
    const guard = isExposed && !this.planner.host.keepsOrder ? switchable(styles) : undefined;
    // Nesting needs a browser from 2023, or a bundler that rewrites it. Only a build with no run time counts on that.
    const rules = this.planner.project.scope.hasRunTime ? styles.rules : nestStates(styles.rules);
    blocks.set(styles.id, { position: node.end!, rules: [...before, ...styles.write(rules, guard)] });
    for (const css of styles.globals) globals.add(css);
    this.draft.warnings.push(...warnings);
  }

  private addShared(shared: Pick<Part, "styles" | "warnings">, { script }: Holder, node: Node): void {
    if (script === this.script) this.addRules(shared, node, true);
    else if (hasCss(shared.styles)) this.draft.homes.add(script.file);
  }

  /** Adds a part's rules, and gives the classes that it needs beside those of its table. */
  private planPart(site: Site, part: Part): string[] {
    const { planner, script } = this;
    if (part.home) {
      this.addShared(part, part.home, site.node);
      return [];
    }
    const takeover = takeoverFor(planner, site, part.styles);
    const isExposed =
      !planner.host.keepsOrder && (this.exposed ??= exposedSites(planner.project, script)).has(site);
    this.addRules(part, site.node, isExposed, takeover?.rules);
    return takeover?.classes ?? [];
  }

  planSite(site: Site): PlannedSite {
    const { planner } = this;
    const { reason, waitsFor = [] } = runTimeReason(planner, site) ?? {};
    if (reason !== ALREADY_BUILT) this.note(site.node, site.name, reason, waitsFor);
    const planned = { site, needsId: site.maker === "styled" || needsId(planner, site), isExtracted: false };
    const extraction = extractSite(planner, site);
    if (reason || extraction.reason !== undefined || planner.host.isForTests) return planned;
    const { parts, forms, companions } = extraction;
    this.draft.companions.push(companions);
    const added = parts.map((part) => this.planPart(site, part));
    const withAdded = ({ table, readers }: Form, classes: string[]): Form => ({
      table: classes.length ? { ...table, added: classes.join(" ") } : table,
      readers,
    });
    return {
      ...planned,
      isExtracted: true,
      forms: forms?.map((form, at) => [parts[at]!.slot, withAdded(form, added[at]!)]),
    };
  }

  planUse(use: MixinUse): void {
    if (!use.companions) return;
    this.draft.companions.push(use.companions);
    if (use.home) this.addShared(use, use.home, use.home.units.at(-1)!.node);
    else this.addRules(use, this.script.program.body[0]!, false);
  }

  /** Whether some code may use a holder's value in a way that the build hasn't seen. */
  private escapes({ name, units }: Holder, replaced: Node[]): boolean {
    const { exports, references } = this.script;
    const seen = [...replaced, ...units.map(({ node }) => node)];
    return (
      [...exports.values()].includes(name) ||
      references.some(({ name: used, node, path, chain }) => {
        if (used !== name || seen.some((each) => contains(each, node))) return false;
        return !path.includes("extend") && outerOf(chain.at(-1)!)?.type !== "TemplateLiteral";
      })
    );
  }

  addThemes({ themes }: HolderExtraction): void {
    for (const theme of themes) if (theme.reason === undefined) this.draft.themes.add(theme.css);
  }

  planHolder(holder: Holder, replaced: Node[]): PlannedHolder[] {
    const { node } = holder.units[0]!;
    const name = holder.name === DEFAULT ? "default" : holder.name;
    const extraction = extractHolder(this.planner, holder);
    if (extraction.reason !== undefined) {
      this.note(node, name, extraction.reason);
      return [];
    }
    const { mixins, keyframes, themes, companions } = extraction;
    const escapes = this.escapes(holder, replaced);
    const forms = mixins.map((mixin) =>
      mixin.reason === undefined && escapes
        ? attempt(() => ({ mixin, form: formOf(mixin.styles, this.script) }))
        : mixin,
    );
    const all = [...forms, ...keyframes, ...themes];
    if (all.length) this.note(node, name, all.find(({ reason }) => reason)?.reason);

    this.addThemes(extraction);
    const planned: PlannedHolder = { holder, mixins: [], keyframes: undefined, keyframesNames: [] };
    for (const each of forms) {
      if (!("form" in each)) continue;
      this.addRules(each.mixin, holder.units.at(-1)!.node, true);
      planned.mixins.push([each.mixin.keys, each.form]);
    }
    if (planned.mixins.length) this.draft.companions.push(companions);
    for (const each of keyframes) {
      if (each.reason !== undefined) continue;
      if (escapes) this.draft.globals.add(each.css);
      if (escapes) planned.keyframesNames.push([each.keys, each.name]);
      if (!each.keys.length && !each.rules.includes(ASSET)) planned.keyframes = each.rules;
    }
    return [planned];
  }

  planPassedOn(): boolean {
    let hasTheme = false;
    for (const { holder, hasOwnSheet } of passedOnHolders(this.planner.project, this.script)) {
      const extraction = extractHolder(this.planner, holder);
      if (extraction.reason !== undefined || !extraction.themes.length) continue;
      hasTheme = true;
      if (hasOwnSheet) this.draft.companions.push({ themes: [holder.script.file], stylesheets: [] });
      else this.addThemes(extraction);
    }
    return hasTheme;
  }

  plan(): ModulePlan {
    const { planner, script, draft } = this;
    const { project } = planner;
    const found = sitesOf(project, script);
    const sites = found.sites.map((site) => this.planSite(site));
    for (const { node, name, reason } of found.strays) this.note(node, name, reason);
    const gone = sites.flatMap(({ site, forms }) => (forms ? site.styles : []));
    const isKept = ({ node }: { node: Node }): boolean => !gone.some((each) => contains(each, node));
    const uses = mixinUsesOf(planner, script).filter(isKept);
    for (const use of uses) this.planUse(use);
    const replaced = [...found.sites.flatMap(({ styles }) => styles), ...uses.map(({ node }) => node)];
    const holders = holdersIn(project, script, script.units).flatMap((holder) =>
      this.planHolder(holder, replaced),
    );
    const passesTheme = this.planPassedOn();

    const blocks = [...draft.blocks.values()].sort((a, b) => a.position - b.position);
    const css = {
      rules: [...draft.globals, ...blocks.flatMap(({ rules }) => rules)].join("\n"),
      theme: [...draft.themes].join("\n"),
    };
    const own = (kind: SheetKind): string[] => (css[kind] ? [script.file] : []);
    const themes = new Set([...draft.companions.flatMap((each) => each.themes), ...own("theme")]);
    const sheetsOf = (kind: SheetKind, files: Iterable<string>): Sheet[] =>
      [...files].map((file) => ({ file, kind }));
    return {
      sites,
      strays: found.strays.filter(isKept),
      holders,
      uses,
      pureUnits: script.units.filter((unit) => needsPureMark(project, script, unit)),
      css,
      stylesheets: [...new Set(draft.companions.flatMap((each) => each.stylesheets))],
      sheets: [...sheetsOf("theme", themes), ...sheetsOf("rules", [...draft.homes, ...own("rules")])],
      hasEffect: STYLES_MODULE.test(script.file) && (passesTheme || !!css.theme),
      outcomes: this.outcomes.sort((a, b) => a.line - b.line || a.column - b.column),
      warnings: [...new Set([...draft.warnings, ...planner.realm.warnings.splice(0)])],
    };
  }
}

const hasCss = ({ rules, globals }: NamedStyles): boolean => rules.length + globals.length > 0;

export function planModule(planner: Planner, script: Script): ModulePlan {
  return planner.project.memo(script, "plan", () => new ModulePlanner(planner, script).plan());
}
