import type { Value } from "../values/value";
import type { Machine } from "../world/machine";

export function machinesOf(target: Value): (machine: Machine) => boolean {
  return (machine) => machine.id === target;
}
