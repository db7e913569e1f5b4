import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { defineTheme, overrideTheme, type DefinedTheme } from "styled-foundry";
import { ModeScope } from "styled-foundry/client";
import { expect } from "vitest";
import { sceneElement } from "../../support/OverrideScene";
import { expectedInScene, PROPERTIES, randomScene } from "../../support/random/randomOverrides";
import type { Scheme } from "./browsers";
import type { Law } from "./samples";

const PROBE = `p { ${PROPERTIES.map((name, index) => `${name}: var(--sf-t${index});`).join(" ")} }`;
const STYLE = /<style[^>]*>([^]*?)<\/style>/g;

/** On any element, every token follows the nearest override. A page's sheets go through a tool as one, in their order. */
export function overridesLaw(system: Scheme): Law {
  const scenes = fc.sample(randomScene(["island", "scope", "scope"]), { seed: 1, numRuns: 60 });
  return {
    samples: scenes.map((scene) => {
      const brand = defineTheme(scene.base, {
        axes: scene.axes,
        modes: scene.modes,
      } as never) as DefinedTheme;
      const sheet = <style dangerouslySetInnerHTML={{ __html: brand.css }} />;
      const html = renderToStaticMarkup(sceneElement(scene, brand, () => <p />, sheet));
      const css = [...html.matchAll(STYLE)].map(([, text]) => text).join("");
      return {
        css: css + PROBE,
        body: html.replace(STYLE, ""),
        modes: scene.onHtml.join(" "),
        properties: PROPERTIES,
      };
    }),
    check(readings) {
      expect(readings.map(([only]) => only)).toEqual(
        scenes.map((scene) => expectedInScene(scene, system).map((tokens) => tokens.join("|"))),
      );
    },
  };
}

/** A script that reads a token in an island of a shadow root, whose host is a scope on a page that has another override. */
export function inShadowRoot() {
  const brand = defineTheme({ ink: "house" }, { modes: { dark: { ink: "houseDark" } } });
  const [page, scope] = ["page", "scope"].map((ink) =>
    overrideTheme(brand, {}, { modes: { dark: { ink } } }),
  );
  const html = renderToStaticMarkup(<ModeScope theme={scope!} />);
  const inside = `${html.match(STYLE)![0]}<style>${page!.css}${brand.css}</style><p data-mode="dark"></p>`;
  return `(() => {
    document.body.insertAdjacentHTML("beforeend", ${JSON.stringify(html.replace(STYLE, ""))});
    const shadow = document.body.lastChild.attachShadow({ mode: "open" });
    shadow.innerHTML = ${JSON.stringify(inside)};
    return getComputedStyle(shadow.lastChild).getPropertyValue("--sf-ink").trim();
  })()`;
}
