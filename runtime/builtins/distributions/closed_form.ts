/** Continuous distributions whose tails and quantiles have closed forms. Arguments are those of R's `Rmath.h`. */
import { LOG_SQRT_2PI } from "../math/gamma.ts";
import { tanPi } from "../math/trigonometry.ts";
import { normalProbability, normalQuantile } from "../random/normal_distribution.ts";
import * as t from "./tails.ts";

export function dunif(x: number, a: number, b: number, log: boolean): number {
  if (b <= a) return NaN;
  return a <= x && x <= b ? (log ? 0 - Math.log(b - a) : 1 / (b - a)) : t.zero(log);
}

export function punif(x: number, a: number, b: number, lower: boolean, log: boolean): number {
  if (b < a || !Number.isFinite(a) || !Number.isFinite(b)) return NaN;
  return x >= b || x <= a ? t.certain(x >= b, lower, log) : t.fromPlain((lower ? x - a : b - x) / (b - a), log);
}

export function qunif(p: number, a: number, b: number, lower: boolean, log: boolean): number {
  if (b < a || Number.isNaN(t.edgeQuantile(p, lower, log, 0, 0))) return NaN;
  return a === b ? a : a + t.toTail(p, lower, log) * (b - a);
}

export function dexp(x: number, scale: number, log: boolean): number {
  if (scale <= 0) return NaN;
  return x < 0 ? t.zero(log) : log ? -x / scale - Math.log(scale) : Math.exp(-x / scale) / scale;
}

export function pexp(x: number, scale: number, lower: boolean, log: boolean): number {
  if (scale < 0) return NaN;
  return x <= 0 ? t.certain(false, lower, log) : t.fromLogTail(-(x / scale), !lower, log);
}

export function qexp(p: number, scale: number, lower: boolean, log: boolean): number {
  if (scale < 0) return NaN;
  const edge = t.edgeQuantile(p, lower, log, 0, Infinity);
  return edge === undefined || edge === Infinity ? -scale * t.toLogTail(p, !lower, log) : edge;
}

export function dweibull(x: number, shape: number, scale: number, log: boolean): number {
  if (shape <= 0 || scale <= 0) return NaN;
  if (x < 0 || x === Infinity) return t.zero(log);
  if (x === 0 && shape < 1) return Infinity;
  const power = Math.pow(x / scale, shape - 1), hazard = power * (x / scale);
  return log ? -hazard + Math.log(shape * power / scale) : shape * power * Math.exp(-hazard) / scale;
}

export function pweibull(x: number, shape: number, scale: number, lower: boolean, log: boolean): number {
  if (shape <= 0 || scale <= 0) return NaN;
  return x <= 0 ? t.certain(false, lower, log) : t.fromLogTail(-Math.pow(x / scale, shape), !lower, log);
}

export function qweibull(p: number, shape: number, scale: number, lower: boolean, log: boolean): number {
  if (shape <= 0 || scale <= 0) return NaN;
  return t.edgeQuantile(p, lower, log, 0, Infinity) ?? scale * Math.pow(-t.toLogTail(p, !lower, log), 1 / shape);
}

export function dcauchy(x: number, location: number, scale: number, log: boolean): number {
  if (scale <= 0) return NaN;
  const y = (x - location) / scale, inverse = Math.PI * scale * (1 + y * y);
  return log ? -Math.log(inverse) : 1 / inverse;
}

export function pcauchy(x: number, location: number, scale: number, lower: boolean, log: boolean): number {
  if (scale <= 0) return NaN;
  const y = (lower ? x - location : location - x) / scale;
  if (Math.abs(y) <= 1) return t.fromPlain(0.5 + Math.atan(y) / Math.PI, log);
  return t.fromTail(Math.atan(1 / Math.abs(y)) / Math.PI, y < 0, log);
}

export function qcauchy(p: number, location: number, scale: number, lower: boolean, log: boolean): number {
  const edge = t.edgeQuantile(p, lower, log, -Infinity, Infinity);
  if (scale < 0 || Number.isNaN(edge)) return NaN;
  if (scale === 0) return location;
  const side = t.toTail(p, lower, log) <= 0.5, tail = t.toTail(p, side === lower, log);
  return edge ?? (tail === 0.5 ? location : location + (side ? -scale : scale) / tanPi(tail));
}

export function dlogis(x: number, location: number, scale: number, log: boolean): number {
  if (scale <= 0) return NaN;
  const y = Math.abs((x - location) / scale), decay = Math.exp(-y), divisor = scale * (1 + decay) * (1 + decay);
  return log ? -(y + Math.log(divisor)) : decay / divisor;
}

export function plogis(x: number, location: number, scale: number, lower: boolean, log: boolean): number {
  if (scale <= 0) return NaN;
  const y = (lower ? location - x : x - location) / scale;
  return log ? 0 - t.log1pExp(y) : 1 / (1 + Math.exp(y));
}

export function qlogis(p: number, location: number, scale: number, lower: boolean, log: boolean): number {
  const edge = t.edgeQuantile(p, lower, log, -Infinity, Infinity);
  if (edge !== undefined || scale <= 0) return edge ?? (scale === 0 ? location : NaN);
  const logOdds = log ? (lower ? 1 : -1) * (p - t.logComplement(p)) : Math.log(lower ? p / (1 - p) : (1 - p) / p);
  return location + scale * logOdds;
}

export function dlnorm(x: number, meanLog: number, sdLog: number, log: boolean): number {
  if (sdLog < 0 || (x === Infinity && meanLog === Infinity)) return NaN;
  if (sdLog === 0) return Math.log(x) === meanLog ? Infinity : t.zero(log);
  if (x <= 0) return t.zero(log);
  const z = (Math.log(x) - meanLog) / sdLog;
  if (log) return -(LOG_SQRT_2PI + 0.5 * z * z + Math.log(x * sdLog));
  return 0.398942280401432677939946059934 * Math.exp(-0.5 * z * z) / (x * sdLog);
}

export function plnorm(x: number, meanLog: number, sdLog: number, lower: boolean, log: boolean): number {
  if (sdLog < 0) return NaN;
  return x > 0 ? normalProbability(Math.log(x), meanLog, sdLog, lower, log) : t.certain(false, lower, log);
}

export function qlnorm(p: number, meanLog: number, sdLog: number, lower: boolean, log: boolean): number {
  return Math.exp(normalQuantile(p, meanLog, sdLog, lower, log));
}
