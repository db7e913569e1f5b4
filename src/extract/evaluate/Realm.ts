import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { css } from "styled-components";
import { addTo, reach } from "../../data/listMaps";
import { recordReads, type TokenRead } from "../../theme/tokens/tokenReads";
import { changesOf, isState, memberAssignedBy } from "../analyse/changes";
import { sitesIn, type Site } from "../analyse/sites";
import { originOf, targetOf, type Origin } from "../modules/origins";
import { isInstalled, isToolkitFile } from "../modules/packages";
import { Unlinked, type Project } from "../modules/Project";
import { NotStatic } from "../sheet/read/NotStatic";
import { contains, type Node } from "../syntax/nodes";
import { COMMON_JS, placeOf, type Script, type Unit } from "../syntax/outline";
import type { SourcePlace } from "../syntax/sourceError";
import { toFailure } from "./failures";
import { functionsIn, noteEdits, noteFunction, type Closure } from "./functionSources";
import { requiredValue, valueOf, type Importer } from "./importedValues";
import { plainGlobal } from "./outside";
import { BUILD, compileCode, defineEdits, editedText, unitCode, type Edit } from "./runnableCode";
import { standInFor } from "./standIns";
import { noteTest, testsIn } from "./tests";
import { inDevelopmentForm } from "./toolkit";

/** The values that one script has so far. */
interface Instance {
  script: Script;
  values: Map<string, unknown>;
  origins: Map<string, Origin>;
  /** What came of each unit, expression or site. One that is still running has neither a value nor a failure. */
  outcomes: Map<object, { value?: unknown; failure?: unknown }>;
}

/** Some code that is running. */
interface Frame {
  instance?: Instance;
  node?: Node;
  /** Why the code must stop. It is kept here, because the user's own `catch` would hide it. */
  failure?: unknown;
  usedPackage?: boolean;
}

const isComponentLike = (value: unknown): boolean =>
  typeof value === "function" || "$$typeof" in Object(value);

/** The text and the numbers in a list of values. */
const plainParts = (values: unknown): string =>
  [values]
    .flat()
    .filter((each) => each !== Object(each))
    .map(String)
    .join();

/**
 * Runs the parts of a project's modules that are asked for, each once. A name runs its own unit when it is first read. In place,
 * it also runs the statements that change it, and code may read only what is the same on every page.
 */
export class Realm {
  /** What the toolkit has warned of. Whoever reports them takes them out. */
  readonly warnings: string[] = [];
  private readonly instances = new Map<string, Instance>();
  /** For each file, those whose values may come of it. */
  private readonly readers = new Map<string, string[]>();
  private readonly frames: Frame[] = [];
  private readonly importer: Importer;

  constructor(
    private readonly project: Project,
    private readonly define: Record<string, string>,
  ) {
    this.importer = {
      project,
      binding: (script, name) => this.guard(() => this.read(this.instanceOf(script), name, undefined)),
      refuse: this.refuse,
      onPackage: () => Object.assign(this.frames.at(-1) ?? {}, { usedPackage: true }),
    };
  }

  /** Drops the values of a file, and all that may come of them. */
  forget(file: string): void {
    for (const each of reach([file], this.readers)) {
      this.instances.delete(each);
      this.readers.delete(each);
    }
  }

  /** Runs a step that may call the user's functions. It throws `NotStatic`, or an error with a place in the source. */
  run<Result>(place: SourcePlace, step: () => Result, frame: Frame = {}): Result {
    const warnings: string[] = [];
    const reads: TokenRead[] = [];
    this.frames.push(frame);
    try {
      const result = inDevelopmentForm(warnings, () => recordReads(reads, step));
      const missing = this.project.scope.isInPlace && reads.find(({ problem }) => problem);
      if (missing) throw new NotStatic(`it reads a missing token. ${missing.problem}`);
      if (frame.failure) throw frame.failure;
      this.warnings.push(...warnings);
      return result;
    } catch (thrown) {
      throw frame.failure ?? toFailure(thrown, place);
    } finally {
      this.frames.pop();
    }
  }

  /** The value at an origin. Call it inside `run`. */
  valueOf(origin: Origin): unknown {
    return valueOf(this.importer, origin);
  }

  /** The value of an expression at a script's top level. */
  evaluate(script: Script, node: Node): unknown {
    const instance = this.instanceOf(script);
    return this.once(instance, node, node, () =>
      this.compile(instance, node, undefined, (edits) => [
        "return (",
        `${editedText(script, node, edits)})`,
      ])(),
    );
  }

  /** What `css` makes of a `styled` call's template or arguments. */
  evaluateTemplate({ script, node, styles }: Pick<Site, "script" | "node" | "styles">): unknown[] {
    const instance = this.instanceOf(script);
    const span = { ...styles[0]!, end: styles.at(-1)!.end! };
    const [open, close] = node.type === "TaggedTemplateExpression" ? ["", ""] : ["(", ")"];
    const codeOf = (edits: Edit[]): [string, string] => [
      `return ${BUILD}.css${open}`,
      editedText(script, span, edits) + close,
    ];
    return this.once(instance, styles, span, () =>
      this.steadily(this.compile(instance, span, undefined, codeOf)),
    ) as unknown[];
  }

  runUnit(script: Script, unit: Unit): void {
    const instance = this.instanceOf(script);
    this.once(instance, unit, unit.node, () => {
      if (script.isWhole) return instance.values.set(COMMON_JS, this.runWhole(instance, unit));
      const run = this.compile(instance, unit.node, unit, (edits) => unitCode(script, unit, edits));
      const isWriter = [...changesOf(this.project, script).writers.values()].some((units) =>
        units.includes(unit),
      );
      const values = (isWriter ? run() : this.steadily(run)) as unknown[];
      unit.names.forEach((name, index) => instance.values.set(name, values[index]));
    });
  }

  private runWhole(instance: Instance, unit: Unit): unknown {
    const { script, values } = instance;
    if (script.file.endsWith(".json")) return JSON.parse(script.code);
    const module = { exports: {} };
    values.set("module", module).set("exports", module.exports);
    this.compile(instance, unit.node, unit, (edits) => unitCode(script, unit, edits))();
    return module.exports;
  }

  /** A package may give another text on each call, as one that makes ids does. A second run shows that. */
  private steadily(run: () => unknown): unknown {
    const result = run();
    const needsSecond = this.project.scope.isInPlace && this.frames.at(-1)!.usedPackage && plainParts(result);
    if (needsSecond && plainParts(run()) !== plainParts(result))
      this.refuse("it uses a package that gives another value on each call");
    return result;
  }

  private instanceOf(script: Script): Instance {
    if (this.instances.get(script.file)?.script !== script)
      this.instances.set(script.file, { script, values: new Map(), origins: new Map(), outcomes: new Map() });
    return this.instances.get(script.file)!;
  }

  private stop(failure: unknown): never {
    const frame = this.frames.at(-1);
    if (frame) frame.failure ??= failure;
    throw failure;
  }

  private readonly refuse = (reason: string): never => this.stop(new NotStatic(reason));

  private guard<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (failure) {
      return this.stop(failure);
    }
  }

  private once(instance: Instance, key: object, node: Node, step: () => unknown): unknown {
    const { script, outcomes } = instance;
    const outcome = outcomes.get(key) ?? {};
    try {
      if (!outcomes.has(key)) {
        outcomes.set(key, outcome);
        outcome.value = this.run(placeOf(script, node), step, { instance, node });
      }
    } catch (failure) {
      // A package that fails to load may merely need a browser.
      const isInPackage =
        !(failure instanceof NotStatic) &&
        isInstalled(script.file) &&
        !this.project.scope.includes(script.file);
      if (failure instanceof Unlinked) {
        outcomes.delete(key);
        // A statement may have made some of its changes already.
        if (node.type.endsWith("Statement")) this.forget(script.file);
        this.stop(failure);
      }
      outcome.failure = isInPackage
        ? new NotStatic(`it can't run at build time (${(failure as Error).message})`)
        : failure;
    }
    return outcome.failure ? this.stop(outcome.failure) : outcome.value;
  }

  /** Compiles some code of a script, in which each site gives a stand-in. */
  private compile(
    instance: Instance,
    node: Node,
    unit: Unit | undefined,
    codeOf: (edits: Edit[]) => [string, string],
  ): () => unknown {
    const { script, values } = instance;
    const sites = sitesIn(this.project, script, node);
    const tests = this.project.scope.isInPlace ? testsIn(this.project, script, node) : [];
    const defines = defineEdits(script, node, this.define);
    // A site gives a stand-in, and a test stays in the script, so neither needs its functions noted.
    const apart = [...sites.map((site) => site.node), ...tests];
    const isRead = this.project.scope.isInPlace && !script.isWhole && !isToolkitFile(script.file);
    const functions = (isRead ? functionsIn(script, node) : []).filter(
      (each) => !apart.some((other) => contains(other, each)),
    );
    const edits = [
      ...defines,
      ...noteEdits(script, functions),
      ...sites.map((site, index) => ({ node: site.node, text: `${BUILD}.site(${index})` })),
      ...tests.map((test, index) => ({
        node: test,
        text: `${BUILD}.test(${index}, ${editedText(script, test, defines)})`,
      })),
    ];
    const { refuse } = this;
    const standIn = (site: Site): unknown =>
      this.once(instance, site, site.node, () =>
        standInFor(site, (part) => this.evaluate(script, part), refuse),
      );
    const { hasNoBundler } = this.project.scope;
    const build = {
      css,
      site: (index: number) => standIn(sites[index]!),
      test: (index: number, test: unknown) => noteTest(test, { script, node: tests[index]! }),
      note: (index: number, made: () => unknown, closure: Closure) =>
        noteFunction(made, { script, node: functions[index]!, closure }),
      element: () => ({ $$typeof: Symbol.for("react.element") }),
      exports: values.get("exports"),
      get meta(): object {
        if (hasNoBundler) return { url: pathToFileURL(script.file).href };
        return refuse(`${basename(script.file)} reads import.meta, which only the bundler knows`);
      },
    };
    const run = compileCode(script, node, codeOf(edits));
    return () => run(this.scopeOf(instance, unit, build));
  }

  /** The object in which running code finds each of its free names. */
  private scopeOf(instance: Instance, unit: Unit | undefined, build: object): object {
    const { script, values } = instance;
    const isGuarded = this.project.scope.isInPlace && !isToolkitFile(script.file);
    const isOwn = (name: string): boolean =>
      name === BUILD ||
      name === "require" ||
      values.has(name) ||
      script.declarations.has(name) ||
      script.imports.has(name);
    const lookUp = (name: string): unknown => {
      if (script.declarations.has(name)) return this.read(instance, name, unit);
      if (script.imports.has(name)) return this.valueOf(this.originOf(instance, name));
      if (name === "require") return (specifier: string) => this.guard(() => this.require(script, specifier));
      return name === BUILD ? build : values.has(name) ? values.get(name) : plainGlobal(name, this.refuse);
    };
    return new Proxy(Object.create(null), {
      has: (_, name: string) => (isGuarded && name !== `${BUILD}Scope`) || isOwn(name),
      get: (_, name) => (typeof name === "symbol" ? undefined : this.guard(() => lookUp(name))),
      set: (_, name: string, value) => {
        if (script.declarations.has(name)) this.runUnit(script, script.declarations.get(name)![0]!);
        else if (!values.has(name)) this.refuse(`it sets ${name}`);
        return !!values.set(name, value);
      },
    });
  }

  /** Runs a step that finds a script's import, and notes that the script's values come of the files on the way. */
  private following<Result>({ file }: Script, step: () => Result): Result {
    const files = new Set<string>();
    try {
      return this.project.noting(files, step);
    } finally {
      for (const each of files) addTo(this.readers, each, file);
    }
  }

  private originOf({ script, origins }: Instance, name: string): Origin {
    if (!origins.has(name)) {
      const origin = this.following(script, () => originOf(this.project, script, { name, path: [] }));
      // A namespace may give any export of the module, and of those behind it.
      if (origin.kind === "script") this.following(script, () => this.valueOf(origin));
      origins.set(name, origin);
    }
    return origins.get(name)!;
  }

  private require(script: Script, specifier: string): unknown {
    return this.following(script, () =>
      requiredValue(this.importer, targetOf(this.project, script.file, specifier)),
    );
  }

  private read(instance: Instance, name: string, reader: Unit | undefined): unknown {
    const { script, values } = instance;
    this.runUnit(script, script.declarations.get(name)![0]!);
    if (!values.has(name)) this.refuse(`${name} is read while it is being made, through a circle of imports`);
    // Whoever runs a styles module runs the user's statements in their order.
    if (this.project.scope.isInPlace || isInstalled(script.file)) this.runWriters(instance, name);
    if (
      this.project.scope.isInPlace &&
      !isToolkitFile(script.file) &&
      isState(this.project, script, name, reader)
    )
      this.refuse(`it reads ${name}, which a function of ${basename(script.file)} may change`);
    return values.get(name);
  }

  /** Runs the statements that have changed a name by the time that the running code reads it. */
  private runWriters(instance: Instance, name: string): void {
    const { script, values } = instance;
    const { writers: writersByName, aliases } = changesOf(this.project, script);
    const writers = writersByName.get(name) ?? [];
    const now = writers.length
      ? this.frames.findLast((frame) => frame.instance === instance)?.node
      : undefined;
    const isWriting =
      now && [...writers, ...(aliases.get(name) ?? [])].some(({ node }) => contains(node, now));
    const isComponent = writers.length > 0 && isComponentLike(values.get(name));
    for (const writer of writers) {
      const member = isComponent && memberAssignedBy(writer, name);
      if (member) this.defineStatic(instance, name, writer, member);
      else if (!now || writer.node.end! <= now.start!) this.runUnit(script, writer);
      else if (!isWriting && !isComponent)
        this.refuse(
          `it reads ${name}, which line ${placeOf(script, writer.node).line} of ${basename(script.file)} goes on to change`,
        );
    }
  }

  /** A component's statics may need a browser, and are seldom read. So each one runs when it is. */
  private defineStatic(
    { script, values, outcomes }: Instance,
    name: string,
    writer: Unit,
    { key, value }: { key: string; value: Node },
  ): void {
    if (outcomes.has(writer)) return;
    outcomes.set(writer, {});
    const get = (): unknown => this.evaluate(script, value);
    Reflect.defineProperty(values.get(name) as object, key, { get, configurable: true, enumerable: true });
  }
}
