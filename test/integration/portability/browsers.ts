import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";
import { vi } from "vitest";
import { launchChromium } from "../../../scripts/chromium";
import { serve } from "../../support/browser/serve";

export type Scheme = "light" | "dark";

/** A blank page in some browser. */
export interface Tab {
  /** Runs an expression, and gives its JSON value. */
  evaluate: (expression: string) => Promise<unknown>;
  close: () => Promise<unknown>;
}

function findProgram(...names: string[]) {
  const folders = process.env.PATH!.split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} isn't installed. .ci/browsers installs it on Debian.`);
  return found;
}

export async function openChromium(colorScheme: Scheme, zoom?: number): Promise<Tab> {
  const browser = await launchChromium(zoom ? [`--force-device-scale-factor=${zoom}`] : []);
  const page = await browser.newPage({ colorScheme, viewport: null });
  return { evaluate: (expression) => page.evaluate(expression), close: () => browser.close() };
}

async function openFirefox(scheme: Scheme): Promise<Tab> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    extraPrefsFirefox: { "layout.css.prefers-color-scheme.content-override": scheme === "dark" ? 0 : 1 },
  });
  const page = await browser.newPage();
  return { evaluate: (expression) => page.evaluate(expression), close: () => browser.close() };
}

async function freePort() {
  const { url, close } = await serve(() => {});
  close();
  return new URL(url).port;
}

async function openWebKit(scheme: Scheme): Promise<Tab> {
  const port = await freePort();
  // The driver, its browser and their display are one process group, so that they all end together.
  const driver = spawn(findProgram("xvfb-run"), ["-a", findProgram("WebKitWebDriver"), `--port=${port}`], {
    env: { ...process.env, GTK_THEME: scheme === "dark" ? "Adwaita:dark" : "Adwaita" },
    detached: true,
    stdio: "ignore",
  });
  async function end() {
    process.kill(-driver.pid!);
    await once(driver, "exit");
  }
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => send("GET", "/status"), { timeout: 60_000, interval: 200 });
    const capabilities = { alwaysMatch: { timeouts: { script: 300_000 } } };
    const session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
    return {
      evaluate: (expression) =>
        send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      close: () => send("DELETE", session).finally(end),
    };
  } catch (error) {
    await end();
    throw error;
  }
}

export const BROWSERS = { Chromium: openChromium, Firefox: openFirefox, WebKit: openWebKit };
