import type { Script } from "./script";
import { Fault } from "../faults/fault";
import { fromBytes } from "../values/bytes";
import { Code } from "./code";
import type { Handle } from "../values/handles";
import { HashMap } from "../values/hash-map";
import type { Value } from "../values/value";

/** Gives the value of a variable that no script has set, such as a library function. */
export type Provider = (key: string) => Value;

export function isFinal(value: Value): boolean {
  return (value instanceof Code || value instanceof HashMap) && value.isFinal;
}

/** The variables that a namespace or an object has on one machine, by their names in lower case. */
export class Variables {
  private readonly values = new Map<string, Value>();

  constructor(
    readonly owner: Handle,
    private readonly provide?: Provider,
  ) {}

  get(key: string): Value {
    return this.values.get(key) ?? (this.values.has(key) ? undefined : this.provide?.(key));
  }

  /** Does what `=` does: a final value stays. */
  assign(key: string, value: Value, script: Script): void {
    if (this.setUnlessFinal(key, value) || script.world.functionMocks.has(key)) return;
    const message = `\`${fromBytes(key)}\` is final, so it keeps its value`;
    script.world.report(script, new Fault("final-overwrite", "command", message), "warning");
  }

  setUnlessFinal(key: string, value: Value): boolean {
    if (isFinal(this.get(key))) return false;
    this.set(key, value);
    return true;
  }

  set(key: string, value: Value): void {
    this.values.set(key, value);
  }

  held(): Value[] {
    return [...this.values.values()];
  }

  keys(): string[] {
    return [...this.values.keys()].filter((key) => this.values.get(key) !== undefined);
  }
}
