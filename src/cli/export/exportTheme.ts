import { realpathSync } from "node:fs";
import { parseArgs } from "node:util";
import { ASSET } from "../../extract/sheet/read/NotStatic";
import { isFile } from "../../files/outFiles";
import { count, listSome, refuse, type Report } from "../../files/problems";
import { oneOf, quote } from "../../messages/quote";
import { checkedFormOf } from "../../theme/defined/checkTheme";
import { checkOutRequest, finish, OUT_OPTIONS, type Result } from "../finish/finish";
import { loadTarget, type Target } from "../load/loadTarget";
import { cssFormat } from "./formats/css";
import { dtcgFormat } from "./formats/dtcg";
import { figmaFormat } from "./formats/figma";
import { jsonFormat } from "./formats/json";
import { tailwindFormat } from "./formats/tailwind";
import { sourceTheme, type Format, type SourceTheme } from "./source/sourceTheme";

const FORMATS: Record<string, Format> = {
  dtcg: dtcgFormat,
  figma: figmaFormat,
  tailwind: tailwindFormat,
  json: jsonFormat,
  css: cssFormat,
};

const OPTIONS = {
  ...OUT_OPTIONS,
  format: { type: "string" },
  mode: { type: "string", multiple: true },
} as const;

const ADVICE =
  "Fix that. If the theme doesn't need that code, name its export after a #, or name a module that has only the theme.";

function themeOf({ exports, notesOf, file, name }: Target): SourceTheme {
  const themes = [...exports].filter(([, value]) => checkedFormOf(value));
  const names = themes.map(([each]) => each);
  if (new Set(themes.map(([, value]) => value)).size > 1)
    refuse(`${file} exports several themes: ${listSome(names)}. Name one, as in ${file}#${names[0]}.`);
  if (themes[0]) return sourceTheme(themes[0][1] as object, notesOf(names[0]!));
  if (name !== undefined && !exports.size)
    refuse(`${file} has no export ${quote(name)}. Leave out the # to find its theme.`);
  const found = exports.size ? `, only ${listSome(exports.keys())}` : "";
  return refuse(
    `${file} exports no result of defineTheme${found}. Export one, as in: export const brand = defineTheme(tokens);`,
  );
}

function warnOfAssets({ model }: SourceTheme, { warnings }: Report): void {
  for (const assignments of [model.defaults, ...model.modes.values()])
    for (const [token, { value }] of assignments)
      if (typeof value === "string" && (value.includes(ASSET) || value.includes("file:///")))
        warnings.add(
          "only a bundler knows the address of an imported file, so a placeholder stands for it",
          token,
        );
}

/** The export command. */
export function exportTheme(args: string[], report: Report): Result {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { out, check, strict, format: name = "", mode = [] } = values;
  if (!Object.hasOwn(FORMATS, name))
    refuse(
      `${name ? `there is no format ${quote(name)}` : "export needs --format"}. ${oneOf(Object.keys(FORMATS))}`,
    );
  if (mode.length && name !== "json")
    refuse(`--mode is for --format json. The format ${name} has every mode.`);
  checkOutRequest(values, "tokens.json");
  const target = loadTarget(positionals, report, ADVICE);
  if (out && isFile(out) && target.files.includes(realpathSync(out)))
    refuse(`${target.file} imports ${out}, so that is left alone. Choose another --out.`);
  const theme = themeOf(target);
  warnOfAssets(theme, report);
  const format = FORMATS[name]!;
  return finish({ out, check, strict }, report, {
    summary: `Exported ${count(theme.tokens.size, "token")} as ${name}`,
    output: () => format.write(theme, report, mode.join(" ")),
    isGenerated: (text) => format.isGenerated(text, theme),
  });
}
