/** Regular work during an evaluation. An R program is one synchronous job, so no timer of its own thread can run. */
import { onPoll, pollFlags } from "../runtime/eval/poll.ts";
import { Ticker } from "../runtime/host/ticker.ts";

const listeners = new Map<() => void, number>();
let ticker: Ticker | undefined;

function setPeriod(): void {
  if (ticker === undefined) onPoll(() => listeners.forEach((_, listener) => listener()));
  (ticker ??= new Ticker(pollFlags)).setPeriod(Math.min(...listeners.values()));
}

/** Calls `listener` between steps of the evaluation, about that often or more, until the result is called. */
export function everyTick(microseconds: number, listener: () => void): () => void {
  listeners.set(listener, microseconds);
  setPeriod();
  return () => {
    listeners.delete(listener);
    setPeriod();
  };
}
