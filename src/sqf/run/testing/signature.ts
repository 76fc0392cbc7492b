import { describeTypes } from "../../../game/types/type-set";
import type { Script } from "../engine/script";
import { scriptFault } from "../faults/fault";
import type { Native } from "../engine/code";
import { describeType, is, type Type, type Value } from "../values/value";

/** A function that tests can call. In `parameters`, a name that ends in `?` may be left out. */
export interface TestFunction {
  readonly parameters: readonly string[];
  readonly run: Native;
}

/** For a function that runs no other code and does not wait. */
export function immediate(
  parameters: string[],
  run: (args: Value[], script: Script) => Value | void,
): TestFunction {
  return {
    parameters,
    // eslint-disable-next-line require-yield -- every native function is a routine, even one that never waits
    *run(args, script) {
      return run(args, script) as Value;
    },
  };
}

export function checked(name: string, { parameters, run }: TestFunction): Native {
  return (args, script) => {
    const least = parameters.filter((parameter) => !parameter.endsWith("?")).length;
    if (args.length >= least && args.length <= parameters.length) return run(args, script);
    throw scriptFault(
      `\`${name}\` takes (${parameters.join(", ")}), but was given ${args.length}`,
      `in SQF the arguments stand in one array: [${parameters.slice(0, least).join(", ")}] call ${name}`,
    );
  };
}

export function argument<T extends Value>(value: Value, type: Type<T>, name: string): T {
  if (is(value, type)) return value;
  throw scriptFault(`the argument \`${name}\` is ${describeType(value)}, expected ${describeTypes(type)}`);
}
