/**
 * An inline cache must not keep an environment alive, because its finalizer would never run. A cache that refers to
 * anything but a top-level environment registers here. The list keeps it alive in turn, so it is cleared before each
 * collection and each long vector, and after each top-level expression.
 */

export interface TransientCache {
  clearCache(): void;
}

/** Bounds what the list itself retains: most of its entries belong to code that was evaluated once. */
const MAX_AGE_MILLISECONDS = 10;
const caches: TransientCache[] = [];
let expiryTime = 0;

/** Call this before filling `cache`: it may clear every registered cache. */
export function registerTransientCache(cache: TransientCache): void {
  if ((caches.length & 7) === 0) {
    const now = performance.now();
    if (now > expiryTime) clearTransientCaches();
    if (caches.length === 0) expiryTime = now + MAX_AGE_MILLISECONDS;
  }
  caches.push(cache);
}

export function clearTransientCaches(): void {
  for (const cache of caches) cache.clearCache();
  caches.length = 0;
}
