import type { Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { toIndex } from "../../../game/array-index";
import { printFixed } from "../values/numbers";
import { ARRAY, BOOL, NUMBER, type Value } from "../values/value";
import { scramble } from "../engine/random";
import { checkCount, each, optional } from "./arguments";
import type { Definitions } from "./definitions";

const { fround } = Math;
export const DEGREE = Math.PI / 180;
const MOST_DECIMALS = 20;

export function defineMath(define: Definitions): void {
  const { nular, unary, binary } = define;
  binary("+", NUMBER, NUMBER, (a, b) => fround(a + b));
  binary("-", NUMBER, NUMBER, (a, b) => fround(a - b));
  binary("*", NUMBER, NUMBER, (a, b) => fround(a * b));
  binary("/", NUMBER, NUMBER, (a, b, script) => (b === 0 ? zeroDivisor(a / b, script) : fround(a / b)));
  binary("% mod", NUMBER, NUMBER, (a, b, script) => (b === 0 ? zeroDivisor(0, script) : a % b));
  binary("^", NUMBER, NUMBER, (a, b) => fround(a ** b));
  binary("min", NUMBER, NUMBER, (a, b) => (a < b ? a : b));
  binary("max", NUMBER, NUMBER, (a, b) => (a > b ? a : b));
  binary("atan2", NUMBER, NUMBER, (a, b) => fround(Math.atan2(a, b) / DEGREE));
  nular("pi", () => fround(Math.PI));
  unary("finite", NUMBER, (x) => Number.isFinite(x));

  const functions: Record<string, (x: number) => number> = {
    "+": (x) => x,
    "-": (x) => -x,
    abs: Math.abs,
    ceil: Math.ceil,
    floor: Math.floor,
    round: (x) => Math.floor(x + 0.5),
    sqrt: Math.sqrt,
    exp: Math.exp,
    ln: Math.log,
    log: Math.log10,
    rad: (x) => x * DEGREE,
    deg: (x) => x / DEGREE,
    sin: (x) => Math.sin(fround(x * DEGREE)),
    cos: (x) => Math.cos(fround(x * DEGREE)),
    "tan tg": (x) => Math.tan(fround(x * DEGREE)),
    asin: (x) => Math.asin(x) / DEGREE,
    acos: (x) => Math.acos(x) / DEGREE,
    "atan atg": (x) => Math.atan(x) / DEGREE,
  };
  for (const [names, compute] of Object.entries(functions)) unary(names, NUMBER, (x) => fround(compute(x)));

  binary("toFixed", NUMBER, NUMBER, (value, decimals) =>
    printFixed(value, clamp(toIndex(decimals), 0, MOST_DECIMALS)),
  );
  unary(
    "toFixed",
    NUMBER,
    (decimals, script) => void (script.decimals = clamp(toIndex(decimals), -1, MOST_DECIMALS)),
  );
  unary("linearConversion", ARRAY, (args) => {
    checkCount(args, 5, 6);
    const [minFrom, maxFrom, value, minTo, maxTo] = each(args.slice(0, 5), NUMBER);
    return interpolate(minTo, maxTo, progress(minFrom, maxFrom, value, optional(args, 5, BOOL, false)));
  });
  defineRandom(define);
}

function zeroDivisor(result: number, script: Script): number {
  script.world.report(script, commandFault("zero divisor"));
  return result;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** How far `value` is on the way from `from` to `to`: 0 at one, 1 at the other. */
export function progress(from: number, to: number, value: number, clips: boolean): number {
  const fraction = from === to ? 0 : (value - from) / (to - from);
  return clips ? clamp(fraction, 0, 1) : fraction;
}

export function interpolate(from: number, to: number, fraction: number): number {
  return fround(from + (to - from) * fraction);
}

function defineRandom({ unary, binary, quick }: Definitions): void {
  unary("random", NUMBER, (limit, { world }) => fround(world.random() * limit));
  unary("random", ARRAY, (args, { world: { random } }) => {
    checkCount(args, 3);
    const [least, middle, most] = each(args, NUMBER);
    const bell = (random() + random() + random() + random()) / 2;
    return bell < 1 ? interpolate(least, middle, bell) : interpolate(middle, most, bell - 1);
  });
  binary("random", NUMBER, NUMBER, (seed, limit) => fround(noise([seed]) * limit));
  binary("random", NUMBER, ARRAY, (seed, position) => {
    checkCount(position, 2);
    return noise([seed, ...each(position, NUMBER)]);
  });
  quick.unary("selectRandom", ARRAY, (items, { world }) => items[Math.floor(world.random() * items.length)]);
  binary("selectRandomWeighted", ARRAY, ARRAY, selectWeighted);
  unary("selectRandomWeighted", ARRAY, (items, script) => {
    const everyOther = (first: number): Value[] =>
      Array.from(items).filter((_, index) => index % 2 === first);
    return selectWeighted(everyOther(0), everyOther(1), script);
  });
}

function noise(inputs: number[]): number {
  return inputs.reduce((fraction, input) => scramble(fraction * 2 ** 24 + Math.trunc(input)), 0.5);
}

function selectWeighted(items: Value[], allWeights: Value[], script: Script): Value {
  const weights = each(allWeights.slice(0, items.length), NUMBER).map((weight) => Math.max(weight, 0));
  let rest = script.world.random() * weights.reduce((sum, weight) => sum + weight, 0);
  return items[weights.findIndex((weight) => (rest -= weight) < 0)];
}
