/**
 * An address as it was meant. Storybook appends its parameters after a section's `#`, where they spoil its name and are
 * lost on a reload. And a link in a page has no `globals`, so it would drop the reader's modes.
 */
export function mendAddress(given: string, current: string, isLink: boolean): URL {
  const url = new URL(given, current);
  // Any other hash may be another addon's.
  const [section = "", ...appended] = placeOf(url).page ? url.hash.split("&") : [url.hash];
  const parametersOf = ({ search }: URL): string[] => search.slice(1).split("&").filter(Boolean);
  const nameOf = (parameter: string): string => parameter.split("=", 1)[0]!;
  const kept = isLink ? parametersOf(new URL(current)).filter((each) => nameOf(each) === "globals") : [];

  // URLSearchParams would escape the slashes and colons that Storybook leaves readable.
  const byName = new Map([...parametersOf(url), ...appended].map((each) => [nameOf(each), each]));
  for (const each of kept) if (!byName.has(nameOf(each))) byName.set(nameOf(each), each);
  url.search = [...byName.values()].join("&");
  url.hash = section;
  return url;
}

/** The docs page and the section that an address names. A stray `%` in it is no error. */
export function placeOf(address: string | URL): { page: string | undefined; section: string } {
  const { searchParams, hash } = new URL(address);
  return {
    page: /^\/docs\/(.+)/.exec(searchParams.get("path") ?? "")?.[1],
    section: new URLSearchParams(`id=${hash.slice(1).replaceAll("+", "%2B")}`).get("id")!,
  };
}
