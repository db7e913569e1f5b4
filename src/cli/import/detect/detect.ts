import { existsSync } from "node:fs";
import type { Dialect } from "../dialects/dialectOf";
import { figmaDumpOf } from "../dialects/figma/figmaDumpOf";
import { suggestParts } from "../flags/suggestParts";
import { planByFlags } from "../flags/flags";
import { withChosenDefault } from "../flags/withChosenDefault";
import { flagsFromNames } from "../flags/guessModes";
import type { FilePlan, Flags, ModeFlag, Plan, Source } from "../plan/plan";
import { withTokenModes } from "../plan/withTokenModes";
import { Documents, listInputs } from "../read/files";
import { isSpectrum } from "../read/tokenShapes";
import { TreeReader } from "../read/TreeReader";
import { listSome, refuse, type Report } from "../../../files/problems";
import { someToken } from "../source/tokenTree";
import { isStudioType } from "../values/converters/types";
import { chooseFiles, type TokenFile } from "./chooseFiles";
import { planByNames, restoreFigmaAliases } from "./figma";
import { planListedAxes } from "./listedAxes";
import { readSources } from "./readSources";
import { planResolver } from "./resolver";
import { findExports, inSetOrder, planThemes, themesFor, withExports } from "./studio";

const FORMATS: Partial<Record<Dialect, string>> = {
  css: "CSS",
  theo: "Theo",
  list: "a list of tokens",
  plain: "plain data",
};

function formatOf(files: TokenFile[], sources: Source[], hasStudioFiles: boolean): string {
  const has = (test: Parameters<typeof someToken>[1]): boolean =>
    sources.some(({ tree }) => someToken(tree, test));
  if (!files.some(({ dialect }) => dialect === "marked"))
    return [
      ...new Set(files.map(({ dialect, document }) => FORMATS[dialect!] ?? figmaDumpOf(document)!.format)),
    ].join(" and ");
  if (sources.some(({ modeName }) => modeName)) return "a Figma export";
  if (files.some(({ document }) => isSpectrum(document.json))) return "Spectrum's format";
  if (has(({ spelling }) => spelling === "css")) return "Style Dictionary's output";
  if (
    hasStudioFiles ||
    sources.some(({ isSet, isPart }) => isSet && !isPart) ||
    has(({ type }) => isStudioType(type))
  )
    return "Tokens Studio";
  return has(({ spelling }) => spelling === "legacy") ? "Style Dictionary 3" : "DTCG";
}

function planFromResolver(
  resolvers: TokenFile[],
  others: TokenFile[],
  reader: TreeReader,
  flags: ModeFlag[],
): FilePlan {
  if (resolvers.length > 1)
    refuse(
      `there are several resolvers. Import one of them: ${listSome(resolvers.map(({ document }) => document.file))}.`,
    );
  const { document } = resolvers[0]!;
  if (flags.length) refuse(`${document.file} states the modes itself. Leave --mode out.`);
  const plan = planResolver(document, reader);
  for (const other of others.filter((file) => !reader.documents.referenced.has(file.document)))
    reader.report.warnings.add("a file that the resolver doesn't refer to is left out", {
      path: other.document.file,
    });
  return plan;
}

function planFiles(files: TokenFile[], paths: string[], given: Flags, reader: TreeReader): FilePlan {
  const resolvers = files.filter(({ dialect }) => dialect === "resolver");
  const tokenFiles = files.filter(({ dialect }) => dialect && dialect !== "resolver");
  if (resolvers.length) return planFromResolver(resolvers, tokenFiles, reader, given.modes);

  const exports = findExports(files);
  const sources = inSetOrder(
    withExports(readSources(tokenFiles, reader, given), exports),
    exports.find(({ metadata }) => metadata)?.metadata,
  );
  if (!sources.length) refuse(`no tokens were found in ${listSome(paths)}.`);
  restoreFigmaAliases(sources);

  const format = formatOf(tokenFiles, sources, exports.length > 0);
  const { report } = reader;
  // A file of themes may lie apart from its sets.
  const apart = exports.find((each) => each.themes.length && !sources.some(({ studio }) => studio === each));
  const plan = planListedAxes(sources, given, reader.modes.axes(), report, (rest, modes) => {
    const themes = modes.length ? [] : (themesFor(rest, exports, report) ?? apart?.themes ?? []);
    if (themes.length) return planThemes(themes, rest, report);
    const named = modes.length ? modes : flagsFromNames(rest, report);
    return named.length ? planByFlags(format, rest, named, given, report) : planByNames(format, rest, given);
  });
  if (!plan.axes.length && !reader.modes.axes().length) suggestParts(sources, given, report);
  return plan;
}

/** The file or folder of a `--mode`, where it names one, or a set in one. */
function pathsIn({ target }: ModeFlag): string[] {
  return [target, target.replace(/#[^#]*$/, "")].filter((path) => existsSync(path)).slice(0, 1);
}

/** Reads the inputs, and works out their format and their modes. */
export function detectPlan(paths: string[], flags: Flags, report: Report, outLocation?: string): Plan {
  const reader = new TreeReader(new Documents(report));
  const inputs = listInputs([...paths, ...flags.modes.flatMap(pathsIn)]).filter(
    ({ location, isInFolder }) => !(isInFolder && location === outLocation),
  );
  const plan = withTokenModes(
    planFiles(chooseFiles(inputs, reader.documents), paths, flags, reader),
    reader.modes,
  );
  return { ...plan, axes: plan.axes.map((axis) => withChosenDefault(axis, flags.axes, report)) };
}
