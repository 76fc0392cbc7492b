import * as sets from "../../../game/types/type-set";
import type { Routine } from "../engine/frame";
import { ScriptHandle, type Script } from "../engine/script";
import { startedBy } from "../engine/trace";
import { scriptFault } from "../faults/fault";
import { Code, CODE } from "../engine/code";
import { Handle } from "../values/handles";
import { ANY, ARRAY, describeType, NUMBER, STRING, type Type, type Value } from "../values/value";
import { FRAME_SECONDS } from "../engine/world";
import { required } from "./arguments";
import type { Definitions } from "./definitions";

const SCRIPT = sets.SCRIPT as Type<Handle>;

export function defineScheduling({ quick: { nular, unary, binary } }: Definitions): void {
  binary("spawn", ANY, CODE, spawn);
  unary("spawn", CODE, (code, script) => spawn([], code, script));
  unary("spawn", STRING, (name) => new Handle(SCRIPT, name));
  binary("continueWith", SCRIPT, CODE, (handle, code, script) => {
    const follower = new Code(function* (_, self) {
      const result = yield* waitFor(handle, Infinity, self);
      self.frame.canSuspend = false;
      return yield self.call(code, result);
    });
    spawn([], follower, script);
  });
  unary("sleep uiSleep", NUMBER, (seconds, script) => script.sleep(seconds));
  unary("waitUntil", CODE, (condition, script) => script.start(waitUntil(condition, script)));
  unary("waitUntil", SCRIPT, (handle, script) => script.start(waitFor(handle, Infinity, script)));
  unary("waitUntil", ARRAY, (args, script) => {
    return script.start(waitFor(required(args, 0, SCRIPT), required(args, 1, NUMBER), script));
  });
  unary("scriptDone", SCRIPT, ({ isNull }) => isNull);
  unary("terminate", SCRIPT, (handle, script) => {
    if (!(handle instanceof ScriptHandle)) return void (handle.isNull = true);
    // A script that ends itself runs on until the scheduler next sees it.
    if (handle.script === script) script.world.after(0, () => script.terminate());
    else handle.script?.terminate();
  });
  nular("canSuspend", (script) => script.frame.canSuspend);
  nular("time serverTime diag_tickTime", ({ world }) => Math.fround(world.time));
  nular("diag_frameNo", ({ world }) => Math.fround(Math.round(world.time / FRAME_SECONDS)));
  unary("scriptName", STRING, () => undefined);
  nular("exit", () => undefined);
}

export function spawn(args: Value, code: Code, script: Script): Handle {
  return script.world.start(script.machine, code, {
    scheduled: true,
    locals: { _this: args },
    ...startedBy(script),
  }).handle;
}

function* waitUntil(condition: Code, script: Script): Routine {
  for (;;) {
    const result = yield script.enter(condition);
    if (result === true) return true;
    if (result !== false)
      throw scriptFault(`the condition of \`waitUntil\` gave ${describeType(result)}, expected Bool`);
    yield script.sleep(FRAME_SECONDS);
  }
}

export function* waitFor(handle: Handle, seconds: number, script: Script): Routine {
  const deadline = script.world.time + seconds;
  while (!handle.isNull) {
    if (script.world.time >= deadline) return undefined;

    yield script.sleep(FRAME_SECONDS);
  }
  return handle instanceof ScriptHandle ? handle.result : undefined;
}
