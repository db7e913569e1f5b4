/** A probe that shows hundreds of cases, which styled-components would warn of. */
export function withManyLooks<Component extends object>(component: Component) {
  return Object.assign(component, { warnTooManyClasses: undefined }) as Component;
}
