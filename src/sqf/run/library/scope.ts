import { describeTypes } from "../../../game/types/type-set";
import { counted, eitherOf } from "../../../source/wording";
import { TRANSFER, type Routine } from "../engine/frame";
import type { Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { CODE, type Code } from "../engine/code";
import { toIndex } from "../../../game/array-index";
import {
  ANY,
  ARRAY,
  describeType,
  NUMBER,
  orNil,
  STRING,
  typeOf,
  type Type,
  type Value,
} from "../values/value";
import { isFinal } from "../engine/variables";
import { each, optional, required } from "./arguments";
import type { Definitions } from "./definitions";

const NAMES = (STRING | ARRAY) as Type<string | Value[]>;
const SIZES = (NUMBER | ARRAY) as Type<number | Value[]>;

export function defineScope({ quick: { nular, unary, binary } }: Definitions): void {
  nular("nil", () => undefined);
  unary("private", NAMES, (names, script) => {
    for (const name of listOf(names)) {
      const cell = script.cells.named(name);
      if (cell.depth !== script.frame.depth) script.bind(cell, undefined);
    }
  });
  nular("privateAll", (script) => {
    script.spend(script.locals.size);
    script.locals.hideOuter(script.frame.depth);
  });
  unary("import", NAMES, (names, script) => {
    for (const name of listOf(names)) {
      const cell = script.cells.named(name);
      script.bind(cell, script.locals.outerValue(cell, script.frame.depth));
    }
  });
  unary("params", ARRAY, (specs, script) => params(script.cells.this.value, specs, script));
  binary("params", ANY, ARRAY, params);
  unary("param", ARRAY, (spec, script) => param(script.cells.this.value, spec, script));
  binary("param", ANY, ARRAY, param);
  unary("isNil", STRING, (name, script) => variableNamed(name, script) === undefined);
  unary("isNil", CODE, (code, script) => script.start(givesNil(code, script)));
  unary("isFinal", ANY, (value, script) =>
    isFinal(typeof value === "string" ? variableNamed(value, script) : value),
  );
}

function listOf(names: string | Value[]): string[] {
  return typeof names === "string" ? [names] : each(names, STRING);
}

function variableNamed(name: string, script: Script): Value {
  return name.startsWith("_") ? script.cells.named(name).value : script.frame.globals.get(name.toLowerCase());
}

function* givesNil(code: Code, script: Script): Routine {
  script.enter(code);
  script.frame.canSuspend = false;
  return orNil(yield TRANSFER) === undefined;
}

function params(input: Value, specs: Value[], script: Script): boolean {
  const values = Array.isArray(input) ? input : [input];
  let isComplete = true;
  for (let index = 0; index < specs.length; index++) {
    const spec = required(specs, index, NAMES);
    const name = typeof spec === "string" ? spec : required(spec, 0, STRING);
    let value = values[index];
    if (typeof spec !== "string" && !accepts(spec, value, script)) {
      value = spec[1];
      isComplete = false;
    }
    if (name === "") continue;
    if (value === undefined) isComplete = false;
    script.bind(script.cells.named(name), value);
  }
  return isComplete;
}

function param(input: Value, spec: Value[], script: Script): Value {
  const value = (Array.isArray(input) ? input : [input])[toIndex(required(spec, 0, NUMBER))];
  return accepts(spec, value, script) ? value : spec[1];
}

/** Checks a value against `[name, default, types, sizes]`. A wrong value is reported, a missing one is not. */
function accepts(spec: Value[], value: Value, script: Script): boolean {
  if (value === undefined) return false;
  const mismatch = spec.length > 2 ? mismatchWith(spec, value) : undefined;
  if (mismatch === undefined) return true;
  const subject = typeof spec[0] === "string" ? `\`${spec[0]}\`` : `parameter ${spec[0] as number}`;
  script.world.report(script, commandFault(`${subject} ${mismatch}`));
  return false;
}

function mismatchWith(spec: Value[], value: Value): string | undefined {
  const types = optional(spec, 2, ARRAY, []).reduce<number>((all, example) => all | typeOf(example), 0);
  if (types !== 0 && (types & typeOf(value)) === 0)
    return `is ${describeType(value)}, expected ${describeTypes(types)}`;
  const sizes = each([optional(spec, 3, SIZES, [])].flat(), NUMBER);
  if (!Array.isArray(value) || sizes.length === 0 || sizes.includes(value.length)) return undefined;
  return `has ${counted(value.length, "element")}, expected ${eitherOf(sizes.map(String))}`;
}
