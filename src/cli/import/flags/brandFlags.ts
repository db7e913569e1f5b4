import type { ModeFlag, Source } from "../plan/plan";

/** A source of one brand. With no scheme, it is for both. */
export interface BrandSource {
  brand: string;
  scheme: "light" | "dark" | undefined;
  source: Source;
}

const pathsIn = (some: BrandSource[]): Set<string> =>
  new Set(some.flatMap(({ source }) => [...source.tokens().keys()]));

/**
 * Whether a brand's light files are for light alone. They usually lie under its dark ones too. But files that
 * only adjust the default's light would then show through, in the place of the default's dark.
 */
function isLightApart(own: BrandSource[], defaultDark: Set<string>): boolean {
  const [light, dark] = ["light", "dark"].map((wanted) =>
    pathsIn(own.filter(({ scheme }) => scheme === wanted)),
  );
  const paths = [...defaultDark];
  return (
    !paths.every((path) => light!.has(path)) && paths.some((path) => light!.has(path) && !dark!.has(path))
  );
}

/** The flags for some brands, each of which may have light and dark files. The first brand is the default. */
export function brandFlags(brands: string[], all: BrandSource[]): ModeFlag[] {
  const sourcesOf = (wanted: string): BrandSource[] => all.filter(({ brand }) => brand === wanted);
  const defaultDark = pathsIn(sourcesOf(brands[0]!).filter(({ scheme }) => scheme === "dark"));
  return brands.flatMap((brand) => {
    const isApart = isLightApart(sourcesOf(brand), defaultDark);
    function nameFor(scheme: BrandSource["scheme"]): string {
      if (brand === "default" && defaultDark.size) return scheme ?? "light";
      return scheme === "dark" || (scheme && isApart) ? `${brand} ${scheme}` : brand;
    }
    return sourcesOf(brand)
      .toSorted((a, b) => Number(a.scheme === "dark") - Number(b.scheme === "dark"))
      .map(({ scheme, source }) => ({ name: nameFor(scheme), target: source.label }));
  });
}
