export const MAX_DEPTH = 32;
export const MAX_TOKENS = 200_000;

// In a chain of values that each alias the next one twice, the text doubles at every step. This limit ends that.
export const MAX_ALIAS_GROWTH = 1_000_000;
