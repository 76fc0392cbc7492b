import type { Script } from "./script";
import { UNMETERED } from "../faults/limits";
import type { Code } from "./code";
import { deepCopy } from "../values/containers";
import type { Handle } from "../values/handles";
import type { Value } from "../values/value";
import type { Machine } from "./machine";
import type { Variables } from "./variables";
import type { World } from "./world";

/** What a machine does on receiving something. */
export type Message = (receiver: Machine) => void;

/** Carries messages between machines, in order and without delay, and keeps those meant for late joiners. */
export class Network {
  isMultiplayer = false;
  /** How many ids were made up for queued calls. */
  idsMade = 0;
  private readonly publicVariables = new Map<Handle, Map<string, Message>>();
  private readonly queuedCalls = new Map<string, Message>();
  private readonly handlers = new Map<Variables, Map<string, Code[]>>();

  constructor(private readonly world: World) {}

  /** Connects a client. It has every public variable before any script that `begin` starts can run. */
  join(isLate: boolean, begin: (client: Machine) => void): Machine {
    this.isMultiplayer = true;
    const client = this.world.addMachine();
    client.joinedLate = isLate;
    begin(client);
    for (const variables of this.publicVariables.values()) variables.forEach((message) => message(client));
    for (const message of this.queuedCalls.values()) this.send([client], message);
    return client;
  }

  send(receivers: readonly Machine[], message: Message): void {
    for (const receiver of receivers) this.world.after(0, () => message(receiver));
  }

  /** Keeps a message for late joiners, in place of any that has this `id`. */
  enqueue(id: string, message: Message): void {
    this.queuedCalls.set(id, message);
  }

  dequeue(id: string): void {
    this.queuedCalls.delete(id);
  }

  /** Sets a variable elsewhere. With no `receivers` it goes to all others, late joiners too. */
  publish(sender: Script, owner: Handle, name: string, value: Value, receivers?: readonly Machine[]): void {
    const key = name.toLowerCase();
    const packed = this.pack(sender, value);
    const message: Message = (receiver) => {
      const variables = receiver.variablesOf(owner);
      const received = deepCopy(packed, UNMETERED);
      variables.setUnlessFinal(key, received);
      for (const handler of this.handlers.get(variables)?.get(key) ?? []) {
        const args = owner === receiver.mission.owner ? [name, received] : [name, received, owner];
        this.world.start(receiver, handler, { locals: { _this: args } });
      }
    };
    this.send(receivers ?? this.world.machines.filter((machine) => machine !== sender.machine), message);
    if (receivers === undefined) entryOf(this.publicVariables, owner, () => new Map()).set(key, message);
  }

  /** The copy of a value that travels. The sender pays for each receiver's copy of it too. */
  pack<T extends Value>(sender: Script, value: T): T {
    const copies = this.world.machines.length + 1;
    sender.spend(copies * 50);
    return deepCopy(value, { spend: (steps) => sender.spend(steps * copies) });
  }

  addHandler(variables: Variables, name: string, handler: Code): void {
    const byName = entryOf(this.handlers, variables, () => new Map<string, Code[]>());
    entryOf(byName, name.toLowerCase(), (): Code[] => []).push(handler);
  }
}

function entryOf<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
