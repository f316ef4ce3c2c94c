/** Bits of the `flags` field that every value and binding has. */

/** A variable holding this has no plain value yet: a promise, an active binding, `...`, a missing argument. */
export const INDIRECT = 1;
/** `tracemem` is watching. */
export const TRACED = 2;
/** A compact sequence that counts down. */
export const DESCENDING = 4;
/** The vector owns its whole buffer, so it can grow into the rest. */
export const GROWABLE = 8;
/** One object stands for this value everywhere, so it must never be changed. */
export const CONSTANT = 16;

/** The vector is long enough for its storage to be worth using again. See `discard`. */
export const LARGE = 256;

/** A scalar that compiled code has assigned, and may yet change or take back. */
export const PROVISIONAL = 512;

/** The reference count of values that must always look shared. */
export const ALWAYS_SHARED = 1 << 28;

/** A `LazyVector`: reading its `store` may run code. */
export const LAZY = 1024;
