import { NAME_OPTIONS } from "../../helpers/spec/componentSpec";
import { forwardedVariants } from "../../helpers/spec/forwardedVariants";
import type { Holder } from "../analyse/holders";
import type { Site } from "../analyse/sites";
import { RUNTIME, SLOTS, STATIC } from "../modules/entryPoints";
import type { Host } from "../modules/host";
import type { PlannedHolder, PlannedSite } from "../plan/planModule";
import type { Form } from "../plan/definition/readerCode";
import { classText } from "../runtime/plainMixin";
import type { StandalonePlan } from "../standalone/planStandalone";
import { isCall, keyOf, parentOf, uncast, type Call, type Node } from "../syntax/nodes";
import { textOf, type Script, type Unit } from "../syntax/outline";
import { Editor, quoted, type Specifiers } from "./Editor";
import { mixinCode, PURE } from "./mixinCode";
import { rewriteStandalone } from "./rewriteStandalone";

/** The code that takes a module's place. */
export interface Replacement {
  code: string;
  map: string;
}

const pure = (code: string): string => `${PURE} (() => ${code})()`;

/** Makes the edits that a module's definitions need. They must come from the innermost out. */
class Rewriter extends Editor {
  constructor(
    script: Script,
    host: Editor["host"],
    private readonly hasRunTime: boolean,
  ) {
    super(script, host, hasRunTime ? RUNTIME : STATIC);
  }

  private mixin(form: Form, maker = "extractedMixin"): string {
    // With no provider, styled-components gives a test an empty theme.
    const withTheme = (reader: string): string =>
      /\bprops(\.theme\b|(?![.[]|\) =>))/.test(reader)
        ? `(props) => (${reader})({ theme: {}, ...props })`
        : reader;
    const readers = this.hasRunTime ? form.readers : form.readers.map(withTheme);
    return this.constant(mixinCode(this.helper(maker), { ...form, readers }));
  }

  /** Whether the least of the runtime can serve a form. That has no types, and no checks for development. */
  private isPlain({ table, readers }: Form): boolean {
    const { checksTypes, isDevelopment } = this.host;
    return !this.hasRunTime && !checksTypes && !isDevelopment && !readers.length && !table.scales.length;
  }

  /** A mixin of which only the classes and the statics are read. */
  private leastMixin(form: Form): string {
    return this.mixin(form, this.isPlain(form) ? "plainMixin" : undefined);
  }

  /** Puts an extracted mixin in an expression's place. For a type checker, the expression stays in a branch that never runs. */
  replaceMixin(node: Node, code: string): void {
    if (this.host.checksTypes) this.wrap(node, "(false ? (", `) : (${code} as never))`);
    else this.replace(node, node, code);
  }

  replaceUse(node: Node, form: Form): void {
    this.replaceMixin(node, this.leastMixin(form));
  }

  keepAtRunTime(mixins: Node): void {
    if (this.hasRunTime) this.wrap(mixins, `${this.helper("runTimeMixins")}(`, ")");
  }

  private rewriteTemplate({ node, styles, factory, id }: Site, form: Form | undefined): void {
    if (form)
      this.replace(styles[0]!, styles.at(-1)!, node.type === "TaggedTemplateExpression" ? "``" : "{}");
    this.text.appendLeft(factory!.end!, `.withConfig({ componentId: ${quoted(id)} })`);
    // A template that reads no props needs no table, unless its tokens are to be compared with a provider's.
    const isText = form && !form.table.variants.length && !this.host.isDevelopment;
    const classes = form && (isText ? quoted(classText(form.table, [])) : this.leastMixin(form));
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
    const form = forms?.[0]?.[1];
    if (form && this.isPlain(form) && isPlainTag(site, form)) {
      const { callee } = node as Call;
      this.replace(callee, callee, this.helper("tagWithVariants"));
      this.replaceMixin(mixins!, this.leastMixin(form));
    } else if (mixins && forms) {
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
    if (mixins && isExtracted && maker === "createSlots")
      this.wrap(mixins, `${this.helper("sharedFamily", SLOTS)}(`, `, ${quoted(id)})`);
    if (needsId && options) this.wrap(options, "{ ...(", `), componentId: ${quoted(id)} }`);
    if (needsId && !options) this.appendArgument(node, `{ componentId: ${quoted(id)} }`);
    if (mixins && this.hasRunTime) this.wrap(node, `${this.helper("compiledComponent")}(`, ")");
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

  /** Puts a holder's mixins in the place of its value, in objects by their keys. */
  replaceHolder({ holder, mixins }: PlannedHolder): void {
    const codeOf = (some: PlannedHolder["mixins"], depth: number): string => {
      if (some[0]![0].length === depth) return this.mixin(some[0]![1]);
      const names = new Set(some.map(([keys]) => keys[depth]));
      const members = [...names].map(
        (name) =>
          `[${quoted(name)}]: ${codeOf(
            some.filter(([keys]) => keys[depth] === name),
            depth + 1,
          )}`,
      );
      return `({ ${members.join(", ")} })`;
    };
    const value = holder.units[0]!.value!;
    this.replace(value, value, codeOf(mixins, 0));
  }

  finishHolder({ holder, mixins, keyframesNames }: PlannedHolder): void {
    // A test runner loads no stylesheet, so there a component must not get the classes.
    const formCode = (form: Form): string =>
      this.host.isForTests ? `{ "~classNames": ${this.mixin(form)}["~classNames"] }` : this.mixin(form);
    this.passThrough(
      holder,
      "compiledMixins",
      mixins.map(([keys, form]) => `[${quoted(keys)}, ${formCode(form)}]`),
    );
    if (!this.hasRunTime) this.passThrough(holder, "namedKeyframes", keyframesNames.map(quoted));
  }

  /** Hands a holder's value to a helper, once that value is whole. */
  private passThrough({ name, units }: Holder, helper: string, others: string[]): void {
    if (!others.length) return;
    const [call, rest] = [`${this.helper(helper)}(`, `, ${others.join(", ")})`];
    const [{ value, node }, writer] = units as [Unit, Unit?];
    const isPattern = node.type === "VariableDeclarator" && node.id.type !== "Identifier";
    if (value && !writer && !isPattern) this.wrap(value, call, rest);
    else this.text.appendLeft(statementOf(units.at(-1)!.node).end!, `;${call}${name}${rest};`);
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
    const whole = this.newName();
    const constants = names.map((name) => `${name} = ${pure(`${whole}.${name}`)}`).join(", ");
    this.text.update(statement.start!, node.start!, `const ${whole} = ${PURE} (() => { const `);
    this.text.appendLeft(
      node.end!,
      `; return { ${names.join(", ")} }; })(); ${statement === declaration ? "" : "export "}const ${constants}`,
    );
  }
}

/** Whether a site is `withVariants` on a tag that gets none of the variants. */
function isPlainTag({ maker, wraps, options }: Site, { table }: Form): boolean {
  const names = table.variants.map(({ name }) => name);
  const onlyNames =
    !options ||
    (options.type === "ObjectExpression" &&
      options.properties.every((each) => NAME_OPTIONS.some((name) => name === keyOf(each))));
  return (
    maker === "withVariants" &&
    wraps[0]!.type === "StringLiteral" &&
    onlyNames &&
    !forwardedVariants(names, []).length
  );
}

function statementOf(node: Node): Node {
  const parent = parentOf(node)!;
  return parent.type === "Program" ? node : statementOf(parent);
}

/** Carries out a module's plan. It gives nothing where the module stays as it is. */
export function rewriteModule(
  script: Script,
  plan: StandalonePlan,
  specifiers: Specifiers,
  host: Omit<Host, "resolve">,
): Replacement | undefined {
  const rewriter = new Rewriter(script, host, !plan.standalone);
  if (plan.standalone) rewriteStandalone(rewriter, plan.standalone, specifiers);
  for (const holder of plan.standalone?.replaced ?? []) rewriter.replaceHolder(holder);
  for (const { node, form } of plan.uses) rewriter.replaceUse(node, form);
  for (const holder of plan.holders) rewriter.rewriteKeyframes(holder);
  if (!host.isForTests) {
    for (const { mixins } of plan.strays) if (mixins) rewriter.keepAtRunTime(mixins);
    for (const site of plan.sites) rewriter.rewriteSite(site);
  }
  const isFilledLater = ({ holder }: PlannedHolder): boolean =>
    holder.units.length > 1 || holder.units[0]!.names.length > 1;
  for (const holder of plan.holders.filter((each) => !isFilledLater(each))) rewriter.finishHolder(holder);
  for (const unit of host.isForTests ? [] : plan.pureUnits) rewriter.markPure(unit);
  for (const holder of plan.holders.filter(isFilledLater)) rewriter.finishHolder(holder);
  rewriter.finish(specifiers);

  const { text } = rewriter;
  if (!text.hasChanged()) return undefined;
  return {
    code: text.toString(),
    map: text.generateMap({ source: script.file, includeContent: true, hires: "boundary" }).toString(),
  };
}
