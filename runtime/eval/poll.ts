/** An R program is one synchronous job, so other threads ask for attention through shared memory. */

/** Setting element 0 makes the next call or loop iteration run the handlers. */
export const pollFlags: Int32Array = new Int32Array(new SharedArrayBuffer(16));

/** While they are suspended, a signal stays pending. */
export const interrupts = { areSuspended: false };

const handlers: (() => void)[] = [];

export function onPoll(handler: () => void): void {
  handlers.push(handler);
}

export function answerPoll(): void {
  Atomics.store(pollFlags, 0, 0);
  for (const handler of handlers) handler();
}
