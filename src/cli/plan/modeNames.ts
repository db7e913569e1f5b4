/** A context's name as a mode can have it. Light and dark are lower case, so that they follow the system. */
export function modeSlug(context: string): string {
  const name = context.normalize().replace(/^(light|dark)[ _-]?(mode|theme)$/i, "$1");
  const words = name.match(/[\p{L}\p{M}\p{N}_-]+/gu) ?? ["mode"];
  // A name in camel case was written for code already.
  return words.length === 1 && /^\p{Ll}/u.test(words[0])
    ? words[0]
    : words.join("-").replace(/-+/g, "-").toLowerCase();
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
