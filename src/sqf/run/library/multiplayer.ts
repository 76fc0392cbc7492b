import * as sets from "../../../game/types/type-set";
import type { Script } from "../engine/script";
import { currentCall, spanOfCall, startedBy } from "../engine/trace";
import { counted } from "../../../source/wording";
import { commandFault, needsGame } from "../faults/fault";
import { COST, UNMETERED } from "../faults/limits";
import { Code, CODE } from "../engine/code";
import { deepCopy } from "../values/containers";
import { Handle, MISSION_NAMESPACE, OBJECT } from "../values/handles";
import { ANY, ARRAY, BOOL, describeType, is, NUMBER, STRING, type Type, type Value } from "../values/value";
import type { Machine } from "../engine/machine";
import type { Message } from "../engine/network";
import { checkCount, optional, required } from "./arguments";
import type { Definitions } from "./definitions";
import { functionNamed } from "./functions";

const OWNED = (sets.OBJECT | sets.GROUP) as Type<Handle>;
const QUEUE_ID = (BOOL | STRING | OWNED) as Type<boolean | string | Handle>;

export function defineMultiplayer({ quick: { nular, unary, binary } }: Definitions): void {
  nular("isServer", ({ machine }) => machine.isServer);
  nular("isDedicated", ({ machine }) => machine.isServer && !machine.hasInterface);
  nular("hasInterface", ({ machine }) => machine.hasInterface);
  nular("isMultiplayer", ({ world }) => world.network.isMultiplayer);
  nular("didJIP", ({ machine }) => machine.joinedLate);
  nular("clientOwner", ({ world, machine }) => (world.network.isMultiplayer ? machine.id : 0));
  unary("local", OWNED, ({ isNull, owner }, { machine }) => !isNull && owner === machine.id);
  unary("owner", OBJECT, ({ isNull, owner }, { machine }) => (machine.isServer && !isNull ? owner : 0));

  unary("publicVariable", STRING, (name, script) => publish(name, script));
  unary("publicVariableServer", STRING, (name, script) => publish(name, script, [script.world.server]));
  binary("publicVariableClient", NUMBER, STRING, (id, name, script) => {
    publish(
      name,
      script,
      script.world.machines.filter((machine) => machine.id === id),
    );
  });
  binary("addPublicVariableEventHandler", STRING, CODE, (name, handler, { world, machine }) => {
    world.network.addHandler(machine.mission, name, handler);
  });
  binary("addPublicVariableEventHandler", STRING, ARRAY, (name, args, { world, machine }) => {
    const holder = required(args, 0, (OWNED | sets.NAMESPACE) as Type<Handle>);
    world.network.addHandler(machine.variablesOf(holder), name, required(args, 1, CODE));
  });

  for (const command of ["remoteExec", "remoteExecCall"]) {
    unary(command, ARRAY, (order, script) => remoteExec(command, [], order, script));
    binary(command, ANY, ARRAY, (args, order, script) => remoteExec(command, args, order, script));
  }
  nular("isRemoteExecuted", ({ remote }) => remote !== undefined);
  nular("isRemoteExecutedJIP", ({ remote }) => remote?.isFromQueue ?? false);
  nular("remoteExecutedJIPID", ({ remote }) => remote?.queueId ?? "");
  nular("remoteExecutedOwner", ({ world, remote }) =>
    remote && world.network.isMultiplayer ? remote.sender : 0,
  );
}

function publish(name: string, script: Script, receivers?: readonly Machine[]): void {
  const value = script.machine.mission.get(name.toLowerCase());
  script.world.network.publish(script, MISSION_NAMESPACE, name, value, receivers);
}

/** Reads targets: 0 is everyone, a negative id everyone else, and an object the machine where it is local. */
export function isAmong(targets: Value, command: string): (machine: Machine) => boolean {
  const ids = (Array.isArray(targets) ? targets : [targets]).map((target) => {
    if (typeof target === "number") return target;
    if (is(target, OWNED)) return target.isNull ? Infinity : target.owner;
    if (target instanceof Handle || typeof target === "string") {
      throw needsGame(command, `\`${command}\` with a ${describeType(target)} as its target`);
    }
    throw commandFault(`\`${command}\` cannot take ${describeType(target)} as a target`);
  });
  const isEveryone = ids.includes(0) || (ids.length > 0 && ids.every((id) => id < 0));
  return ({ id }) => (isEveryone || ids.includes(id)) && !ids.includes(-id);
}

function remoteExec(command: string, args: Value, order: Value[], script: Script): string {
  checkCount(order, 1, 3);
  const { world } = script;
  const name = required(order, 0, STRING);
  if (name === "") {
    world.network.dequeue(queueIdOf(required(order, 1, QUEUE_ID), script));
    return "";
  }
  const isTarget = isAmong(order[1] ?? 0, command);
  const queueId = queueIdOf(optional(order, 2, QUEUE_ID, false), script);
  const commandCall = commandCallOf(name, args, script);
  const options = { ...startedBy(script), scheduled: command === "remoteExec" && commandCall === undefined };
  const packed = world.network.pack(script, args);
  const sender = script.machine.id;
  const message =
    (isFromQueue: boolean): Message =>
    (receiver) => {
      if (!isTarget(receiver)) return;
      const locals = { _this: deepCopy(packed, UNMETERED) };
      const started = world.start(receiver, commandCall ?? functionNamed(name), { ...options, locals });
      started.remote = { sender, queueId, isFromQueue };
    };
  world.network.send(world.machines, message(false));
  if (queueId !== "") world.network.enqueue(queueId, message(true));
  return queueId;
}

/** Empty if the call is not to be kept for late joiners. */
function queueIdOf(given: boolean | string | Handle, { world, machine }: Script): string {
  if (typeof given === "boolean") return given ? `${machine.id}_${++world.network.idsMade}` : "";
  return typeof given === "string" ? given : `${given.owner}:${given.id}`;
}

/** Code that gives the elements of `_this` to the command `name`. Nothing if that is no command. */
function commandCallOf(name: string, args: Value, script: Script): Code | undefined {
  const { program } = script.world;
  const command = program.options.commands.find(name);
  if (command === undefined) return undefined;
  const count = Array.isArray(args) ? args.length : 1;
  if (![command.nular, command.unary, command.binary][count]?.length) {
    const help = "an array that is one operand needs brackets of its own, as in `[[1, 2]]`";
    throw commandFault(`\`${command.name}\` cannot take ${counted(count, "operand")}`, help);
  }
  script.spend(COST.fault);
  const text = [name, `${name} param [0]`, `(param [0]) ${name} (param [1])`][count];
  const call = currentCall(script)!;
  return new Code(
    program.compile({ file: { path: name, text }, originOf: () => spanOfCall(call), diagnostics: [] }),
  );
}
