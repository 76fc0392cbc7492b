/* Actions and event handlers are kept, so that a test can fire them. Nothing else ever does. */
import * as sets from "../../../game/types/type-set";
import { Code, CODE } from "../engine/code";
import type { Routine } from "../engine/frame";
import { ACTION } from "../engine/listeners";
import type { Script } from "../engine/script";
import { MISSION_NAMESPACE, OBJECT, type Handle } from "../values/handles";
import { ARRAY, BOOL, NUMBER, STRING, type Type, type Value } from "../values/value";
import { optional, required } from "./arguments";
import type { Definitions } from "./definitions";

const ENTITY = (sets.OBJECT | sets.GROUP) as Type<Handle>;
const CODE_OR_TEXT = (sets.CODE | sets.STRING) as Type<Code | string>;
const STEPS_PER_LISTENER = 20;
const HOLD_STEPS = 24;

export function defineEvents({ quick: { unary, binary } }: Definitions): void {
  binary("addAction", OBJECT, ARRAY, (object, args, script) =>
    addAction(object, required(args, 0, STRING), required(args, 1, CODE_OR_TEXT), args[2], script),
  );
  binary("removeAction", OBJECT, NUMBER, (object, id, { machine }) =>
    machine.listenersOf(object).remove(ACTION, id),
  );
  unary("removeAllActions", OBJECT, (object, { machine }) => machine.listenersOf(object).remove(ACTION));
  unary("actionIDs", OBJECT, (object, { machine }) =>
    machine
      .listenersOf(object)
      .of(ACTION)
      .map(({ id }) => id),
  );

  binary("addEventHandler", ENTITY, ARRAY, addHandler);
  binary("removeEventHandler", ENTITY, ARRAY, removeHandler);
  binary("removeAllEventHandlers", ENTITY, STRING, removeHandlers);
  unary("addMissionEventHandler", ARRAY, (args, script) => addHandler(MISSION_NAMESPACE, args, script));
  unary("removeMissionEventHandler", ARRAY, (args, script) => removeHandler(MISSION_NAMESPACE, args, script));
  unary("removeAllMissionEventHandlers", STRING, (event, script) =>
    removeHandlers(MISSION_NAMESPACE, event, script),
  );
}

function addAction(object: Handle, title: string, code: Value, args: Value, script: Script): number {
  script.spend(STEPS_PER_LISTENER);
  return object.isNull ? -1 : script.machine.listenersOf(object).add({ event: ACTION, code, args, title });
}

function addHandler(owner: Handle, given: Value[], script: Script): number {
  const event = required(given, 0, STRING).toLowerCase();
  const listener = { event, code: required(given, 1, CODE_OR_TEXT), args: optional(given, 2, ARRAY, []) };
  script.spend(STEPS_PER_LISTENER);
  return owner.isNull ? -1 : script.machine.listenersOf(owner).add(listener);
}

function removeHandler(owner: Handle, args: Value[], { machine }: Script): void {
  machine.listenersOf(owner).remove(required(args, 0, STRING).toLowerCase(), required(args, 1, NUMBER));
}

function removeHandlers(owner: Handle, event: string, { machine }: Script): void {
  machine.listenersOf(owner).remove(event.toLowerCase());
}

/** `BIS_fnc_holdActionAdd`. Firing the action holds it to its end. */
// eslint-disable-next-line require-yield -- every native function is a routine, even one that never waits
export function* addHoldAction(given: Value[], adder: Script): Routine {
  const [start, progress, completed] = [6, 7, 8].map((place) => optional(given, place, CODE, undefined));
  const seconds = optional(given, 11, NUMBER, 10);
  const isRemoved = optional(given, 13, BOOL, true);
  const hold = new Code(function* (args, script) {
    if (start) yield script.call(start, args.slice());
    for (let step = 1; step <= HOLD_STEPS; step++) {
      yield script.sleep(seconds / HOLD_STEPS);
      if (progress) yield script.call(progress, [...args, step, HOLD_STEPS]);
    }
    if (isRemoved) script.machine.listenersOf(args[0] as Handle).remove(ACTION, args[2] as number);
    return completed && (yield script.call(completed, args.slice()));
  });
  return addAction(
    required(given, 0, OBJECT),
    required(given, 1, STRING),
    hold,
    optional(given, 10, ARRAY, []),
    adder,
  );
}
