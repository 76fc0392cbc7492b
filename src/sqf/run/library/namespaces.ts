import * as sets from "../../../game/types/type-set";
import { TRANSFER } from "../engine/frame";
import type { Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { Handle, MISSION_NAMESPACE, NAMESPACE } from "../values/handles";
import { CODE } from "../engine/code";
import { HASHMAP } from "../values/hash-map";
import { ARRAY, STRING, type Boxed, type Type, type Value } from "../values/value";
import { checkCount, required } from "./arguments";
import type { Definitions } from "./definitions";
import { isAmong } from "./multiplayer";

interface With extends Boxed {
  readonly namespace: Handle;
}

const WITH = sets.WITH as Type<With>;
const { OBJECT, GROUP, DISPLAY, CONTROL, TEAM_MEMBER, TASK, LOCATION } = sets;
/** What can hold variables. */
const HOLDER = (NAMESPACE |
  OBJECT |
  GROUP |
  DISPLAY |
  CONTROL |
  TEAM_MEMBER |
  TASK |
  LOCATION) as Type<Handle>;

export function defineNamespaces({ unary, quick: { nular, binary } }: Definitions): void {
  nular("missionNamespace", () => MISSION_NAMESPACE);
  for (const kind of ["ui", "profile", "parsing", "local", "server", "missionProfile"]) {
    const namespace = new Handle(NAMESPACE, "Namespace");
    nular(`${kind}Namespace`, () => namespace);
  }
  nular("currentNamespace", (script) => script.frame.globals.owner);
  nular("disableSerialization saveProfileNamespace", () => undefined);
  nular("saveMissionProfileNamespace", () => true);
  unary("with", NAMESPACE, (namespace) => ({ type: WITH, namespace }));
  binary("do", WITH, CODE, ({ namespace }, code, script) => {
    script.enter(code);
    script.frame.globals = script.machine.variablesOf(namespace);
    return TRANSFER;
  });
  binary("getVariable", HOLDER, STRING, getVariable);
  binary("getVariable", HOLDER, ARRAY, (holder, args, script) => {
    checkCount(args, 2);
    return getVariable(holder, required(args, 0, STRING), script) ?? args[1];
  });
  binary("setVariable", HOLDER, ARRAY, setVariable);
  binary("isNil", HOLDER, STRING, (holder, name, script) => getVariable(holder, name, script) === undefined);
  binary("isNil", HASHMAP, STRING, (map, key) => map.get(key) === undefined);
  unary("allVariables", HOLDER, (holder, script) =>
    holder.isNull ? [] : script.machine.variablesOf(holder).keys(),
  );
}

function getVariable(holder: Handle, name: string, script: Script): Value {
  return holder.isNull ? undefined : script.machine.variablesOf(holder).get(name.toLowerCase());
}

function setVariable(holder: Handle, args: Value[], script: Script): void {
  checkCount(args, 2, 3);
  const name = required(args, 0, STRING);
  const [, value, audience = false] = args;
  const { world, machine } = script;
  if (holder.type === NAMESPACE && world.program.options.commands.find(name) !== undefined) {
    throw commandFault(`reserved variable: \`${name}\` is a command, so a namespace cannot hold it`);
  }
  if (holder.isNull) return;
  if (typeof audience === "boolean") {
    machine.variablesOf(holder).assign(name.toLowerCase(), value, script);
    if (audience) world.network.publish(script, holder, name, value);
    return;
  }
  const receivers = world.machines.filter(isAmong(audience, "setVariable"));
  if (receivers.includes(machine)) machine.variablesOf(holder).assign(name.toLowerCase(), value, script);
  world.network.publish(
    script,
    holder,
    name,
    value,
    receivers.filter((each) => each !== machine),
  );
}
