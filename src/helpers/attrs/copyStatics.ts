// React keeps these members on a component. They describe the inner one only, so a wrapper doesn't copy them.
const REACT_STATIC =
  /^(\$\$typeof|_.*|compare|contextType|defaultProps|displayName|getDerivedStateFrom\w+|length|name|propTypes|prototype|render|type|arguments|caller)$/;

/** Gives a wrapper the members of what it wraps, but for its own. */
export function copyStatics(wrapper: object, inner: object, own: string[]): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(inner))) {
    if (!REACT_STATIC.test(name) && !own.includes(name)) Object.defineProperty(wrapper, name, descriptor);
  }
}
