interface Question {
  /** The declarations that set the writing mode and the direction. */
  flow: string;
  /** Which properties to report on. */
  names: RegExp;
  /** Values to try, until one changes a longhand. */
  values: string[];
}

/**
 * Runs in a page. For each property that the browser knows, it finds from computed styles which others
 * override it. A longhand is overridden where it computes the same after `initial` as after `inherit`.
 */
export function findOverrides({ flow, names, values }: Question) {
  // With no layout, a computed style holds no measured sizes.
  document.body.innerHTML = "<div hidden><x-parent><x-child></x-child></x-parent></div>";
  const [parent, child] = [...document.querySelectorAll<HTMLElement>("div *")] as [HTMLElement, HTMLElement];
  // A line with no style has no width.
  const base = `${flow} border-style: double; outline-style: double; column-rule-style: double;`;

  const longhands = new Map<string, string[]>();
  for (const key in child.style) {
    const name = key.replace(/^webkit|[A-Z]/g, (start) => `-${start.toLowerCase()}`);
    child.style.cssText = `${name}: initial`;
    if (child.style.length) longhands.set(name, [...child.style]);
  }

  function computed(element: HTMLElement, declarations: string, properties: string[]) {
    element.style.cssText = base + declarations;
    const style = getComputedStyle(element);
    return properties.map((name) => style.getPropertyValue(name));
  }

  const samples = new Map<string, string | undefined>();
  function sample(longhand: string) {
    if (!samples.has(longhand)) {
      const read = (value: string) => computed(parent, `${longhand}: ${value}`, [longhand])[0];
      const initial = read("initial");
      const differs = (value: string) => CSS.supports(longhand, value) && read(value) !== initial;
      samples.set(longhand, values.find(differs));
    }
    return samples.get(longhand);
  }

  function surviving(property: string, parts: string[], later: string[]) {
    const rest = later.map((name) => `${name}: inherit;`).join("");
    const [one, other] = ["initial", "inherit"].map((value) =>
      computed(child, `${property}: ${value}; ${rest}`, parts),
    );
    return parts.filter((_, index) => one![index] !== other![index]);
  }

  function report(property: string) {
    const own = longhands.get(property)!;
    parent.style.cssText = base + own.map((name) => `${name}: ${sample(name)};`).join("");
    const parts = surviving(property, own, []);
    if (!parts.length) return undefined;

    // Halving the list finds the few that matter without trying every pair.
    function touching(others: string[]): string[] {
      if (surviving(property, parts, others).length === parts.length) return [];
      const half = others.length >> 1;
      return half ? [...touching(others.slice(0, half)), ...touching(others.slice(half))] : others;
    }
    const others = [...longhands.keys()].filter(
      (name) => name !== property && !/^(direction|(-webkit-)?writing-mode)$/.test(name),
    );
    const related = touching(others);
    const whole = related.filter((name) => !surviving(property, parts, [name]).length);
    const partial = related.filter((name) => !whole.includes(name));
    return {
      property,
      whole,
      twins: whole.filter(
        (name) =>
          property === `-webkit-${name}` || (name !== "all" && longhands.get(name)!.length === own.length),
      ),
      partial,
      together: !surviving(property, parts, partial).length,
      unrelated: others.filter((name) => !related.includes(name)),
    };
  }

  const asked = [...longhands.keys()].filter((name) => name !== "all" && names.test(name));
  const reports = asked.map(report);
  return {
    found: reports.filter((each) => each !== undefined),
    missedShorthands: asked.filter((name, index) => !reports[index] && longhands.get(name)!.length > 1),
  };
}
