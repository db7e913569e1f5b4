import { sep } from "node:path";
import { addTo } from "../../../data/listMaps";
import { asCommand } from "../plan/asCommand";
import { describeClash, findClashes, type Clash } from "../plan/overlaps";
import { firstDifference, isWithin } from "../plan/paths";
import { listsModes, type Flags, type ModeFlag, type Source } from "../plan/plan";
import { displayName } from "../read/files";
import { refuse } from "../../../files/problems";
import { isScheme, isSharedName, schemeIn } from "../source/words";
import { brandFlags, type BrandSource } from "./brandFlags";
import { guessFlags, nameOfPlace, withBaseModes } from "./guessModes";

/** Some sources by the file or folder at which their paths first differ. */
function byPlace(sources: Source[]): [string, Source[]][] {
  const paths = sources.map(({ location }) => location.split(sep));
  const depth = firstDifference(paths);
  const places = new Map<string, Source[]>();
  if (depth >= 0)
    sources.forEach((source, index) => addTo(places, paths[index]!.slice(0, depth + 1).join(sep), source));
  return [...places];
}

function holdsSchemes([place, sources]: [string, Source[]]): boolean {
  const nameInPlace = ({ isSet, name, location, modeName = "" }: Source): string =>
    `${location.slice(place.length)} ${isSet ? name : ""} ${modeName}`;
  return sources.some((source) => schemeIn(nameInPlace(source)) === "dark");
}

/** The folders or exports of a group that are brands, since they have a dark scheme inside. The likeliest default is first. */
function brandPlaces(group: Source[]): string[] {
  const all = byPlace(group);
  const own = all.filter(([place]) => !isSharedName(nameOfPlace(place)));
  const deeper = own.length === 1 && all.length > 1 ? brandPlaces(own[0]![1]) : [];
  if (deeper.length) return deeper;
  const brands = own.length > 1 ? own : all;
  if (brands.some(([place]) => schemeIn(nameOfPlace(place))) || !brands.some(holdsSchemes)) return [];
  const rank = (brand: [string, Source[]]): number =>
    nameOfPlace(brand[0]) === "default" || !own.includes(brand) ? 0 : holdsSchemes(brand) ? 1 : 2;
  return brands.toSorted((a, b) => rank(a) - rank(b)).map(([place]) => place);
}

/** Each source's brand and scheme, if names such as `acme-dark` say that several brands have schemes. */
function asBrands(flags: ModeFlag[], group: Source[]): BrandSource[] | undefined {
  const all = flags.map(({ name, target }) => {
    const words = name.split("-").filter((word) => !isScheme(word) && !isSharedName(word));
    const source = group.find(({ label }) => label === target)!;
    return { brand: words.join("-") || "default", scheme: schemeIn(name), source };
  });
  const hasPartner = (one: BrandSource): boolean =>
    all.some(({ brand, scheme }) => brand === one.brand && (scheme === "dark") !== (one.scheme === "dark"));
  // Beside plain light and dark, a name with no partner is one more scheme, such as `light-contrast`.
  const hasPlainDark = all.some(({ brand, scheme }) => brand === "default" && scheme === "dark");
  const needPartners = all.filter(({ scheme }) => hasPlainDark || scheme === "dark");
  const hasBrands = all.some(({ brand }) => brand !== all[0]!.brand);
  return hasBrands && needPartners.length && needPartners.every(hasPartner) ? all : undefined;
}

/** A group's flags, with no name that a brand has too, unless all of them are brands. */
function apartFrom(brands: string[], flags: ModeFlag[]): ModeFlag[] {
  if (flags.every(({ name }) => brands.includes(name))) return flags;
  return flags.map((flag) => (brands.includes(flag.name) ? { ...flag, name: `${flag.name}-2` } : flag));
}

/** The flags that would make modes of the sources that clash. Only one axis of brands is looked for. */
function suggestFlags(sources: Source[], clashes: Clash[], mayListBrands: boolean): Flags {
  const places = [...new Set(mayListBrands ? clashes.flatMap(({ group }) => brandPlaces(group)) : [])];
  const outside = sources.filter(({ location }) => !places.some((place) => isWithin(place, location)));

  const inBrands: BrandSource[] = [];
  const plain: ModeFlag[][] = [];
  for (const { group } of places.length ? findClashes(outside) : clashes) {
    const flags = guessFlags(group);
    const brands = mayListBrands && !places.length && asBrands(flags, group);
    if (brands) inBrands.push(...brands);
    else plain.push(flags);
  }

  const ofPlaces = places.map((place) => ({ name: nameOfPlace(place), target: displayName(place) }));
  const brands = [...new Set([...ofPlaces.map(({ name }) => name), ...inBrands.map(({ brand }) => brand)])];
  return {
    modes: [
      ...ofPlaces,
      ...brandFlags(brands, inBrands),
      ...withBaseModes(plain.flatMap((flags) => apartFrom(brands, flags))),
    ],
    axes: brands.length ? [{ name: "brand", modes: brands }] : [],
  };
}

/** Refuses sources that give one token different values, and shows the flags that would make modes of them. */
export function refuseClashes(sources: Source[], given: Flags): void {
  const clashes = findClashes(sources);
  if (!clashes.length) return;
  const lines = clashes.map((clash) => {
    const { group } = clash;
    const place = group.every(({ isSet, file }) => isSet && file === group[0]!.file)
      ? `${group[0]!.file}: the sets `
      : "";
    return `${place}${describeClash(clash)}.`;
  });
  const { modes, axes } = suggestFlags(sources, clashes, !given.axes.some(listsModes));
  const command = asCommand({ modes: [...given.modes, ...modes], axes: [...axes, ...given.axes] });
  const how = given.modes.length || given.axes.length ? ", with these flags in the place of yours" : "";
  refuse(
    `${lines.join("\n")}\nIf they are modes, say which each one is${how}. The first is the default:\n  ${command}\n` +
      "If they aren't, import only the files that you need.",
  );
}
