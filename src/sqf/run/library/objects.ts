import type { Routine, Transfer } from "../engine/frame";
import type { Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { fromBytes } from "../values/bytes";
import { CODE, type Code } from "../engine/code";
import { HASHMAP, type HashMap } from "../values/hash-map";
import { ARRAY, is, STRING, type Type, type Value } from "../values/value";
import { each, optional, required } from "./arguments";
import type { Definitions } from "./definitions";
import { mapOf } from "./hash-maps";

const CLASS = (ARRAY | HASHMAP) as Type<Value[] | HashMap>;
/** A class adds these to those of its base, where it replaces any other entry. */
const GATHERED = ["#type", "#create", "#clone", "#delete"];

export function defineObjects({ quick: { unary, binary } }: Definitions): void {
  unary("createHashMapObject", ARRAY, (args, script) => {
    const object = membersOf(required(args, 0, CLASS), script);
    object.flags = each(optional([object.get("#flags")], 0, ARRAY, []), STRING).map((flag) =>
      flag.toLowerCase(),
    );
    return script.start(construct(object, each(listOf(object.get("#create")), CODE), args[1], script));
  });
  binary("call", HASHMAP, ARRAY, (object, args, script) => {
    const name = required(args, 0, STRING);
    const method = object.get(name);
    if (!is(method, CODE)) throw commandFault(`this hashmap has no method "${fromBytes(name)}"`);
    return enterMethod(object, method, args.length > 1 ? args[1] : script.cells.this.value, script);
  });
}

function listOf(value: Value): Value[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

function membersOf(definition: Value[] | HashMap, script: Script): HashMap {
  const own = mapOf(Array.isArray(definition) ? definition : definition.pairs(), script);
  const base = optional([own.get("#base")], 0, CLASS, undefined);
  if (base === undefined) return own;
  const members = membersOf(base, script);
  for (const [key, value] of own.pairs()) {
    const isGathered = GATHERED.includes(key as string);
    if (key !== "#base")
      members.set(key, isGathered ? [...listOf(members.get(key)), ...listOf(value)] : value);
  }
  return members;
}

function* construct(object: HashMap, constructors: Code[], args: Value, script: Script): Routine {
  for (const constructor of constructors) yield enterMethod(object, constructor, args, script);
  script.world.destructors.watch(object, script);
  return object;
}

function enterMethod(object: HashMap, method: Code, args: Value, script: Script): Transfer {
  script.call(method, args);
  if (object.flags?.includes("unscheduled")) script.frame.canSuspend = false;
  return script.bind(script.cells.named("_self"), object);
}
