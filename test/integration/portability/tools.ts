import cssnano from "cssnano";
import { transform as esbuild } from "esbuild";
import { transform as lightningCss } from "lightningcss";
import postcss, { type AcceptedPlugin } from "postcss";
import presetEnv from "postcss-preset-env";

// Vite 8 builds for these browsers by default.
const TARGETS = { chrome: [111, 0], edge: [111, 0], firefox: [114, 0], safari: [16, 4] } as const;

function withPostcss(plugin: AcceptedPlugin) {
  const processor = postcss([plugin]);
  return async (css: string) => (await processor.process(css, { from: undefined })).css;
}

/** What a stylesheet may pass through on its way to a browser. */
export const TOOLS: Record<string, (css: string) => Promise<string>> = {
  "no tool": async (css) => css,
  "Lightning CSS": async (css) => {
    const targets = Object.entries(TARGETS).map(([name, [major, minor]]) => [
      name,
      (major << 16) | (minor << 8),
    ]);
    const options = {
      filename: "a.css",
      code: Buffer.from(css),
      minify: true,
      targets: Object.fromEntries(targets),
    };
    return lightningCss(options).code.toString();
  },
  esbuild: async (css) => {
    const target = Object.entries(TARGETS).map(([name, version]) => name + version.join("."));
    return (await esbuild(css, { loader: "css", minify: true, target })).code;
  },
  cssnano: withPostcss(cssnano()),
  "postcss-preset-env": withPostcss(presetEnv()),
};
