import { parseArgs } from "node:util";
import { oneOf, quote } from "../../messages/quote";
import { checkOutRequest, OUT_OPTIONS, type OutRequest } from "../finish/finish";
import { toFlags } from "./flags/toFlags";
import type { Flags } from "./plan/plan";
import { refuse, type Report } from "../../files/problems";
import type { Format } from "./write/print";

export interface Request extends OutRequest {
  paths: string[];
  format: Format;
  flags: Flags;
  prefix: string | undefined;
  /** Whether flat names are to be put in groups. */
  group: boolean;
}

export const IMPORT_OPTIONS = {
  ...OUT_OPTIONS,
  format: { type: "string" },
  mode: { type: "string", multiple: true },
  axis: { type: "string", multiple: true },
  prefix: { type: "string" },
  "inner-modes": { type: "boolean", default: false },
  group: { type: "boolean", default: false },
} as const;

export function parseArguments(args: string[], report: Report): Request {
  const { values, positionals } = parseArgs({ args, options: IMPORT_OPTIONS, allowPositionals: true });
  const paths = positionals.slice(1);
  const {
    out,
    prefix,
    group,
    check,
    strict,
    format = out?.toLowerCase().endsWith(".json") ? "json" : "ts",
  } = values;
  const flags = {
    ...toFlags(values.mode ?? [], values.axis ?? [], report),
    hasInnerModes: values["inner-modes"],
    words: args,
  };
  if (!paths.length && !flags.modes.length)
    refuse("name a file or a folder to import. See styled-foundry --help.");
  if (format !== "ts" && format !== "json")
    refuse(`there is no format ${quote(format)}. ${oneOf(["ts", "json"])}`);
  checkOutRequest(values, "theme.ts");
  return { paths, out, format, flags, prefix, group, check, strict };
}
