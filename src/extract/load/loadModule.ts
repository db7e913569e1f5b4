import { isDeferredUnit, placeOf, type Script, type Unit } from "../syntax/outline";
import { changesOf } from "../analyse/changes";
import { Realm } from "../evaluate/Realm";
import { exportsOf, importGraph } from "../modules/origins";
import { Project } from "../modules/Project";
import { tokenNotes, type TokenNotes } from "./tokenNotes";

/** A module of the user's, as a command reads it. */
export interface LoadedModule {
  exports: Map<string, unknown>;
  /** The comments on the tokens of an export that is a call of `defineTheme`. */
  notesOf: (name: string) => TokenNotes;
  /** The files that it imports, however far away. */
  files: string[];
  /** What the toolkit warned of while the module ran. */
  warnings: string[];
}

const DEFINE = {
  "process.env.NODE_ENV": '"development"',
  "import.meta.env": '{ "MODE": "development", "DEV": true, "PROD": false, "SSR": true }',
  "import.meta.hot": "undefined",
};

/** The statements of a script that change one of its values, such as `Card.Title = Title`. */
function changesIn(project: Project, script: Script): Unit[] {
  const { declarations, imports, units } = script;
  const writers = [...changesOf(project, script).writers].flatMap(([name, some]) =>
    declarations.has(name) || imports.has(name) ? some : [],
  );
  return units.filter((unit) => writers.includes(unit));
}

/**
 * Runs a module, with its TypeScript and its JSX, and gives its exports. Of what it imports, only the code that they need
 * runs. With `only`, that holds for the module itself too, and for one export.
 */
export function loadModule(file: string, only?: string): LoadedModule {
  const scope = {
    includes: () => false,
    isInPlace: false,
    hasRunTime: true,
    globalStyleFiles: () => [],
    filesWithClass: () => [],
    hasNoBundler: true,
  };
  const project = new Project(scope, () => {});
  const realm = new Realm(project, DEFINE);
  const script = project.script(file);
  const targets = importGraph(project, script);

  function load(): LoadedModule["exports"] {
    return realm.run(placeOf(script, script.program), () => {
      const imported = targets.flatMap((target) =>
        target.kind === "script" ? project.script(target.file) : [],
      );
      for (const each of [...imported, script]) {
        const isWhole = each === script && only === undefined;
        for (const unit of isWhole
          ? each.units.filter((one) => !isDeferredUnit(one))
          : changesIn(project, each))
          realm.runUnit(each, unit);
      }
      const all = realm.valueOf({ kind: "script", file, path: [] }) as Record<string, unknown>;
      const names = Object.keys(all).filter((name) => (only ?? name) === name);
      return new Map(names.map((name) => [name, all[name]]));
    });
  }

  function notesOf(name: string): TokenNotes {
    const [, origin] = exportsOf(project, script).find(([each]) => each === name) ?? [];
    return tokenNotes(project, origin);
  }

  return {
    exports: load(),
    notesOf,
    files: targets.flatMap((target) => ("file" in target ? target.file : [])),
    warnings: [...new Set(realm.warnings)],
  };
}
