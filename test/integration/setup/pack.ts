import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { launchOptions } from "../../../scripts/chromium";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
    tarball: string;
  }
}

/** Builds and packs the package once, into a folder outside the checkout. Set KEEP_CONSUMERS to look at it later. */
export default async function pack(project: TestProject) {
  // On a fresh machine this unpacks Chromium, which two test files must not do at once.
  await launchOptions();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "styled-foundry-")));
  execSync(`npm pack --pack-destination "${scratch}"`, { stdio: "pipe" });
  project.provide("scratch", scratch);
  project.provide("tarball", join(scratch, readdirSync(scratch)[0]!));
  // A blocking removal takes so long that Vitest gives up on its last worker.
  return async () => (process.env.KEEP_CONSUMERS ? console.log(scratch) : rm(scratch, { recursive: true }));
}
