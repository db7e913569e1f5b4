import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { quote } from "../../messages/quote";
import { PLAIN_GLOBALS } from "../analyse/purity";
import type { Target } from "../modules/origins";
import { packageOf, portableName } from "../modules/packages";
import { idOf } from "../sheet/nameStyles";
import { ASSET } from "../sheet/read/NotStatic";

// These are the values that running code takes from outside the user's own scripts.

/** Stops the code that is running, because it needs something that only a page has. */
export type Refuse = (reason: string) => never;

const STEADY_MATH = (refuse: Refuse): Math =>
  new Proxy(Math, {
    get: (math, key) => (key === "random" ? refuse("it reads Math.random") : Reflect.get(math, key)),
  });

/** A global as a definition in place may have it. Any other might have a different value on the page. */
export function plainGlobal(name: string, refuse: Refuse): unknown {
  if (name === "Math") return STEADY_MATH(refuse);
  if (PLAIN_GLOBALS.has(name) || name === "console") return Reflect.get(globalThis, name);
  if (name === "URL") return refuse("it reads URL. To use a file in url(), import it");
  return refuse(
    name === "process" ? "it reads a value of process that the bundler doesn't define" : `it reads ${name}`,
  );
}

const assetFiles = new Map<string, string>();

/** The file of the text that an imported asset stands for. */
export const fileOfAsset = (text: string): string => assetFiles.get(text)!;

const ADDRESSED = /\.(a?png|jpe?g|gif|svg|webp|avif|ico|cur|bmp|woff2?|[ot]tf|eot)$/i;

export const isAddressed = ({ file, query }: { file: string; query: string }): boolean =>
  ADDRESSED.test(file) && /^(\?url)?$/.test(query);

const placeholderOf = (file: string): string => `${ASSET}-${idOf(portableName(file))}`;

/** What an imported image or font stands for. It can be put into text, and nothing else can be learnt of it. */
export function assetExports({ file, query }: Target & { kind: "asset" }, refuse: Refuse): object {
  const reason = "it uses an imported asset, whose value only the bundler knows";
  if (!isAddressed({ file, query })) return new Proxy({}, { get: () => refuse(reason) });
  const text = placeholderOf(file);
  assetFiles.set(text, file);
  // Next.js gives an object, whose `src` is the address.
  const members = Object.assign(new (class Asset {})(), {
    src: text,
    toString: () => text,
    [Symbol.toPrimitive]: () => text,
  });
  const isUnknown = (key: string | symbol): boolean =>
    /^(width|height|length|blur\w+)$/.test(String(key)) || (key in String.prototype && !(key in members));
  const asset = new Proxy(members, {
    get: (own, key) => (isUnknown(key) ? refuse(reason) : Reflect.get(own, key)),
  });
  return new Proxy({}, { get: (_, key) => (key === "default" ? asset : refuse(reason)) });
}

/** An asset's exports where no bundler runs. Only the tokens and variants count then, so any use of one may pass. */
export function inertExports({ file }: Target & { kind: "asset" }): object {
  const text = placeholderOf(file);
  const classes = new Proxy({}, { get: (_, key) => (typeof key === "string" ? text : undefined) });
  // It may be used as a component, as an address, or as the image of Next.js.
  const anything = Object.assign(() => null, { src: text, toString: () => text });
  const isStylesheet = /\.(css|s[ac]ss|less|styl)$/.test(file);
  return new Proxy({}, { get: (_, key) => (!isStylesheet ? anything : key === "default" ? classes : text) });
}

/** What `require` gave, as an `import` sees it. */
export function asNamespace(exported: unknown): object {
  const members = Object(exported) as { __esModule?: boolean };
  if (members.__esModule) return members;
  return new Proxy(
    { ...members, default: exported },
    { get: (own, key) => Reflect.get(key in own ? own : members, key) },
  );
}

/** Loads a package as Node would. It gives nothing for one that only a bundler can load. */
export function loadWithNode({
  file,
  specifier,
  importer,
}: Target & { kind: "package" }): { exported: unknown } | undefined {
  const require = createRequire(importer);
  for (const request of [() => require.resolve(specifier), () => file]) {
    try {
      const found = request();
      // An alias may have led to another package than the one of that name.
      if (packageOf(found) === packageOf(file)) return { exported: require(found) };
    } catch {
      // The next way may work.
    }
  }
  return undefined;
}

const ASKS_THE_BROWSER = /\b(navigator|matchMedia|innerWidth|localStorage)\b/;

const browserReasons = new Map<string, string | undefined>();

/** A package that asks about the browser answers for Node at build time, as one that detects phones does. */
export function browserReasonOf({ file, specifier }: Target & { kind: "package" }): string | undefined {
  if (!browserReasons.has(file)) {
    const asks = ASKS_THE_BROWSER.test(readFileSync(file, "utf8"));
    browserReasons.set(
      file,
      asks ? `it uses ${quote(specifier)}, which may ask about the browser` : undefined,
    );
  }
  return browserReasons.get(file);
}
