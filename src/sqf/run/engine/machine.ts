import { MISSION_NAMESPACE, SERVER_ID, type Handle } from "../values/handles";
import type { Value } from "../values/value";
import { Listeners } from "./listeners";
import { Variables, type Provider } from "./variables";

/** One running game: the server or a client. */
export class Machine {
  readonly mission: Variables;
  /** A client that joined after the mission began. */
  joinedLate = false;
  private readonly spaces = new Map<Handle, Variables>();
  private readonly listeners = new Map<Handle, Listeners>();

  constructor(
    /** The network id: 2 for the server, and upwards from there for clients. */
    readonly id: number,
    public hasInterface: boolean,
    provide: Provider,
  ) {
    this.mission = new Variables(MISSION_NAMESPACE, provide);
    this.spaces.set(MISSION_NAMESPACE, this.mission);
  }

  get isServer(): boolean {
    return this.id === SERVER_ID;
  }

  get name(): string {
    return this.isServer ? "server" : `client ${this.id - SERVER_ID}`;
  }

  /** The values of all its variables, and the arguments of its actions and handlers. */
  held(): Value[] {
    return [...this.spaces.values(), ...this.listeners.values()].map((holder) => holder.held());
  }

  /** The mission's own are those of its namespace. */
  listenersOf(owner: Handle): Listeners {
    let listeners = this.listeners.get(owner);
    if (listeners === undefined) this.listeners.set(owner, (listeners = new Listeners()));
    return listeners;
  }

  variablesOf(owner: Handle): Variables {
    let variables = this.spaces.get(owner);
    if (variables === undefined) this.spaces.set(owner, (variables = new Variables(owner)));
    return variables;
  }
}
