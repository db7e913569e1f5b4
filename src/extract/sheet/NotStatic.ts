/** Thrown for what is right as it is, but can't be written at build time. Its module stays at run time. */
export class NotStatic extends Error {}
