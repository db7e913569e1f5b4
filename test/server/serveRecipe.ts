import type { ServerResponse } from "node:http";
import type { Page } from "playwright";
import { onTestFinished } from "vitest";
import { bundle } from "../support/bundle";
import { serve } from "../support/browser/serve";

/** Serves a page, with a script that hydrates `element`: some JSX, in which `pages` is recipePages. */
export async function serveRecipe(
  element: string,
  mode: "development" | "production",
  send: (response: ServerResponse) => void,
) {
  const script = await bundle(
    `import { hydrate } from "./stories/extracted/hydrate";
     import * as pages from "./test/server/recipePages";
     hydrate(${element});`,
    mode,
  );
  const server = await serve(({ url }, response) => {
    if (url === "/") send(response);
    else response.writeHead(200, { "Content-Type": "text/javascript" }).end(url === "/app.js" ? script : "");
  });
  onTestFinished(server.close);
  return server.url;
}

/** Some computed values of an element, which may be in a frame or a shadow root. */
export function computed(within: Pick<Page, "locator">, selector: string, ...properties: string[]) {
  return within
    .locator(selector)
    .evaluate(
      (element, names) => names.map((name) => getComputedStyle(element).getPropertyValue(name)).join(" "),
      properties,
    );
}
