/** What the minimisers share. */
import { newDoubles } from "../../api.ts";
import type { Settings } from "../statistics/routine.ts";

export type Point = Float64Array;

export interface Problem {
  value(x: Point): number;
  gradient(x: Point): Point;
  /** The elements of `optim`'s `control`. */
  readonly control: Settings;
}

export interface Solution {
  x: Point;
  value: number;
  /** Evaluations of the function and of the gradient. */
  counts: [number, number];
  code: number;
  message?: string;
}

export const EPSILON = 2 ** -52;

export function inner(x: Point, y: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** `x + step * direction`. */
export function along(x: Point, step: number, direction: Point): Point {
  const result = newDoubles(x.length);
  for (let i = 0; i < x.length; i++) result[i] = x[i] + step * direction[i];
  return result;
}

/** Like `x.map`, which would give each short result a buffer of its own. */
export function mapped(x: Point, fn: (value: number, i: number) => number): Point {
  const result = newDoubles(x.length);
  for (let i = 0; i < x.length; i++) result[i] = fn(x[i], i);
  return result;
}

/** `x` with one coordinate replaced. */
export function moved(x: Point, i: number, value: number): Point {
  const result = newDoubles(x.length);
  result.set(x);
  result[i] = value;
  return result;
}

export const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);

export const norm = (x: Point): number => Math.sqrt(inner(x, x));

/** Bounds on the variables, and the factors that make their units comparable. */
export interface Box {
  lower: Point;
  upper: Point;
  scale: Point;
}
