import type { Routine } from "../engine/frame";
import type { Script } from "../engine/script";
import { startedBy } from "../engine/trace";
import { scriptFault } from "../faults/fault";
import { waitFor } from "../library/scheduling";
import { MAX_CLIENTS } from "../faults/limits";
import { deepCopy } from "../values/containers";
import { show } from "../values/print";
import { CODE } from "../engine/code";
import type { Value } from "../values/value";
import type { Machine } from "../engine/machine";
import { argument, immediate, type TestFunction } from "./signature";

/** @param prepare gives a new machine the project's globals */
export function machineControls(
  prepare: (machine: Machine) => void,
): Record<"addClient" | "runOn" | "useDedicatedServer", TestFunction> {
  function* addClient(_: Value[], script: Script): Routine {
    const { world } = script;
    if (world.machines.length > MAX_CLIENTS)
      throw scriptFault(`there cannot be more than ${MAX_CLIENTS} clients`);
    const client = world.network.join(world.time > 0, prepare);
    yield script.sleep();
    return client.id;
  }
  return {
    addClient: { parameters: [], run: addClient },
    runOn: { parameters: ["machine", "code", "arguments?"], run: runOn },
    useDedicatedServer: immediate([], (_, { world }) => {
      world.server.hasInterface = false;
      world.network.isMultiplayer = true;
    }),
  };
}

export function machineWithId(id: Value, { world }: Script): Machine {
  const machine = world.machines.find((each) => each.id === id);
  if (machine !== undefined) return machine;
  throw scriptFault(
    `no machine has the id ${show(id)}`,
    "use what `addClient` returned, or 2 for the server",
  );
}

/** Messages that are under way arrive before the code runs, and those that it sends before it returns. */
function* runOn([id, code, args = []]: Value[], script: Script): Routine {
  const machine = machineWithId(id, script);
  const options = { ...startedBy(script), scheduled: true, locals: { _this: deepCopy(args, script) } };
  yield script.sleep();
  const { handle } = script.world.start(machine, argument(code, CODE, "code"), options);
  yield script.sleep();
  const result = yield* waitFor(handle, Infinity, script);
  yield script.sleep();
  return deepCopy(result, script);
}
