import { Fault } from "./fault";

export const DEFAULT_MAX_STEPS = 500_000_000;
/** Scopes inside one another. A function call takes one, and so does each block that it is in. */
export const MAX_DEPTH = 250_000;
/** Methods such as `#str` inside one another, which do use JavaScript's stack. */
export const MAX_NESTED_RUNS = 100;
export const MAX_CLIENTS = 1000;
export const MAX_ARRAY_SIZE = 9_999_999;
const MAX_STRING_BYTES = 9_999_999;

/** In steps, so that the step limit bounds real time whatever an endless loop does. */
export const COST = {
  scope: 4,
  turn: 20,
  script: 200,
  print: 400,
  fault: 1000,
  compile: 1500,
  compiledByte: 20,
} as const;

/** Counts work towards the step limit, and throws once that is passed. */
export interface Meter {
  spend(steps: number): void;
}

/** For work that is paid for already, or that is no part of a run. */
export const UNMETERED: Meter = { spend() {} };

export function endlessRecursion(): Fault {
  return new Fault("recursion-limit", "script", "endless recursion: the calls are nested too deeply", {
    help: "give the function a case in which it returns without calling itself, and see that it is reached",
  });
}

export function checkArraySize(size: number): void {
  if (size <= MAX_ARRAY_SIZE) return;
  throw new Fault("memory-limit", "script", `an array cannot hold more than 9,999,999 elements`);
}

export function checkStringSize(bytes: number): void {
  if (bytes <= MAX_STRING_BYTES) return;
  throw new Fault("memory-limit", "script", `a string cannot be longer than 9,999,999 bytes`);
}
