import { resolve } from "node:path";
import { finish, type Result } from "../finish/finish";
import { quote } from "../../messages/quote";
import { checkTheme } from "../../theme/defined/checkTheme";
import type { Request } from "./arguments";
import { detectPlan } from "./detect/detect";
import { count, describePlace, refuse, type Report } from "../../files/problems";
import { suggestGroup, warnOfReservedKeys } from "./group/adviseOnNames";
import { groupTheme } from "./group/groupTheme";
import { buildTheme } from "./write/buildTheme";
import { deprecationsOf } from "./write/deprecationsOf";
import type { ImportedTheme } from "./write/importedTheme";
import { isGenerated, print, toData } from "./write/print";
import { renameAxes } from "./write/renameAxes";
import { withoutAddedUnits } from "./write/withoutAddedUnits";

/** Runs the checks of `defineTheme`, so that no module is written that would throw as it loads. */
function checkLoads(theme: ImportedTheme): void {
  const { tokens, ...options } = toData(theme);
  try {
    checkTheme(tokens, options);
  } catch (error) {
    const problem = (error as Error).message.replace(/^.*?defineTheme: /, "");
    const named = [...theme.tokens].find(
      ([path]) => problem.includes(quote(path)) || problem.includes(` ${path} ->`),
    );
    refuse(`${named ? `${describePlace(named[1].token)}: ` : ""}the theme wouldn't load: ${problem}`);
  }
}

function describe({ tokens, modes, options: { axes, defaultMode } }: ImportedTheme): string {
  const lists = axes ? Object.entries(axes) : [["", [defaultMode, ...modes.keys()]] as const];
  const names = lists.map(([axis, own]) => `${axis && `${axis}: `}${own.join(", ")}`).join("; ");
  const tokenCount = new Set(Array.from(tokens.values(), ({ token }) => token.path)).size;
  return `${count(tokenCount, "token")}, ${count(lists.flatMap(([, own]) => own).length, "mode")} (${names})`;
}

/** The plan holds every file's tree, so it is let go here, before the checks and the printing need memory of their own. */
function readTheme(
  { paths, flags, out, group }: Request,
  report: Report,
): { theme: ImportedTheme; detected: string } {
  const plan = detectPlan(paths, flags, report, out && resolve(out));
  const theme = buildTheme(plan, report);
  return { theme: withoutAddedUnits(group ? groupTheme(theme, report) : theme), detected: plan.format };
}

/** The import command. It gives what to print, and the last line of its report. */
export function importTokens(request: Request, report: Report): Result {
  const { flags, prefix, format } = request;
  const { theme, detected } = readTheme(request, report);
  if (!request.group) suggestGroup(theme, report);
  warnOfReservedKeys(theme, report);
  if (flags.axes.length) theme.options.axes = renameAxes(theme.options.axes, flags.axes);
  if (prefix !== undefined) theme.options.prefix = prefix;
  const deprecated = deprecationsOf(theme.tokens);
  if (deprecated) theme.options.deprecated = deprecated;
  checkLoads(theme);
  const summary = `Detected ${detected}: ${describe(theme)}`;
  return finish(request, report, { summary, output: () => print(theme, format), isGenerated });
}
