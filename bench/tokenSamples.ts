export const range = (count: number) => Array.from({ length: count }, (_, index) => index);
export const numbered = <Value>(count: number, value: (index: number) => Value) =>
  Object.fromEntries(range(count).map((index) => [`t${index}`, value(index)]));

/** Groups of a hundred colours, of which every second is an alias. */
export const colors = (count: number, wrap: (value: string) => string | object = (value) => value) =>
  numbered(count / 100, (group) =>
    numbered(100, (index) =>
      wrap(
        index % 2 ? `{t${group}.t${index - 1}}` : `#${(group * 100 + index).toString(16).padStart(6, "0")}`,
      ),
    ),
  );
