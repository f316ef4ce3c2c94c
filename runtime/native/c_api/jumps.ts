/** The error or jump that is waiting for C to unwind. */
import * as r from "../../api.ts";

let waiting: unknown = null;
const suspended = new WeakMap<r.RValue, unknown>();

export function holdJump(jump: unknown): void {
  waiting = jump;
}

export function takeJump(): unknown {
  const jump = waiting;
  waiting = null;
  return jump;
}

/** A token that `R_UnwindProtect` keeps while the package cleans up, which may run R code and meet other jumps. */
export function suspendJump(): r.RValue {
  const token = new r.ExternalPointer(0n, r.NULL, r.NULL);
  suspended.set(token, takeJump());
  return token;
}

export function resumeJump(token: r.RValue): never {
  throw suspended.get(token) ?? new r.RError("bad value");
}
