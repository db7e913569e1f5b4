/**
 * ESLint rules for code that uses a library's tokens and variants. Its `default` export is the plugin, whose `configs.recommended` turns
 * them on. They read the record that `styled-foundry api` writes.
 *
 * @see The manual: docs/lint.md
 * @packageDocumentation
 */

import type { ESLint, Linter } from "eslint";
import { noDeprecated } from "./rules/noDeprecated";
import { noRawColors } from "./rules/noRawColors";
import { wholeVariables } from "./rules/wholeVariables";

const NAME = "styled-foundry";

const recommended: Linter.Config = {
  name: `${NAME}/recommended`,
  rules: {
    [`${NAME}/no-deprecated`]: "warn",
    [`${NAME}/no-raw-colors`]: "warn",
    [`${NAME}/whole-variables`]: "error",
  },
};

/** The plugin, for a flat config of ESLint 9 or 10. */
const plugin: Omit<ESLint.Plugin, "configs"> & { configs: { recommended: Linter.Config } } = {
  meta: { name: NAME },
  rules: { "no-deprecated": noDeprecated, "no-raw-colors": noRawColors, "whole-variables": wholeVariables },
  configs: { recommended },
};
recommended.plugins = { [NAME]: plugin };

export default plugin;
