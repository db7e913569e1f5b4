/**
 * In development, styled-components counts a component's classes, and warns at 200. This has it count only
 * those that pass a test.
 */
export function countOnly(component: object, counts: (className: string) => boolean): void {
  const counted = component as { warnTooManyClasses?: ((className: string) => void) | undefined };
  const count = counted.warnTooManyClasses;
  counted.warnTooManyClasses = (className) => {
    if (counts(className)) count?.(className);
  };
}
