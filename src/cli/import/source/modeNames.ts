// Two axes may each have a context such as "none", so one that stands for itself alone carries its axis before this.
const SEPARATOR = "\0";

/** A context that no other axis shares, whatever its name. */
export function ownContext(axisName: string, name: string): string {
  return axisName + SEPARATOR + name;
}

/** A context's name as a mode can have it. Light and dark are lower case, so that they follow the system. */
export function modeSlug(context: string): string {
  const own = context.slice(context.lastIndexOf(SEPARATOR) + 1);
  const name = own.normalize().replace(/^(light|dark)[ _-]?(mode|theme)$/i, "$1");
  const words = name.match(/[\p{L}\p{M}\p{N}_-]+/gu) ?? ["mode"];
  // A name in camel case was written for code already.
  return words.length === 1 && /^\p{Ll}/u.test(words[0])
    ? words[0]
    : words.join("-").replace(/-+/g, "-").toLowerCase();
}

/** What tells whether two sources mean one context. */
export function contextId(context: string): string {
  return context.includes(SEPARATOR) ? context : modeSlug(context);
}

/** Gives each context a name of its own. One that is taken gets its axis in front. */
export function modeNamer(): (axis: { name: string }, context: string) => string {
  const taken = new Set(["system"]);
  return (axis, context) => {
    const qualified = `${modeSlug(axis.name)}-${modeSlug(context)}`;
    let name = taken.has(modeSlug(context)) ? qualified : modeSlug(context);
    for (let number = 2; taken.has(name); number++) name = `${qualified}-${number}`;
    taken.add(name);
    return name;
  };
}
