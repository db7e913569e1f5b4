import { specifierOf } from "../modules/packages";
import type { PlannedGlobal } from "../standalone/globalStyles";
import type { Standalone } from "../standalone/planStandalone";
import type { ThemeUse } from "../standalone/themeUses";
import { quoted, type Editor, type Specifiers } from "./Editor";
import { dataCode, PURE } from "./mixinCode";

function themeCode(editor: Editor, use: ThemeUse): string {
  if (use.kind === "globalStyle") return "{ GlobalStyle: () => null }";
  if (use.kind === "modes")
    return `${PURE} ${editor.helper("compiledTheme")}(${quoted(use.settings)}, ${quoted(use.axes)})`;
  return typeof use.value === "object" ? dataCode(use.value) : quoted(use.value);
}

function rewriteGlobal(editor: Editor, global: PlannedGlobal): void {
  if (global.reason !== undefined) return;
  const { script, node, styles, texts, assets } = global;
  // Next.js gives an image as an object, whose `src` is the address.
  const addresses = assets
    .map((file) => editor.defaultImport(specifierOf(file, script.file)))
    .map((name) => `Object(${name}).src ?? ${name}`);
  const given = [quoted(texts) + (editor.host.checksTypes ? " as never" : ""), ...addresses].join(", ");
  editor.replace(styles[0]!, styles.at(-1)!, node.type === "TaggedTemplateExpression" ? `(${given})` : given);
}

/** Makes the edits that let a module run without styled-components. None of them is around another edit. */
export function rewriteStandalone(
  editor: Editor,
  { redirects, globals, themeUses, dead }: Standalone,
  { entryPoint }: Specifiers,
): void {
  for (const [node, name] of redirects) editor.replace(node, node, quoted(entryPoint(name)));
  for (const global of globals) rewriteGlobal(editor, global);
  for (const node of dead) editor.remove(node);
  for (const use of themeUses) editor.replace(use.node, use.node, editor.constant(themeCode(editor, use)));
}
