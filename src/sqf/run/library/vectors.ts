import { commandFault } from "../faults/fault";
import { checkArraySize, type Meter } from "../faults/limits";
import { toIndex } from "../../../game/array-index";
import { ARRAY, BOOL, NUMBER, type Value } from "../values/value";
import { checkCount, each, optional, required } from "./arguments";
import type { Definitions } from "./definitions";
import { DEGREE, interpolate, progress } from "./math";

const { fround } = Math;

function numbers(items: Value[]): number[] {
  return each(items, NUMBER);
}

/** A position or direction. One with two coordinates lies at height 0. */
function spatial(items: Value[]): number[] {
  checkCount(items, 2, 3);
  const [x, y, z = 0] = numbers(items);
  return [x, y, z];
}

/** Where one vector is longer, its further elements stay as they are. */
function combined(a: number[], b: number[], combine: (x: number, y: number) => number): number[] {
  return (a.length < b.length ? b : a).map((rest, at) =>
    at < a.length && at < b.length ? fround(combine(a[at], b[at])) : rest,
  );
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, x, at) => sum + x * (b[at] ?? 0), 0);
}

function magnitude(vector: number[]): number {
  return Math.sqrt(dot(vector, vector));
}

function normalized(vector: number[]): number[] {
  const length = magnitude(vector);
  return vector.map((x) => (length === 0 ? 0 : fround(x / length)));
}

function between(from: number[], to: number[], fraction: number): number[] {
  return from.map((x, at) => interpolate(x, to[at], fraction));
}

export function defineVectors(define: Definitions): void {
  const { unary, binary } = define;
  function ofVectors(names: string, compute: (a: number[], b: number[]) => Value): void {
    binary(names, ARRAY, ARRAY, (a, b) => compute(numbers(a), numbers(b)));
  }
  function ofOffset(names: string, compute: (offset: number[]) => Value): void {
    binary(names, ARRAY, ARRAY, (from, to) => compute(combined(spatial(to), spatial(from), (x, y) => x - y)));
  }
  ofVectors("vectorAdd", (a, b) => combined(a, b, (x, y) => x + y));
  ofVectors("vectorDiff", (a, b) => combined(a, b, (x, y) => x - y));
  ofVectors("vectorMultiply", (a, b) => combined(a, b, (x, y) => x * y));
  binary("vectorMultiply", ARRAY, NUMBER, (vector, factor) => numbers(vector).map((x) => fround(x * factor)));
  ofVectors("vectorDotProduct", (a, b) => {
    if (a.length > 3 || b.length > 3) checkCount(b, a.length);
    return fround(dot(a, b));
  });
  ofVectors("vectorCos", (a, b) => fround(dot(spatial(a), spatial(b)) / (magnitude(a) * magnitude(b)) || 0));
  ofVectors("vectorCrossProduct", (first, second) => {
    const [a, b] = [spatial(first), spatial(second)];
    return [1, 2, 0].map((at) => fround(a[at] * b[(at + 1) % 3] - a[(at + 1) % 3] * b[at]));
  });
  unary("vectorMagnitude", ARRAY, (vector) => fround(magnitude(numbers(vector))));
  unary("vectorMagnitudeSqr", ARRAY, (vector) => fround(dot(numbers(vector), numbers(vector))));
  unary("vectorNormalized", ARRAY, (vector) => normalized(numbers(vector)));
  ofOffset("vectorFromTo", normalized);
  ofOffset("vectorDistance distance", (offset) => fround(magnitude(offset)));
  ofOffset("vectorDistanceSqr distanceSqr", (offset) => fround(dot(offset, offset)));
  ofOffset("distance2D", ([x, y]) => fround(magnitude([x, y])));
  ofOffset("getDir", ([x, y]) => fround((Math.atan2(x, y) / DEGREE + 360) % 360));
  binary("distance", NUMBER, NUMBER, (a, b) => fround(Math.abs(a - b)));
  binary("distanceSqr", NUMBER, NUMBER, (a, b) => fround((a - b) ** 2));
  unary("vectorLinearConversion", ARRAY, (args) => {
    checkCount(args, 5, 6);
    const [from, to, value] = numbers(args.slice(0, 3));
    const fraction = progress(from, to, value, optional(args, 5, BOOL, false));
    return between(spatial(required(args, 3, ARRAY)), spatial(required(args, 4, ARRAY)), fraction);
  });
  binary("bezierInterpolation", NUMBER, ARRAY, (fraction, positions, script) => {
    checkCount(positions, 1, Infinity);
    script.spend(4 * positions.length ** 2);
    let points = each(positions, ARRAY).map(spatial);
    while (points.length > 1) points = points.slice(1).map((to, at) => between(points[at], to, fraction));
    return points[0];
  });
  defineMatrices(define);
}

function defineMatrices({ unary, binary }: Definitions): void {
  unary("matrixTranspose", ARRAY, (rows, script) => transposed(matrixOf(rows, script)));
  binary("matrixMultiply", ARRAY, ARRAY, (left, right, script) => {
    const rows = matrixOf(left, script);
    const columns = transposed(matrixOf(right, script));
    if (rows.length === 0 || columns.length === 0 || rows[0].length !== right.length) return [];
    checkArraySize(rows.length * columns.length);
    script.spend(rows.length * columns.length * right.length);
    return rows.map((row) => columns.map((column) => fround(dot(row, column))));
  });
  unary("decayGraphValues", ARRAY, (args) => {
    const [bounds, values] = [numbers(required(args, 0, ARRAY)), numbers(required(args, 1, ARRAY))];
    const factor = required(args, 2, NUMBER);
    checkCount(values, bounds.length);
    return combined(bounds, values, (bound, value) => Math.max(bound, value * factor));
  });
  unary("getGraphValues", ARRAY, (args, script) => {
    checkCount(required(args, 0, ARRAY), 6);
    const [minX, maxX, minY, maxY, count, spread] = numbers(required(args, 0, ARRAY));
    const points = numbers(args.slice(1));
    if (points.length === 0 || points.length % 2 !== 0)
      throw commandFault("a graph needs pairs of an x and a y");
    checkArraySize(count);
    script.spend(Math.max(toIndex(count), 0) * points.length);
    const xs = Array.from({ length: toIndex(count) }, (_, at) =>
      interpolate(minX, maxX, progress(0, count - 1, at, true)),
    );
    const ys = xs.map((x) => heightAt(x, points) + (script.world.random() - 0.5) * spread);
    return [ys.map((y) => fround(progress(minY, maxY, y, true))), xs];
  });
}

/** Empty unless the rows are arrays of numbers of one length, since the game answers a bad matrix with `[]`. */
function matrixOf(rows: Value[], meter: Meter): number[][] {
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  checkArraySize(rows.length * width);
  meter.spend(2 * rows.length * width);
  const isRow = (row: Value): boolean =>
    Array.isArray(row) && row.length === width && row.findIndex((cell) => typeof cell !== "number") < 0;
  return rows.findIndex((row) => !isRow(row)) < 0 ? (rows as number[][]) : [];
}

function transposed(rows: number[][]): number[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}

/** @param points x and y in turn, from left to right */
function heightAt(x: number, points: number[]): number {
  let at = 0;
  while (at + 2 < points.length && points[at + 2] <= x) at += 2;
  const [x1, y1, x2 = x1, y2 = y1] = points.slice(at, at + 4);
  return interpolate(y1, y2, progress(x1, x2, x, true));
}
