import type { Routine } from "../engine/frame";
import { isGameFunction } from "../engine/library";
import type { Script } from "../engine/script";
import { needsGame, scriptFault } from "../faults/fault";
import { Code, CODE } from "../engine/code";
import { ARRAY, asCondition, is, STRING, type Value } from "../values/value";
import { optional } from "./arguments";
import { compare } from "./arrays";
import { addHoldAction } from "./events";
import { visit } from "./loops";

const BUILT_IN = new Map([
  ["bis_fnc_sortby", new Code(sortBy, true)],
  // Not final, since a script may put a stand-in of its own there.
  ["bis_fnc_holdactionadd", new Code(addHoldAction)],
]);

/** The game's own functions that need no world, by their names in lower case. */
export function builtInFunction(key: string): Code | undefined {
  return BUILT_IN.get(key);
}

/** Code that calls whatever function has this name on the machine that runs it. */
export function functionNamed(name: string): Code {
  return new Code(function* (_, script) {
    const code = script.machine.mission.get(name.toLowerCase());
    if (is(code, CODE)) return yield script.enter(code);
    throw isGameFunction(name)
      ? needsGame(name)
      : scriptFault(`there is no function \`${name}\` on this machine`);
  });
}

/** `[items, inputs, algorithm, direction, filter]`. The blocks see `_x`, and the inputs as `_input0`, `_input1`… */
function* sortBy(args: Value[], script: Script): Routine {
  const algorithm = optional(args, 2, CODE, undefined);
  const sign = optional(args, 3, STRING, "ASCEND").toUpperCase() === "DESCEND" ? -1 : 1;
  const filter = optional(args, 4, CODE, undefined);
  optional(args, 1, ARRAY, []).forEach((input, index) =>
    script.bind(script.cells.named(`_input${index}`), input),
  );
  const ranked: [Value, Value][] = [];
  for (const item of optional(args, 0, ARRAY, []).slice()) {
    if (filter && asCondition(yield visit(filter, item, script)) === false) continue;
    ranked.push([algorithm ? yield visit(algorithm, item, script) : item, item]);
  }
  return ranked.sort(([a], [b]) => sign * compare(a, b, script)).map(([, item]) => item);
}
