import { chromium } from "playwright";
import type { TestProject } from "vitest/node";
import { launchOptions } from "../../../scripts/chromium";

declare module "vitest" {
  interface ProvidedContext {
    chromiumEndpoint?: string;
  }
}

/** Starts one Chromium for all the test files of a project. Each test still has a context of its own. */
export default async function sharedChromium(project: TestProject) {
  const server = await chromium.launchServer({ ...(await launchOptions()), host: "127.0.0.1" });
  project.provide("chromiumEndpoint", server.wsEndpoint());
  return () => server.close();
}
