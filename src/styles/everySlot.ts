/** Marks an entry that a slot family gives to each of its slots, where it would expect styles per slot. */
export const EVERY_SLOT = "~everySlot";
