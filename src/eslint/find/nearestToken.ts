import type { Rgb } from "../../css/color/hsl";
import { brightnessOf } from "../../css/color/brightness";
import { axesOf } from "../../css/color/oklab";
import { paintColor } from "../../css/color/paintColor";
import type { ThemeRecord } from "../../record/apiRecord";
import { GROUP_NAMES } from "../../theme/tree/groupNames";
import type { Library } from "./libraries";
import { valueOf } from "./tokenUses";

export interface ColorToken {
  library: Library;
  theme: ThemeRecord;
  path: string;
  value: string;
}

// Seen on both, a translucent colour differs from an opaque one.
const SURFACES: Rgb[] = [
  [255, 255, 255],
  [0, 0, 0],
];

/** A colour as a point, whose distance from another is about how different they look. */
function pointOf(color: string): number[] | undefined {
  const shown = SURFACES.map((surface) => paintColor(color, surface));
  return shown[0] && shown.flatMap((rgb) => [brightnessOf(rgb!), ...axesOf(rgb!).map((axis) => axis * 2)]);
}

const known = new WeakMap<Library, (ColorToken & { point: number[] })[]>();

/** Where a theme has a colour group, styles are meant to use that, and not the palette behind it. */
function colorsOf(library: Library): (ColorToken & { point: number[] })[] {
  const all = Object.values(library.themes).flatMap((theme) =>
    Object.entries(theme.tokens).flatMap(([path, token]) => {
      const value = valueOf(theme, token);
      const point = token.deprecated ? undefined : pointOf(value);
      return point ? { library, theme, path, value, point } : [];
    }),
  );
  const inGroup = all.filter(({ path }) => GROUP_NAMES.color.some((name) => path.startsWith(`${name}.`)));
  return inGroup.length ? inGroup : all;
}

const ROLES: [property: RegExp, path: RegExp][] = [
  [/^background/i, /surface|background|bg|page|solid|soft/i],
  [/^(border|outline)/i, /border|line|outline|stroke/i],
  [/^color$/i, /text|ink|fg|foreground|on[A-Z]/],
];

/** The token whose default value looks most like a colour. Among equals, it prefers one whose name suits the property. */
export function nearestToken(libraries: Library[], color: string, property: string): ColorToken | undefined {
  const point = pointOf(color);
  const role = ROLES.find(([properties]) => properties.test(property))?.[1];
  const distanceTo = (token: ColorToken & { point: number[] }): number =>
    Math.hypot(...token.point.map((each, index) => each - point![index]!)) +
    (role?.test(token.path) ? 0 : 1e-6);
  const candidates = point
    ? libraries.flatMap(
        (library) => known.get(library) ?? known.set(library, colorsOf(library)).get(library)!,
      )
    : [];
  return candidates.reduce<(typeof candidates)[0] | undefined>(
    (best, token) => (best && distanceTo(best) <= distanceTo(token) ? best : token),
    undefined,
  );
}
