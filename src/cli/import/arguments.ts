import { parseArgs } from "node:util";
import { oneOf, quote } from "../../messages/quote";
import { toFlags } from "./flags/toFlags";
import type { Flags } from "./plan/plan";
import { refuse, type Report } from "./source/problems";
import type { Format } from "./write/print";

export interface Request {
  paths: string[];
  out: string | undefined;
  format: Format;
  flags: Flags;
  prefix: string | undefined;
  check: boolean;
  strict: boolean;
}

const OPTIONS = {
  out: { type: "string" },
  format: { type: "string" },
  mode: { type: "string", multiple: true },
  axis: { type: "string", multiple: true },
  prefix: { type: "string" },
  check: { type: "boolean", default: false },
  strict: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
} as const;

/** What the command line asks for, or `undefined` where that is the help. */
export function parseArguments(args: string[], report: Report): Request | undefined {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help || !args.length) return undefined;

  const {
    out,
    prefix,
    check,
    strict,
    format = out?.toLowerCase().endsWith(".json") ? "json" : "ts",
  } = values;
  const flags = toFlags(values.mode ?? [], values.axis ?? [], report);
  if (command !== "import")
    refuse(`there is no command ${quote(command ?? "")}. Try: styled-foundry import <file|folder>`);
  if (!paths.length && !flags.modes.length)
    refuse("name a file or a folder to import. See styled-foundry --help.");
  if (format !== "ts" && format !== "json")
    refuse(`there is no format ${quote(format)}. ${oneOf(["ts", "json"])}`);
  if (out === "" || (check && !out))
    refuse(`${check ? "--check needs --out: give it" : "Give --out"} a file's name, such as theme.ts.`);
  return { paths, out, format, flags, prefix, check, strict };
}
