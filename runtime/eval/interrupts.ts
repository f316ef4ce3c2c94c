/** What Ctrl-C and SIGTERM do: unwind to the top level, running `on.exit` code on the way. */
import { catchSignals, SIGINT, takeSignal } from "../host/signals.ts";
import { NULL } from "../values/mod.ts";
import { interrupt } from "./conditions.ts";
import { Interruption, Unwind } from "./jumps.ts";
import { interrupts, onPoll, pollFlags } from "./poll.ts";
import { state, TOP_LEVEL } from "./stack.ts";

/** `timeout`, `npx` and `deno task` pass on a signal that has also come directly. The echo must not stop the clean-up. */
const ECHO_MS = 250;

/** Only Ctrl-C is a condition that R code can handle. */
export function jumpForSignal(signal: number): Unwind {
  const reason = new Interruption(signal, signal !== SIGINT || !state.interactive);
  return signal === SIGINT ? interrupt(reason) : new Unwind(TOP_LEVEL, NULL, reason);
}

export function answerSignals(): void {
  let last = { signal: 0, time: 0 };
  catchSignals(pollFlags, state.interactive);
  onPoll(() => {
    if (interrupts.areSuspended) return;
    const signal = takeSignal();
    const isEcho = signal === last.signal && performance.now() - last.time < ECHO_MS;
    if (signal === 0 || isEcho && !state.interactive) return;
    last = { signal, time: performance.now() };
    throw jumpForSignal(signal);
  });
}
