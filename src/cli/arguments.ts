import { parseArgs } from "node:util";
import { oneOf, quote } from "../messages/quote";
import { modeSlug } from "./source/modeNames";
import type { ModeFlag } from "./plan/plan";
import type { AxisFlag } from "./write/renameAxes";
import type { Format } from "./write/print";
import { refuse } from "./source/problems";

export interface Request {
  paths: string[];
  out: string | undefined;
  format: Format;
  modes: ModeFlag[];
  axes: AxisFlag[];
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

function toModeFlag(flag: string): ModeFlag {
  const [name, target] = flag.split(/=(.*)/s);
  if (!name || !target)
    refuse(`--mode takes a name and a file or set, as in --mode dark=dark.json, not ${quote(flag)}.`);
  return { name: modeSlug(name), target };
}

function toAxisFlag(flag: string): AxisFlag {
  const [name, mode] = flag.split(/=(.*)/s);
  if (!name || !mode)
    refuse(`--axis takes a name and one of its modes, as in --axis brand=acme, not ${quote(flag)}.`);
  return { name, mode: modeSlug(mode) };
}

/** What the command line asks for, or `undefined` where that is the help. */
export function parseArguments(args: string[]): Request | undefined {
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
  const modes = (values.mode ?? []).map(toModeFlag);
  const axes = (values.axis ?? []).map(toAxisFlag);
  if (command !== "import")
    refuse(`there is no command ${quote(command ?? "")}. Try: styled-foundry import <file|folder>`);
  if (!paths.length && !modes.length) refuse("name a file or a folder to import. See styled-foundry --help.");
  if (format !== "ts" && format !== "json")
    refuse(`there is no format ${quote(format)}. ${oneOf(["ts", "json"])}`);
  if (out === "" || (check && !out))
    refuse(`${check ? "--check needs --out: give it" : "Give --out"} a file's name, such as theme.ts.`);
  return { paths, out, format, modes, axes, prefix, check, strict };
}
