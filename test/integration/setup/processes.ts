import { spawn } from "node:child_process";
import type { Page } from "playwright";
import { onTestFinished } from "vitest";
import { ENVIRONMENT } from "./consumer";

export const SLOWLY = { timeout: 30_000 };

/** Starts a script for one test, and gathers what it prints. */
export function follow(cwd: string, ...command: string[]) {
  const child = spawn(process.execPath, command, { cwd, env: ENVIRONMENT });
  const output = { text: "", exited: new Promise((resolve) => child.on("exit", resolve)) };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output.text += chunk));
  // The next test may need the same port or the same lock.
  onTestFinished(async () => void (child.kill(), await output.exited));
  return output;
}

/** Starts a server for one test, and gives its address once it is ready. */
export async function startServer(cwd: string, ...command: string[]) {
  const output = follow(cwd, ...command);
  const addressIn = () => /ready/i.test(output.text) && /http:\/\/127[\d.:]+/.exec(output.text)?.[0];
  let hasExited = false;
  void output.exited.then(() => (hasExited = true));
  while (!addressIn()) {
    if (hasExited) throw new Error(output.text);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return { url: addressIn() as string, output };
}

export const startVite = (cwd: string, ...flags: string[]) =>
  startServer(cwd, "node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0", ...flags);

/** `next` is the path of that package, which a workspace keeps above the app. */
export const startNext = (cwd: string, flags: string[], next = "node_modules/next") =>
  startServer(cwd, `${next}/dist/bin/next`, ...flags, "-H", "127.0.0.1", "-p", "0");

export const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
