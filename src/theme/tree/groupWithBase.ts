/**
 * A record that also stands for its `base`.
 *
 * With `asArray` it is an array underneath, with the base as its one hidden item. That is the only kind of
 * object that styled-components 6 takes as a value in all three places: in a template, in a style
 * object, and as the result of a function. The other members let it print and compare as a record.
 * styled-components 7 takes a plain object, and no array.
 */
export function groupWithBase<Members extends { base: unknown }>(
  members: Members,
  asArray: boolean,
): Members {
  const group = Object.defineProperties(asArray ? [] : {}, {
    ...Object.getOwnPropertyDescriptors(members),
    0: { value: members.base },
    toString: { value: (): string => String(members.base) },
    toJSON: { value: (): Members => members },
    [Symbol.toStringTag]: { value: "Object" },
  });
  return group as unknown as Members;
}
