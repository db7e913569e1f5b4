import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { loadModule } from "../../extract/plugin";
import type { LoadedModule } from "../../extract/load/loadModule";
import { isFile } from "../../files/outFiles";
import { refuse, type Report } from "../../files/problems";
import { quote } from "../../messages/quote";

/** A module that the command line names, with the one export that it names after a `#`. */
export interface Target extends LoadedModule {
  file: string;
  name: string | undefined;
}

/** Loads the one module among a command's positional arguments. `advice` says what to do about a module that can't run. */
export function loadTarget([command, target, extra]: string[], report: Report, advice: string): Target {
  if (target === undefined) refuse(`name a module, as in: styled-foundry ${command} src/index.ts`);
  if (extra !== undefined)
    refuse(
      `${command} takes one module, and ${quote(extra)} is a second. An option's value needs its name before it.`,
    );
  const [, file = target, name] = isFile(target) ? [] : (/^(.+)#([^#/\\]+)$/.exec(target) ?? []);
  if (!isFile(file))
    refuse(`${file} is no file. Name a TypeScript or JavaScript module, with its extension.`);
  if (!/\.[cm]?[jt]sx?$/.test(file))
    refuse(
      `${file} is no TypeScript or JavaScript module. To make a module of token files, run styled-foundry import.`,
    );
  try {
    const loaded = loadModule(realpathSync(file), name);
    for (const warning of loaded.warnings) report.notes.add(warning);
    return { ...loaded, file, name };
  } catch (error) {
    const problem = (error as Error).message
      .replaceAll(process.cwd() + sep, "")
      .replaceAll(" at build time", " outside a browser");
    return refuse(`${file} can't be loaded: ${problem.replace(/\.$/, "")}.\n${advice}`);
  }
}
