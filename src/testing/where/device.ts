import { fail } from "../../messages/fail";
import { oneOf, quote, toText } from "../../messages/quote";
import { hyphenate } from "../css/text";
import { parseMedia, type Environment } from "./mediaQuery";

/** A device, as media features: `{ type: "screen", width: "500px" }`. A bare length is in pixels. */
export type Device = Record<string, string | number | undefined>;

const DESKTOP: Environment = {
  type: "screen",
  resolution: 1,
  color: 8,
  monochrome: 0,
  hover: "hover",
  "any-hover": "hover",
  pointer: "fine",
  "any-pointer": "fine",
  "color-gamut": "srgb",
  "display-mode": "browser",
  "forced-colors": "none",
  "inverted-colors": "none",
  scripting: "enabled",
  "prefers-color-scheme": "light",
  "prefers-contrast": "no-preference",
  "prefers-reduced-motion": "no-preference",
  "prefers-reduced-transparency": "no-preference",
};

const MEASURES = ["width", "height", "device-width", "device-height", "aspect-ratio", "resolution"];

export function toEnvironment(matcher: string, device: Device): Environment {
  const features = [...new Set([...MEASURES, "orientation", ...Object.keys(DESKTOP)])];
  const environment = { ...DESKTOP };
  for (const [key, given] of Object.entries(device)) {
    const name = hyphenate(key);
    if (!features.includes(name)) fail(matcher, `a device has no feature ${quote(key)}. ${oneOf(features)}`);
    if (given === undefined) continue;
    const value = parseMedia(`(${name}: ${toText(given)})`)?.mentions[0]?.[1];
    const isValid =
      name === "type"
        ? value === "screen" || value === "print"
        : MEASURES.includes(name)
          ? typeof value === "number"
          : value !== undefined;
    if (!isValid)
      fail(
        matcher,
        `a device's ${key} can't be ${quote(given)}.${name === "type" ? ` ${oneOf(["screen", "print"])}` : ""}`,
      );
    environment[name] = value;
  }
  const { width, height } = environment;
  if (typeof width !== "number" || typeof height !== "number") return environment;
  return {
    "aspect-ratio": width / height,
    orientation: height >= width ? "portrait" : "landscape",
    ...environment,
  };
}
