import type { Routine } from "../engine/frame";
import type { Script } from "../engine/script";
import { Fault } from "../faults/fault";
import { catchWith } from "../library/branches";
import { fromBytes } from "../values/bytes";
import { Code, CODE } from "../engine/code";
import { isEqual } from "../values/equality";
import { printExactly } from "../values/numbers";
import { show } from "../values/print";
import { NUMBER, orNil, type Value } from "../values/value";
import type { TestFunctionName } from "../engine/test-function-names";
import { argument, immediate, type TestFunction } from "./signature";

const DEFAULT_TOLERANCE = 0.001;
const LONGEST_IN_MESSAGE = 60;

export function assertions(): Record<Extract<TestFunctionName, `assert${string}` | "fail">, TestFunction> {
  const comparison = ["actual", "expected", "message?"];
  const expecting = (expected: Value): TestFunction =>
    immediate(["actual", "message?"], ([actual, message], script) =>
      checkEqual(actual, expected, message, script),
    );
  return {
    assertEqual: immediate(comparison, ([actual, expected, message], script) =>
      checkEqual(actual, expected, message, script),
    ),
    assertNotEqual: immediate(comparison, ([actual, unwanted, message], script) => {
      if (isEqual(actual, unwanted, script, true))
        throw failure(`anything but ${shown(unwanted)}`, shown(actual), message);
    }),
    assertNear: immediate(["actual", "expected", "tolerance?"], ([actual, expected, given]) => {
      const tolerance = argument(given ?? DEFAULT_TOLERANCE, NUMBER, "tolerance");
      if (!isNear(actual, expected, tolerance))
        throw failure(`${shown(expected)} ± ${show(tolerance)}`, shown(actual));
    }),
    assertTrue: expecting(true),
    assertFalse: expecting(false),
    assertNil: expecting(undefined),
    assertThrows: { parameters: ["code", "expected?"], run: assertThrows },
    fail: immediate(["message?"], ([message = "the test called `fail`"]) => {
      throw new Fault("assertion-failed", "run", plain(message));
    }),
  };
}

function plain(message: Value): string {
  return typeof message === "string" ? fromBytes(message) : show(message);
}

/** Six digits could make two different numbers look alike. */
function shown(value: Value): string {
  return typeof value === "number" && Number.isFinite(value) ? printExactly(value) : show(value);
}

function failure(expected: string, actual: string, message?: Value, detail?: string): Fault {
  const brief = (text: string): string =>
    text.length > LONGEST_IN_MESSAGE ? `${text.slice(0, LONGEST_IN_MESSAGE)}…` : text;
  const lead = message === undefined ? "" : `${plain(message)}: `;
  const notes = [`expected: ${expected}`, `actual:   ${actual}`, ...(detail ? [detail] : [])];
  return new Fault("assertion-failed", "run", `${lead}expected ${brief(expected)}, got ${brief(actual)}`, {
    notes,
  });
}

function checkEqual(actual: Value, expected: Value, message: Value, script: Script): void {
  if (isEqual(actual, expected, script, true)) return;
  throw failure(shown(expected), shown(actual), message, firstDifference(actual, expected, script));
}

function firstDifference(actual: Value, expected: Value, script: Script): string | undefined {
  let path = "";
  while (Array.isArray(actual) && Array.isArray(expected) && actual.length === expected.length) {
    const others = expected;
    const index = actual.findIndex((item, at) => !isEqual(item, others[at], script, true));
    [actual, expected, path] = [actual[index], others[index], `${path}[${index}]`];
  }
  return path === ""
    ? undefined
    : `they first differ at ${path}: expected ${shown(expected)}, got ${shown(actual)}`;
}

function isNear(actual: Value, expected: Value, tolerance: number): boolean {
  if (!Array.isArray(expected)) {
    return (
      typeof actual === "number" && Math.abs(actual - argument(expected, NUMBER, "expected")) <= tolerance
    );
  }
  if (!Array.isArray(actual) || actual.length !== expected.length) return false;
  return expected.every((item, at) => isNear(actual[at], item, tolerance));
}

function* assertThrows(args: Value[], script: Script): Routine {
  let thrown: Value;
  const keep = immediate([], () => void (thrown = script.cells.named("_exception").value));
  script.call(argument(args[0], CODE, "code"), []);
  const result = yield catchWith(new Code(keep.run), script.frame);
  if (thrown === undefined) throw failure("an exception", `the result ${shown(orNil(result))}`);
  if (args.length > 1) checkEqual(thrown, args[1], "the wrong value was thrown", script);
  return thrown;
}
