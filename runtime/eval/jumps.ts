/**
 * The ways to leave an expression early. A `return`, `break` or `next` that is a statement of its own function or
 * loop evaluates to `JUMP`, which enclosing statements hand up; only one that crosses a promise or call is thrown.
 */
import { type Environment, RSymbol, type RValue } from "../values/mod.ts";
import type { Frame } from "./stack.ts";

export const JUMP: RValue = new RSymbol("<jump>");

/** Ends every call above `target`, which then yields `value`. */
export class Unwind {
  constructor(readonly target: Frame, readonly value: RValue, readonly reason: object | null = null) {}
}

/** A `break` or `next` for the innermost loop that runs in `env`. */
export class LoopJump {
  constructor(readonly env: Environment, readonly isBreak: boolean) {}
}

/** Ends the session without running `on.exit` code. */
export class Quit {
  constructor(readonly status: number, readonly runsLast: boolean) {}
}

/** The `reason` of the jump to the top level that follows Ctrl-C or SIGTERM. */
export class Interruption {
  constructor(readonly signal: number, readonly endsSession: boolean) {}
}
