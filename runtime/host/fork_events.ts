/** Hooks for state that does not survive `fork(2)`, such as threads, or that a child must not share. */

/** `prepare`: in the parent, before a fork. `child`: in a new child. `exit`: in a child, before it ends. */
export type ForkEvent = "prepare" | "child" | "exit";

const listeners = new Set<[ForkEvent, () => void]>();

/** Returns a function that removes the listener. */
export function addForkListener(event: ForkEvent, listener: () => void): () => void {
  const entry: [ForkEvent, () => void] = [event, listener];
  listeners.add(entry);
  return () => void listeners.delete(entry);
}

export function emitForkEvent(event: ForkEvent): void {
  for (const [name, listener] of [...listeners]) if (name === event) listener();
}
