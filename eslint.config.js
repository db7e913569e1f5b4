import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import importRules from "./scripts/importRules.js";

export default defineConfig(
  globalIgnores([
    "**/dist",
    "storybook-static",
    "stories/extracted",
    "test/extract/fixtures/*/output.*",
    "test/released/packed/*/built",
    "**/.next",
    "**/next-env.d.ts",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**"],
    plugins: { imports: importRules },
    rules: {
      "imports/one-way": "error",
      "imports/no-circle": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    files: ["stories/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "(?<!library)/src/", message: "Stories use the public API." }] },
      ],
    },
  },
  {
    files: ["examples/library/src/**"],
    rules: {
      // The example shows that a library needs no cast.
      "no-restricted-syntax": ["error", "TSAsExpression", "TSTypeAssertion"],
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": true }],
    },
  },
  { files: ["**/*.cjs", "**/*.cts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["test/integration/fixtures/runners/**"],
    languageOptions: { globals: { ...globals.jest, ...globals.jasmine } },
  },
  // A type test is an expression that must, or must not, compile.
  {
    files: ["test/types/**"],
    rules: { "@typescript-eslint/no-unused-expressions": "off", "@typescript-eslint/no-unused-vars": "off" },
  },
);
