import { GROUP, type TypeSet } from "../../../game/types/type-set";
import type { Outcome } from "../engine/frame";
import type { Script } from "../engine/script";
import { scriptFault } from "../faults/fault";
import { fromBytes } from "../values/bytes";
import { Code, CODE } from "../engine/code";
import { deepCopy } from "../values/containers";
import { Handle, OBJECT } from "../values/handles";
import { is, STRING, type Value } from "../values/value";
import { machineWithId } from "./machines";
import { argument, immediate, type TestFunction } from "./signature";

/** Mocks and fake objects, for one test. */
export function standIns(): Record<"mock" | "mockCalls" | "fakeObject" | "fakeGroup", TestFunction> {
  const recorded = new Map<string, Value[]>();
  return {
    mock: immediate(["name", "result?"], ([name, result], script) => {
      const key = argument(name, STRING, "name").toLowerCase();
      if (key.startsWith("_")) throw scriptFault("a local cannot be mocked", "assign it instead");
      const calls: Value[] = [];
      recorded.set(key, calls);
      script.world.destructors.keep(result);
      mock(key, result, calls, script);
    }),
    mockCalls: immediate(["name"], ([given]) => {
      const name = argument(given, STRING, "name");
      const calls = recorded.get(name.toLowerCase());
      if (calls === undefined) throw scriptFault(`\`${fromBytes(name)}\` is not mocked`, "call `mock` first");
      return calls.slice();
    }),
    fakeObject: faking(OBJECT, "object"),
    fakeGroup: faking(GROUP, "group"),
  };
}

function mock(key: string, result: Value, calls: Value[], { world }: Script): void {
  function answer(script: Script, args: Value[], given: Value = args): Outcome {
    script.spend(20);
    calls.push(deepCopy(args, script));
    if (is(result, CODE)) return script.call(result, given);
    // Each use of a command gives an array of its own.
    return Array.isArray(result) ? deepCopy(result, script) : result;
  }
  if (world.program.options.commands.find(key) !== undefined) {
    world.commandMocks.set(key, answer);
    world.hasCommandMocks = true;
    return;
  }
  const code = new Code(function* (args, script) {
    const outcome = answer(script, args, script.cells.this.value);
    return typeof outcome === "symbol" ? yield outcome : outcome;
  }, true);
  world.functionMocks.set(key, code);
  for (const machine of world.machines) machine.mission.set(key, code);
}

function faking(type: TypeSet, kind: string): TestFunction {
  return immediate(["name?", "owner?"], ([name = kind, owner], script) => {
    const handle = new Handle(type, argument(name, STRING, "name"));
    handle.owner = (owner === undefined ? script.machine : machineWithId(owner, script)).id;
    return handle;
  });
}
