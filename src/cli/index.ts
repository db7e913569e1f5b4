#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { run } from "./run";

// By default the engine lets garbage grow to several times what is in use, which a large theme can't afford.
setFlagsFromString("--heap-growing-percent=20");

const { status, stdout, stderr } = run(process.argv.slice(2));

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`error: ${error.message}\n`);
  process.exitCode = 1;
});
// Where both go to one pipe, the summary would otherwise land inside a long module.
process.stdout.write(stdout, () => process.stderr.write(stderr));
process.exitCode = status;
