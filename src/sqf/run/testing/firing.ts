import * as sets from "../../../game/types/type-set";
import { Code } from "../engine/code";
import type { Routine } from "../engine/frame";
import { ACTION } from "../engine/listeners";
import type { Script } from "../engine/script";
import { startedBy } from "../engine/trace";
import { scriptFault } from "../faults/fault";
import { scriptAt } from "../library/files";
import { spawn, waitFor } from "../library/scheduling";
import { MISSION_NAMESPACE, OBJECT, type Handle } from "../values/handles";
import { show } from "../values/print";
import { STRING, type Type, type Value } from "../values/value";
import { argument, immediate, type TestFunction } from "./signature";

const ENTITY = (sets.OBJECT | sets.GROUP) as Type<Handle>;

/** Does what a player or the game would, on the machine that calls it. */
export function firing(): Record<"fireAction" | "fireEvent" | "fireMissionEvent", TestFunction> {
  return {
    fireAction: { parameters: ["object", "title", "caller?"], run: fireAction },
    fireEvent: immediate(["object", "event", "arguments?"], ([object, event, args], script) =>
      fireEvent(argument(object, ENTITY, "object"), event, args ?? [object], script),
    ),
    fireMissionEvent: immediate(["event", "arguments?"], ([event, args = []], script) =>
      fireEvent(MISSION_NAMESPACE, event, args, script),
    ),
  };
}

function* fireAction([object, wanted, caller = object]: Value[], script: Script): Routine {
  const actions = script.machine.listenersOf(argument(object, OBJECT, "object")).of(ACTION);
  const action = actions.find(({ id, title }) => id === wanted || title === wanted);
  if (action === undefined) {
    const titles = actions.map(({ title }) => show(title)).join(", ");
    throw scriptFault(
      `${show(object)} has no action ${show(wanted)} on this machine`,
      actions.length > 0
        ? `it has ${titles}`
        : "run the code that adds it first, and do not mock `addAction`",
    );
  }
  const handle = spawn([object, caller, action.id, action.args], codeOf(action.code, true, script), script);
  yield script.sleep();
  return yield* waitFor(handle, Infinity, script);
}

function fireEvent(owner: Handle, name: Value, args: Value, script: Script): Value {
  const event = argument(name, STRING, "event");
  let result: Value;
  for (const { id, code, args: own } of script.machine.listenersOf(owner).of(event.toLowerCase())) {
    const locals = {
      _this: args,
      _thisEvent: event,
      _thisEventHandler: id,
      ...(owner === MISSION_NAMESPACE && { _thisArgs: own }),
    };
    result = script.world.runNow(script.machine, codeOf(code, false, script), {
      ...startedBy(script),
      locals,
    });
  }
  return result;
}

function codeOf(given: Value, mayBePath: boolean, script: Script): Code {
  if (typeof given !== "string") return given as Code;
  const { program } = script.world;
  const isPath = mayBePath && /\.sqf$/i.test(given);
  return new Code(
    isPath ? program.load(scriptAt(given, "addAction", script)) : program.compileString(given, script),
  );
}
