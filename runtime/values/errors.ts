import { isUtf8Locale } from "./native_encoding.ts";
import type { RValue } from "./value.ts";

export interface ErrorDetails {
  /** The call to blame. By default, the primitive or function that is running; `NULL` for none. */
  call?: Blame;
  /** Classes that go before `"error"`, in place of `"simpleError"`. */
  classes?: string[];
  /** Further elements of the condition object. */
  fields?: Record<string, RValue>;
}

/**
 * An R error raised from TypeScript: `throw new RError("...")`. The evaluator signals it to R's handlers with the
 * R call stack still intact. It is no `Error`, because collecting a JavaScript stack is slow.
 */
export class RError {
  readonly message: string;

  constructor(message: string, readonly details: ErrorDetails = {}) {
    this.message = localizeQuotes(message);
  }
}

/** Messages are written with directional quotes, which the C locale lacks. */
function localizeQuotes(message: string): string {
  return isUtf8Locale ? message : message.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
}

export function notImplemented(what: string): RError {
  return new RError(`${what} is not implemented in rinst`);
}

/** Blames the closure that is running, not the primitive: GNU R does so for the problems of coercion. */
export const ENCLOSING_CALL = "enclosing call";
export type Blame = RValue | typeof ENCLOSING_CALL;

type WarningHandler = (message: string, call: Blame | undefined) => void;
let warningHandler: WarningHandler = () => {};

export function setWarningHandler(handler: WarningHandler): void {
  warningHandler = handler;
}

/** Signals an R warning, blaming `call` or what is running. Handlers run now, so this may throw. */
export function warn(message: string, call?: Blame): void {
  warningHandler(localizeQuotes(message), call);
}
