/** The runtime has one probe. The tracer and `Rprofmem` may both want it. */
import { type Probe, setProbe } from "../runtime/probe.ts";

const EVENTS = Object.keys(
  {
    vector: 0,
    scalars: 0,
    node: 0,
    cells: 0,
    scratch: 0,
    copy: 0,
    call: 0,
    promiseMade: 0,
    promiseForcing: 0,
    promiseForced: 0,
    elidedFrame: 0,
    statement: 0,
    nativeCall: 0,
  } satisfies Record<keyof Probe, 0>,
) as (keyof Probe)[];

const listeners = new Set<Partial<Probe>>();

function combined(all: Partial<Probe>[]): Probe | null {
  if (all.length === 0) return null;
  if (all.length === 1 && EVENTS.every((event) => event in all[0])) return all[0] as Probe;
  const announcer = (event: keyof Probe) => {
    const handlers = all.flatMap((each) => (each[event] as (...args: unknown[]) => void)?.bind(each) ?? []);
    return (...args: unknown[]) => handlers.forEach((handler) => handler(...args));
  };
  return Object.fromEntries(EVENTS.map((event) => [event, announcer(event)])) as Record<keyof Probe, () => void>;
}

/** Sends events to `listener` until the result is called. */
export function listen(listener: Partial<Probe>): () => void {
  setProbe(combined([...listeners.add(listener)]));
  return () => {
    listeners.delete(listener);
    setProbe(combined([...listeners]));
  };
}
