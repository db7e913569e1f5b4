import MagicString from "magic-string";
import type { Site } from "../analyse/sites";
import type { Host } from "../modules/host";
import type { ModulePlan, PlannedHolder, PlannedSite } from "../plan/planModule";
import type { Form } from "../plan/readerCode";
import { isCall, parentOf, uncast, type Node } from "../syntax/nodes";
import { textOf, type Script, type Unit } from "../syntax/outline";
import { within } from "../syntax/readNames";
import { mixinCode, PURE } from "./mixinCode";

/** The code that takes a module's place. */
export interface Replacement {
  code: string;
  map: string;
}

/** The specifiers that a rewritten module imports. */
export interface Specifiers {
  runtime: string;
  sheets: string[];
}

const quoted = (text: unknown): string => JSON.stringify(text);

const pure = (code: string): string => `${PURE} (() => ${code})()`;

/** Makes a module's edits, from the innermost out. All its other code stays as it was written. */
class Rewriter {
  readonly text: MagicString;
  private readonly helpers = new Set<string>();
  /** The name of each extracted mixin, by its code. */
  private readonly mixins = new Map<string, string>();
  /** The names that were used in the code that is gone. */
  private readonly dropped = new Set<string>();
  private count = 0;

  constructor(
    private readonly script: Script,
    private readonly host: Pick<Host, "checksTypes" | "isForTests" | "isDevelopment">,
  ) {
    this.text = new MagicString(script.code);
  }

  private helper(name: string): string {
    this.helpers.add(name);
    return `_${name}`;
  }

  private mixin(form: Form): string {
    const code = mixinCode(this.helper("extractedMixin"), form);
    if (!this.mixins.has(code)) this.mixins.set(code, `_sf${++this.count}`);
    return this.mixins.get(code)!;
  }

  private replace(first: Node, last: Node, code: string): void {
    const span = { ...first, end: last.end! };
    for (const { name } of within(this.script.references, span)) this.dropped.add(name);
    this.text.update(span.start!, span.end, code);
  }

  private wrap({ start, end }: Node, before: string, after: string): void {
    this.text.prependRight(start!, before).appendLeft(end!, after);
  }

  /** Puts an extracted mixin in an expression's place. For a type checker, the expression stays in a branch that never runs. */
  replaceMixin(node: Node, code: string): void {
    if (this.host.checksTypes) this.wrap(node, "(false ? (", `) : (${code} as never))`);
    else this.replace(node, node, code);
  }

  replaceUse(node: Node, form: Form): void {
    this.replaceMixin(node, this.mixin(form));
  }

  keepAtRunTime(mixins: Node): void {
    this.wrap(mixins, `${this.helper("runTimeMixins")}(`, ")");
  }

  private rewriteTemplate({ node, styles, factory, id }: Site, form: Form | undefined): void {
    if (form)
      this.replace(styles[0]!, styles.at(-1)!, node.type === "TaggedTemplateExpression" ? "``" : "{}");
    this.text.appendLeft(factory!.end!, `.withConfig({ componentId: ${quoted(id)} })`);
    // A template that reads no props needs no table, unless its tokens are to be compared with a provider's.
    const isText = form && !form.table.variants.length && !this.host.isDevelopment;
    const classes = form && (isText ? form.table.base && quoted(form.table.base) : this.mixin(form));
    this.wrap(
      node,
      `${this.helper("compiledComponent")}(`,
      `, ${quoted(id)}${classes ? `, ${classes}` : ""})`,
    );
  }

  private rewriteCall({ site, forms, needsId, isExtracted }: PlannedSite): void {
    const { node, styles, options, id, maker } = site;
    const [mixins] = styles;
    if (mixins && !isExtracted) this.keepAtRunTime(mixins);
    if (mixins && forms) {
      const members = forms.map(
        ([slot, form]) => (maker === "createSlots" ? `[${quoted(slot)}]: ` : "") + this.mixin(form),
      );
      this.replaceMixin(
        mixins,
        maker === "createSlots"
          ? `{ ${members.join(", ").replace(/\[("(?!__proto__)\w+")\]:/g, "$1:")} }`
          : members.join(),
      );
    }
    if (needsId && options) this.wrap(options, "{ ...(", `), componentId: ${quoted(id)} }`);
    if (needsId && !options) this.appendArgument(node, `{ componentId: ${quoted(id)} }`);
    if (mixins) this.wrap(node, `${this.helper("compiledComponent")}(`, ")");
  }

  private appendArgument(call: Node, code: string): void {
    const hasComma = !!call.extra?.trailingComma;
    this.text.appendLeft(call.end! - 1, `${hasComma ? "" : ", "}${code}`);
  }

  rewriteSite(planned: PlannedSite): void {
    if (planned.site.maker === "styled") this.rewriteTemplate(planned.site, planned.forms?.[0]![1]);
    else this.rewriteCall(planned);
  }

  /** A compiler plugin would minify a template, and so give the keyframes another name than the stylesheet has. */
  rewriteKeyframes({ holder, keyframes }: PlannedHolder): void {
    const value = holder.units[0]!.value && uncast(holder.units[0]!.value);
    const isPlainCall =
      value?.type === "TaggedTemplateExpression" && /keyframes$/.test(textOf(this.script, value.tag));
    if (keyframes !== undefined && isPlainCall && !this.host.checksTypes)
      this.replace(value.quasi, value.quasi, `(${quoted([keyframes])})`);
  }

  addClasses({ holder: { name, units }, mixins }: PlannedHolder): void {
    if (!mixins.length) return;
    // A test runner loads no stylesheet, so there a component must not get the classes.
    const formCode = (form: Form): string =>
      this.host.isForTests ? `{ "~classNames": ${this.mixin(form)}["~classNames"] }` : this.mixin(form);
    const forms = mixins.map(([keys, form]) => `, [${quoted(keys)}, ${formCode(form)}]`).join("");
    const call = `${this.helper("compiledMixins")}(`;
    const [{ value, node }, writer] = units as [Unit, Unit?];
    const isPattern = node.type === "VariableDeclarator" && node.id.type !== "Identifier";
    if (value && !writer && !isPattern) this.wrap(value, call, `${forms})`);
    else this.text.appendLeft(statementOf(units.at(-1)!.node).end!, `;${call}${name}${forms});`);
  }

  markPure({ node, value, names }: Unit): void {
    const declaration = parentOf(node)!;
    const isOnlyConstant =
      declaration.type === "VariableDeclaration" &&
      declaration.kind === "const" &&
      declaration.declarations.length === 1;
    if (node.type !== "VariableDeclarator" || node.id.type === "Identifier" || !isOnlyConstant) {
      const needsBrackets = !isCall(value) && value!.type !== "TaggedTemplateExpression";
      return this.wrap(
        value!,
        `${PURE} (() => ${needsBrackets ? "(" : ""}`,
        `${needsBrackets ? ")" : ""})()`,
      );
    }
    // A bundler keeps any destructuring, since it might run a getter. So each name gets a call of its own.
    const statement = statementOf(node);
    const whole = `_sf${++this.count}`;
    const constants = names.map((name) => `${name} = ${pure(`${whole}.${name}`)}`).join(", ");
    this.text.update(statement.start!, node.start!, `const ${whole} = ${PURE} (() => { const `);
    this.text.appendLeft(
      node.end!,
      `; return { ${names.join(", ")} }; })(); ${statement === declaration ? "" : "export "}const ${constants}`,
    );
  }

  finish({ runtime, sheets }: Specifiers): void {
    const { program, imports, declarations } = this.script;
    const ignore = this.host.checksTypes ? "// @ts-ignore\n" : "";
    const names = [...this.helpers].sort().map((name) => `${name} as _${name}`);
    const header = [
      ...(names.length ? [`import { ${names.join(", ")} } from ${quoted(runtime)};`] : []),
      ...[...this.mixins].map(([code, name]) => `const ${name} = ${code};`),
    ].map((line) => `\n${ignore}${line}`);
    const lastImport = program.body[program.body.findIndex(({ type }) => type !== "ImportDeclaration") - 1];
    if (header.length && lastImport) this.text.appendLeft(lastImport.end!, header.join(""));
    else if (header.length) this.text.appendLeft(program.body[0]!.start!, `${header.join("").slice(1)}\n`);

    // TypeScript drops an import whose names are unused, and with it whatever its module does as it loads.
    const kept = [...this.dropped].filter(
      (name) => imports.has(name) || (this.host.checksTypes && declarations.has(name)),
    );
    const footer = [
      ...(kept.length ? [`false && [${kept.join(", ")}];`] : []),
      ...sheets.map((sheet) => `import ${quoted(sheet)};`),
    ];
    if (footer.length)
      this.text.append(
        `${this.script.code.endsWith("\n") ? "" : "\n"}${footer.map((line) => `${ignore}${line}\n`).join("")}`,
      );
  }
}

function statementOf(node: Node): Node {
  const parent = parentOf(node)!;
  return parent.type === "Program" ? node : statementOf(parent);
}

/** Carries out a module's plan. It gives nothing where the module stays as it is. */
export function rewriteModule(
  script: Script,
  plan: ModulePlan,
  specifiers: Specifiers,
  host: Omit<Host, "resolve">,
): Replacement | undefined {
  const rewriter = new Rewriter(script, host);
  for (const { node, form } of plan.uses) rewriter.replaceUse(node, form);
  for (const holder of plan.holders) rewriter.rewriteKeyframes(holder);
  if (!host.isForTests) {
    for (const { mixins } of plan.strays) if (mixins) rewriter.keepAtRunTime(mixins);
    for (const site of plan.sites) rewriter.rewriteSite(site);
  }
  const isFilledLater = ({ holder }: PlannedHolder): boolean =>
    holder.units.length > 1 || holder.units[0]!.names.length > 1;
  for (const holder of plan.holders.filter((each) => !isFilledLater(each))) rewriter.addClasses(holder);
  for (const unit of host.isForTests ? [] : plan.pureUnits) rewriter.markPure(unit);
  for (const holder of plan.holders.filter(isFilledLater)) rewriter.addClasses(holder);
  rewriter.finish(specifiers);

  const { text } = rewriter;
  if (!text.hasChanged()) return undefined;
  return {
    code: text.toString(),
    map: text.generateMap({ source: script.file, includeContent: true, hires: "boundary" }).toString(),
  };
}
