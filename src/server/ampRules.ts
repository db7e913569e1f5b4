import type { AtRule, ChildNode, Declaration, Rule } from "postcss";
import { scanner } from "../css/scanner";

// These follow the rules for `<style amp-custom>` in AMP's validator, which ignores four vendor prefixes.
const AT_RULES = /^(-(webkit|moz|ms|o)-)?(font-face|keyframes|media|page|supports)$|^-moz-document$/;
const HOLDS_DECLARATIONS = /(font-face|page)$/;
const PROPERTY = /^(--|-?[a-z_\\\P{ASCII}])/iu;
// An escape is matched too, so that only a quote that opens no whole string is left.
const STRAY_QUOTE = scanner(/\\[^]|url\([^"')]*\)|(["'])/);
const URL_CALL = scanner(/url\(\s*(?:(["'])([^]*?)\1|((?:\\[^]|[^)\\])*?))\s*\)/);

/** Whether a node is in a block of declarations, as opposed to a block of rules. */
function isAmongDeclarations({ parent }: ChildNode): boolean {
  return (
    parent?.type === "rule" || (parent?.type === "atrule" && HOLDS_DECLARATIONS.test((parent as AtRule).name))
  );
}

function isAllowedUrl(url: string): boolean {
  const base = "https://localhost";
  return URL.canParse(url, base) && /^(https?|data):$/.test(new URL(url, base).protocol);
}

function declarationProblem(declaration: Declaration): string | undefined {
  const { important, prop, value, raws } = declaration;
  if (important) return "!important";
  if (!isAmongDeclarations(declaration)) return "a declaration outside a rule";
  // PostCSS keeps the star of `*zoom` apart from the name.
  if (!PROPERTY.test(prop) || raws.before?.includes("*")) return "this property name";
  if (value.includes("\n") && [...value.matchAll(STRAY_QUOTE)].some(([, quote]) => quote))
    return "a line break in a string";
  for (const [, , quoted, bare = ""] of value.matchAll(URL_CALL)) {
    if (/[\s"'(]/.test(bare.replace(/\\./g, ""))) return "this URL without quotes";
    if (!isAllowedUrl(quoted ?? bare)) return "a URL that is not a valid http, https, data or relative one";
  }
  return undefined;
}

function blockProblem(block: Rule | AtRule): string | undefined {
  if (block.type === "atrule" && !AT_RULES.test(block.name)) return `@${block.name}`;
  return isAmongDeclarations(block) ? "nested rules" : undefined;
}

/** A node's text, without its children. */
function ownText(node: ChildNode): string {
  if (node.type === "rule") return node.selector;
  return node.type === "atrule" ? `@${node.name} ${node.params}`.trim() : String(node);
}

/** What AMP refuses in one node of a stylesheet, and where that is. */
export function ampRefusal(node: ChildNode): string | undefined {
  if (node.type === "comment") return undefined;
  const text = ownText(node);
  const parent = node.parent?.type === "root" ? undefined : (node.parent as Rule | AtRule);
  const place = parent ? `${ownText(parent)} { ${text} }` : text;
  if (/(^|\W)i-amphtml-/i.test(text)) return `AMP reserves the names that start with i-amphtml-: ${place}`;
  const problem = node.type === "decl" ? declarationProblem(node) : blockProblem(node);
  const advice = problem === "!important" ? ". Use && to raise the specificity." : "";
  return problem && `AMP forbids ${problem}: ${place}${advice}`;
}
