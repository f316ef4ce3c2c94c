/** `setTimeLimit` and `setSessionTimeLimit`. While a limit is set, every call and loop iteration polls. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { onPoll, pollFlags } from "../../eval/poll.ts";
import { processorTimes } from "../../host/posix.ts";
import { secondsSinceStart } from "../../host/process_state.ts";
import { session } from "../../session.ts";

const POLLS_PER_CHECK = 64;
const clocks = { CPU: () => processorTimes().reduce((a, b) => a + b), elapsed: secondsSinceStart };

class Limit {
  private deadlines = { CPU: Infinity, elapsed: Infinity };

  constructor(private readonly label: string) {}

  start(cpu: number, elapsed: number): void {
    const after = (seconds: number, now: number) => seconds > 0 ? now + seconds : Infinity;
    this.deadlines = { CPU: after(cpu, clocks.CPU()), elapsed: after(elapsed, clocks.elapsed()) };
    pollFlags[0] = 1;
  }

  get isSet(): boolean {
    return this.deadlines.CPU < Infinity || this.deadlines.elapsed < Infinity;
  }

  check(): void {
    for (const clock of ["elapsed", "CPU"] as const) {
      if (this.deadlines[clock] === Infinity || clocks[clock]() < this.deadlines[clock]) continue;
      this.start(Infinity, Infinity);
      throw new RError(`reached ${this.label}${clock} time limit`);
    }
  }
}

const perExpression = new Limit(""), perSession = new Limit("session ");
let polls = 0;

onPoll(() => {
  if (!perExpression.isSet && !perSession.isSet) return;
  pollFlags[0] = 1;
  if (++polls % POLLS_PER_CHECK !== 0) return;
  perExpression.check();
  perSession.check();
});

builtin(
  "setTimeLimit",
  "cpu = Inf, elapsed = Inf, transient = FALSE",
  [arg.number, arg.number, arg.flag],
  (cpu, elapsed, transient) => {
    perExpression.start(cpu, elapsed);
    session.beforeEachExpression = () => transient ? perExpression.start(0, 0) : perExpression.start(cpu, elapsed);
    return r.NULL;
  },
  { visibility: "invisible" },
);

builtin("setSessionTimeLimit", "cpu = Inf, elapsed = Inf", [arg.number, arg.number], (cpu, elapsed) => {
  perSession.start(cpu, elapsed);
  return r.NULL;
}, { visibility: "invisible" });
