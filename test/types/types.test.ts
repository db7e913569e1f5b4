import ts from "typescript";
import { expect, test } from "vitest";
import { describeDiagnostics, readConfig } from "../support/compiler";

test("the type tests, the stories and the manual's code compile, with the errors that they expect", () => {
  const { fileNames, options } = readConfig("test/types/tsconfig.json");
  const program = ts.createProgram(fileNames, options);
  const diagnostics = fileNames.flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  expect(fileNames.length).toBeGreaterThan(10);
  expect(describeDiagnostics(diagnostics)).toEqual([]);
});
