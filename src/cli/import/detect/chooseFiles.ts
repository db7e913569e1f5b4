import { basename } from "node:path";
import { dialectOf, type Dialect } from "../dialects/dialectOf";
import {
  adviceFor,
  displayName,
  isCssFile,
  isYamlFile,
  withoutExtension,
  type Document,
  type Documents,
  type Input,
} from "../read/files";
import { isObject } from "../../../files/json";
import { isBuilt } from "../read/tokenShapes";
import { InputError, refuse } from "../../../files/problems";

export interface TokenFile extends Input {
  document: Document;
  /** Tokens Studio's `$themes` and `$metadata` have none. */
  dialect: Dialect | undefined;
}

export const isStudioFile = ({ location }: Input, name: string): boolean =>
  withoutExtension(basename(location)) === name;

export const describesSets = (input: Input): boolean =>
  isStudioFile(input, "$themes") || isStudioFile(input, "$metadata");

/** The `build` or `dist` folder that an input is in, below the folder that was given. */
const buildFolderOf = ({ name }: Input): string | undefined => /^(.*\/)?(build|dist)\//.exec(name)?.[0];

function holdsBuiltTokens(json: unknown): boolean {
  return (
    typeof json === "object" &&
    json !== null &&
    ((isObject(json) && isBuilt(json)) || Object.values(json).some(holdsBuiltTokens))
  );
}

/** Parses some inputs, and names every one that is broken. */
function parseAll(inputs: Input[], documents: Documents, isOnlyInput: boolean): TokenFile[] {
  const problems: string[] = [];
  const files = inputs.flatMap((input) => {
    try {
      const document = documents.get(input.location);
      return {
        ...input,
        document,
        dialect: describesSets(input) ? undefined : dialectOf(document, isOnlyInput),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A folder may hold YAML for other tools, with templates in it.
      if (input.isInFolder && isYamlFile(input.location) && !isOnlyInput)
        documents.report.warnings.add(`a file is skipped: ${error.message}`);
      else problems.push(error.message);
      return [];
    }
  });
  return problems.length ? refuse(problems.join("\n")) : files;
}

/**
 * The files that hold tokens. A folder often has a build's output beside its sources, and that would
 * give each token twice. Every file that is passed over is named.
 */
export function chooseFiles(inputs: Input[], documents: Documents): TokenFile[] {
  const { notes, warnings } = documents.report;
  function without<Each extends Input>(
    all: Each[],
    isSkipped: (each: Each) => unknown,
    reason: (each: Each) => string,
  ): Each[] {
    const skipped = new Set(all.filter(isSkipped));
    for (const each of skipped)
      (each.isInFolder ? notes : warnings).add(reason(each), { file: displayName(each.location) });
    return all.filter((each) => !skipped.has(each));
  }

  const readable = without(
    inputs,
    ({ isInFolder, location }) => isInFolder && adviceFor(location),
    ({ location }) => `it is skipped, as ${adviceFor(location)}`,
  );
  const isLooseCss = ({ isInFolder, location }: Input): boolean => isInFolder && isCssFile(location);
  const parsed = parseAll(
    readable.filter((input) => !isLooseCss(input)),
    documents,
    readable.length === 1,
  );
  for (const { document } of parsed.filter(({ dialect }) => dialect === "dump"))
    warnings.add(
      "it is some tool's own data, in a shape that isn't known, and is skipped. If it holds tokens, export them as DTCG or CSS",
      { file: document.file },
    );
  const files = without(
    parsed.filter(({ dialect }) => dialect !== "dump"),
    (file) => !file.dialect && !describesSets(file),
    () => "it holds no tokens, and is skipped",
  );

  const stylesheets = readable.filter(isLooseCss);
  if (!files.some(({ dialect }) => dialect)) return parseAll(stylesheets, documents, false);
  without(
    stylesheets,
    () => true,
    () => "it is skipped, as other files hold the tokens. Name it to read it too",
  );

  const outputs = [
    ...stylesheets,
    ...files.filter((file) => buildFolderOf(file) && holdsBuiltTokens(file.document.json)),
  ];
  const built = new Set(outputs.flatMap((input) => buildFolderOf(input) ?? []));
  const isOutput = (file: Input): boolean => built.has(buildFolderOf(file)!);
  const hasSources = files.some((file) => file.dialect && !isOutput(file));
  return without(
    files,
    (file) => hasSources && isOutput(file),
    () => "it is skipped, as a build's output",
  );
}
