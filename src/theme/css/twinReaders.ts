type Value = string | number;

/**
 * How to read a variable as a length or as a number, where that takes a second variable. Only
 * `defineTheme` makes such variables, so it supplies the readers, and other programs don't carry them.
 */
export const twinReaders: {
  asLength?: (text: string) => string | undefined;
  asNumber?: (value: Value, property: string) => Value | undefined;
} = {};
