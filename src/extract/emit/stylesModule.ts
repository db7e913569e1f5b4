import { basename } from "node:path";
import { importGraph } from "../modules/origins";
import type { Project } from "../modules/Project";
import { STYLESHEET } from "../plan/definition/extractHolder";
import { isDefinedTheme } from "../plan/definition/heldValues";
import { type Planner } from "../plan/definition/planner";
import { runStylesModule } from "../plan/runStylesModule";
import { attempt, type Attempt } from "../sheet/read/NotStatic";
import type { Script } from "../syntax/outline";
import { extractExports, type Extraction } from "./extractExports";

export interface StylesModule extends Extraction {
  hasTheme: boolean;
  warnings: string[];
}

/** What a styles module's exports come to. All of them are extracted, or none is. */
export function extractStylesModule(planner: Planner, script: Script): Attempt<StylesModule> {
  const naming = { fileName: basename(script.file), isReadable: planner.host.isDevelopment };
  return planner.project.memo(script, "stylesModule", () =>
    attempt(() => {
      const warnings: string[] = [];
      const [extraction, realm] = runStylesModule(
        planner,
        script,
        (exported, used) =>
          [
            {
              ...extractExports(exported, naming, warnings),
              hasTheme: Object.values(exported).some(isDefinedTheme),
            },
            used,
          ] as const,
      );
      return { ...extraction, warnings: [...new Set([...realm.warnings.splice(0), ...warnings])] };
    }),
  );
}

/** The user's own stylesheets that a styles module's imports lead to. The generated module drops those imports, and takes these. */
export function importedStylesheets(project: Project, script: Script): string[] {
  const files = importGraph(project, script).flatMap((each) =>
    each.kind === "asset" && !each.query && STYLESHEET.test(each.file) ? each.file : [],
  );
  return [...new Set(files)];
}

/** A module's imports of other styles modules are dropped or redirected, but a theme among them must still add its stylesheet. */
export function importedThemes(planner: Planner, script: Script): string[] {
  const { project } = planner;
  const files = importGraph(project, script).flatMap((each) =>
    each.kind === "script" && project.scope.includes(each.file) ? each.file : [],
  );
  return files.filter((file) => {
    const extraction = extractStylesModule(planner, project.script(file));
    return extraction.reason === undefined && extraction.hasTheme;
  });
}
