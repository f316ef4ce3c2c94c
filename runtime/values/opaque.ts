/** Values that R code can only reach through attributes or special functions. */
import { probe } from "../probe.ts";
import type { Attributes } from "./attributes.ts";
import type { NativeLink } from "./native_link.ts";
import type { RValue } from "./value.ts";
import { NULL } from "./vector.ts";

/** An S4 instance with no data part, whose slots are its attributes; without `isS4`, a value of type "object". */
export class S4Object {
  readonly type = "S4";
  flags = 0;
  refs = 0;
  attrs: Attributes | null = null;
  link: NativeLink | null = null;

  constructor(public isS4 = true) {
    if (probe !== null) probe.node("S4");
  }
}

export class ExternalPointer {
  readonly type = "externalptr";
  flags = 0;
  refs = 0;
  attrs: Attributes | null = null;
  link: NativeLink | null = null;

  constructor(public address: bigint, public tag: RValue, public protectedValue: RValue) {
    if (probe !== null) probe.node("externalptr");
  }
}

export class WeakReference {
  readonly type = "weakref";
  flags = 0;
  refs = 0;
  attrs: Attributes | null = null;
  link: NativeLink | null = null;
  /** An R function that is called on the key once that is unreachable, or `NULL`. */
  finalizer: RValue = NULL;
  onFinalize: (() => void) | null = null;
  runsAtExit = false;

  /** Only one from `createWeakReference` is ever cleared. */
  constructor(public key: RValue, public value: RValue) {}
}

const addresses = new WeakMap<object, string>();
let nextAddress = 0x55d0c0000000;

/** A stable, unique stand-in for the address that GNU R prints, such as `0x55d0c0000038`. */
export function addressOf(x: RValue): string {
  let address = addresses.get(x);
  if (address === undefined) addresses.set(x, address = `0x${(nextAddress += 56).toString(16)}`);
  return address;
}

export function copyAddress(from: object, to: object): void {
  const address = addresses.get(from);
  if (address !== undefined) addresses.set(to, address);
}
