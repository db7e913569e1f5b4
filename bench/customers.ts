// Bundled for production, and run in Node. Each request has colours that no other has.
import { defineTheme, overrideTheme, toneFrom } from "styled-foundry";
import { brandedTheme } from "./brandedTheme";
import { interleave, meanOf, timed } from "./statistics";

const { tokens, options } = brandedTheme();
const theme = defineTheme(tokens, options);

let colorsGiven = 0;
const nextColor = () => `#${(colorsGiven++ % 0x1000000).toString(16).padStart(6, "0")}`;
const ten = (name: string, first = 0) =>
  Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`${name}${first + index}`, nextColor()]));
const roles = (first: number) =>
  overrideTheme(theme, { color: ten("role", first) }, { modes: { dark: { color: ten("role", first) } } });

const REQUESTS = {
  "ten roles, in light and dark": () => roles(100),
  "ten roles that every brand sets too": () => roles(0),
  "ten steps of a hue that the roles alias": () => overrideTheme(theme, { palette: { hue5: ten("step") } }),
};

/** Text that is joined from pieces isn't written until something reads it. */
const send = ({ css }: { css: string }) => Buffer.byteLength(css);

function heapAfter(customers: number) {
  for (let index = 0; index < customers; index++) {
    send(roles(100));
    toneFrom(nextColor(), { surface: "#fff" });
  }
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

export function onServer() {
  const perCall = (runs: number, work: () => unknown) => () => meanOf(runs, () => timed(work));
  const times = interleave(
    [
      ["defineTheme, with its sheet", perCall(3, () => send(defineTheme(tokens, options)))],
      ...Object.entries(REQUESTS).map(([name, request]): [string, () => number] => [
        name,
        perCall(100, () => send(request())),
      ]),
      ["toneFrom", perCall(1000, () => toneFrom(nextColor(), { surface: "#fff" }))],
    ],
    9,
    2,
  );
  const bytes = Object.entries(REQUESTS).map(([name, request]) => [name, send(request())] as const);
  return {
    times,
    bytes: { "defineTheme, with its sheet": send(theme), ...Object.fromEntries(bytes) } as Record<
      string,
      number
    >,
    heaps: [heapAfter(1000), heapAfter(100_000)] as const,
  };
}
