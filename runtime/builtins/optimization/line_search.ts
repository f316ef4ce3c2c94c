/** The line search of Moré and Thuente (1994), for a step that meets the strong Wolfe conditions. */
import { clamp } from "./problem.ts";

export interface Trial {
  step: number;
  value: number;
  slope: number;
}

const DECREASE = 1e-3, CURVATURE = 0.9, NARROWEST = 0.1, MOST_TRIALS = 20;

/** The minimiser of the cubic through two trials; `NaN` where it has none beyond `from`, if `beyond` asks. */
function cubicStep(from: Trial, to: Trial, beyond = false): number {
  const theta = 3 * (from.value - to.value) / (to.step - from.step) + from.slope + to.slope;
  const scale = Math.max(Math.abs(theta), Math.abs(from.slope), Math.abs(to.slope));
  const root = scale * Math.sqrt(Math.max(0, (theta / scale) ** 2 - from.slope / scale * (to.slope / scale)));
  const gamma = to.step < from.step ? -root : root,
    share = (gamma - from.slope + theta) / (gamma - from.slope + gamma + to.slope);
  return beyond && !(share < 0 && root !== 0) ? NaN : from.step + share * (to.step - from.step);
}

function nextStep(best: Trial, other: Trial, trial: Trial, bracketed: boolean, low: number, high: number): number {
  const { step } = trial, width = step - best.step, limit = width > 0 ? high : low;
  if (trial.value > best.value) {
    const cubic = cubicStep(best, trial);
    const quadratic = best.step + best.slope / ((best.value - trial.value) / width + best.slope) / 2 * width;
    return Math.abs(cubic - best.step) < Math.abs(quadratic - best.step) ? cubic : cubic + (quadratic - cubic) / 2;
  }
  const secant = step - trial.slope / (trial.slope - best.slope) * width;
  const pick = (cubic: number, farther: boolean) =>
    (Math.abs(cubic - step) > Math.abs(secant - step)) === farther ? cubic : secant;
  if (trial.slope * Math.sign(best.slope) < 0) return pick(cubicStep(trial, best), true);
  if (Math.abs(trial.slope) >= Math.abs(best.slope)) return bracketed ? cubicStep(trial, other) : limit;
  const cubic = cubicStep(trial, best, true), choice = pick(cubic === cubic ? cubic : limit, !bracketed);
  return bracketed
    ? (width > 0 ? Math.min : Math.max)(step + 0.66 * (other.step - step), choice)
    : clamp(choice, low, high);
}

/** Returns the last trial, which is the one to take, or `null` after too many. */
export function searchLine<T extends Trial>(
  evaluate: (step: number) => T,
  start: Trial,
  step: number,
  longest: number,
): T | null {
  const demand = DECREASE * start.slope;
  let best = start, other = start, bracketed = false, early = true;
  let low = 0, high = 5 * step, width = longest, olderWidth = 2 * longest;
  const isCornered = () => bracketed && (step <= low || step >= high || high - low <= NARROWEST * high);
  for (let count = 0; count < MOST_TRIALS; count++) {
    const trial = evaluate(step), sufficient = trial.value <= start.value + step * demand;
    if (sufficient && trial.slope >= 0) early = false;
    if (sufficient && Math.abs(trial.slope) <= CURVATURE * -start.slope) return trial;
    if (isCornered() || step === (sufficient && trial.slope <= demand ? longest : 0)) return trial;
    // Until a step is known to be long enough, the function is measured against the line of sufficient decrease.
    const tilt = early && trial.value <= best.value && !sufficient ? demand : 0;
    const [x, y, z] = [best, other, trial].map((t) => ({
      step: t.step,
      value: t.value - t.step * tilt,
      slope: t.slope - tilt,
    }));
    step = nextStep(x, y, z, bracketed, low, high);
    if (z.value > x.value) [other, bracketed] = [trial, true];
    else if (z.slope * Math.sign(x.slope) < 0) [best, other, bracketed] = [trial, best, true];
    else best = trial;
    if (bracketed) {
      if (Math.abs(other.step - best.step) >= 0.66 * olderWidth) step = best.step + 0.5 * (other.step - best.step);
      [olderWidth, width] = [width, Math.abs(other.step - best.step)];
      [low, high] = [Math.min(best.step, other.step), Math.max(best.step, other.step)];
    } else [low, high] = [step + 1.1 * (step - best.step), step + 4 * (step - best.step)];
    step = clamp(step, 0, longest);
    if (isCornered()) step = best.step;
  }
  return null;
}
