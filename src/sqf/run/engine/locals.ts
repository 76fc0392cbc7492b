import { commandFault } from "../faults/fault";
import { fromBytes } from "../values/bytes";
import type { Value } from "../values/value";

const UNBOUND = 0;

/** The innermost binding of a local's name in the running script. Reading a local is reading its cell. */
export class Cell {
  value: Value = undefined;
  /** That of the scope which holds the binding. */
  depth = UNBOUND;

  /** @param key the local's name in lower case */
  constructor(readonly key: string) {}
}

/** One cell for each name. Scripts take turns at filling them. */
export class Cells {
  private readonly byName = new Map<string, Cell>();
  private user: Locals | undefined;
  readonly this = this.named("_this");
  readonly x = this.named("_x");
  readonly y = this.named("_y");
  readonly forEachIndex = this.named("_forEachIndex");

  named(name: string): Cell {
    return this.byName.get(name) ?? this.add(name);
  }

  /** Gives the bindings that filled the cells before. */
  handTo(locals: Locals): Locals | undefined {
    const { user } = this;
    if (user === locals) return user;
    user?.moveOut();
    locals.moveIn();
    this.user = locals;
    return user;
  }

  private add(name: string): Cell {
    if (!name.startsWith("_")) {
      const shown = fromBytes(name);
      throw commandFault(
        `local variable in global space: \`${shown}\` must start with \`_\``,
        `write \`_${shown}\``,
      );
    }
    const key = name.toLowerCase();
    const cell = this.byName.get(key) ?? new Cell(key);
    this.byName.set(key, cell).set(name, cell);
    return cell;
  }
}

/** A script's bindings, as a stack of what each one hides. */
export class Locals {
  size = 0;
  private readonly cells: Cell[] = [];
  private readonly hiddenValues: Value[] = [];
  private readonly hiddenDepths: number[] = [];

  bind(cell: Cell, value: Value, depth: number): void {
    if (cell.depth !== depth) {
      const at = this.size++;
      this.cells[at] = cell;
      this.hiddenValues[at] = cell.value;
      this.hiddenDepths[at] = cell.depth;
      cell.depth = depth;
    }
    cell.value = value;
  }

  /** Overwrites the nearest binding, or makes one at `depth`. */
  assign(cell: Cell, value: Value, depth: number): void {
    if (cell.depth === UNBOUND) this.bind(cell, value, depth);
    else cell.value = value;
  }

  unwindTo(size: number): void {
    while (this.size > size) {
      const at = --this.size;
      const cell = this.cells[at];
      cell.value = this.hiddenValues[at];
      cell.depth = this.hiddenDepths[at];
    }
  }

  /** Hides every binding of the scopes outside `depth`. */
  hideOuter(depth: number): void {
    for (const cell of this.cells.slice(0, this.size)) {
      if (cell.depth < depth) this.bind(cell, undefined, UNBOUND);
    }
  }

  /** The value that a name has outside the scope at `depth`, even if it is hidden. */
  outerValue(cell: Cell, depth: number): Value {
    const isOuter = (other: number): boolean => other !== UNBOUND && other < depth;
    if (isOuter(cell.depth)) return cell.value;
    for (let at = this.size - 1; at >= 0; at--) {
      if (this.cells[at] === cell && isOuter(this.hiddenDepths[at])) return this.hiddenValues[at];
    }
    return undefined;
  }

  /** Takes the bindings out of the cells, leaving those empty for another script. */
  moveOut(): void {
    for (let at = this.size - 1; at >= 0; at--) this.swap(at);
  }

  /** The value of every binding, while they are moved out. */
  values(): Value[] {
    return this.hiddenValues.slice(0, this.size);
  }

  moveIn(): void {
    for (let at = 0; at < this.size; at++) this.swap(at);
  }

  private swap(at: number): void {
    const cell = this.cells[at];
    const { value, depth } = cell;
    cell.value = this.hiddenValues[at];
    cell.depth = this.hiddenDepths[at];
    this.hiddenValues[at] = value;
    this.hiddenDepths[at] = depth;
  }
}
