import type { Word } from "../../game/commands/table";
import { ANY, type TypeSet } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import type { Range } from "../../source/file";
import type { Expression, Variable } from "../syntax/tree";
import { Frame, Local, LocalName, Scope } from "./scope";
import type { Binding, Content, OuterRead, ScopeKind, Time } from "./scope";

/** The types that one branch of an `if` leaves in the locals around it. */
type Outcome = Map<Local, TypeSet>;

/**
 * The variables at the walk's position. Nothing is copied at a branch: an assignment to an outer
 * local is logged, and when its block ends the local may have any of the types that it had on the way.
 */
export class Variables {
  scope = new Scope("function", undefined, new Frame(undefined), 0, 0, 0);
  readonly names = new Map<string, LocalName>();
  /** The locals of the open scopes, outermost first. */
  readonly locals: Local[] = [];
  /** Those of them that have a shape. */
  readonly shaped = new Set<Local>();
  readonly globals = new Map<string, Content>();
  /** The last call of code that is out of sight. */
  calledAt: Time = 0;
  /** The last such call that does not name a global, so that it could be of any code. */
  calledComputedAt: Time = 0;
  /** The last such call without arguments, which may well be meant to assign its caller's locals. */
  calledBareAt: Time = 0;
  /** The last point at which other code may have changed a global. */
  pausedAt: Time = 0;
  /** The last `break`, `breakOut`, `throw` or their like. */
  jumpedAt: Time = 0;
  private now: Time = 0;
  private readonly changed: Local[] = [];
  private readonly formerTypes: TypeSet[] = [];

  tick(): Time {
    return ++this.now;
  }

  open(kind: ScopeKind): Scope {
    const outer = this.scope;
    const frame = kind === "function" ? new Frame(outer.frame) : outer.frame;
    return (this.scope = new Scope(kind, outer, frame, ++this.now, this.locals.length, this.changed.length));
  }

  close(): void {
    const { scope, locals, changed } = this;
    while (locals.length > scope.firstLocal) {
      const local = locals.pop() as Local;
      local.name.inSight = local.hides;
      if (local.shape !== undefined) this.shaped.delete(local);
      if (this.calledAt > local.declaredAt) local.name.isLent = true;
      if (this.calledComputedAt > local.declaredAt) local.name.isLentToAnyone = true;
    }
    while (changed.length > scope.firstChange) {
      const local = changed.pop() as Local;
      local.types |= this.formerTypes.pop() as TypeSet;
      local.value = undefined;
      this.setShape(local, undefined);
    }
    if (scope.isUnsettled) {
      for (const local of locals) if (local.writtenAt > scope.openedAt) local.types = ANY;
    }
    scope.isOpen = false;
    this.scope = scope.parent ?? scope;
  }

  nameOf(key: string): LocalName {
    let name = this.names.get(key);
    if (name === undefined) this.names.set(key, (name = new LocalName()));
    return name;
  }

  find(key: string): Local | undefined {
    return this.names.get(key)?.inSight;
  }

  declare(word: Word, declaration: Range, binding: Binding): Local {
    const name = this.nameOf(word.key);
    const local = new Local(word, name, declaration, binding, this.scope, ++this.now);
    name.inSight = name.latest = local;
    this.locals.push(local);
    return local;
  }

  read(local: Local): TypeSet {
    local.readAt = ++this.now;
    local.exposures++;
    if (local.parameter !== undefined) local.parameter.reads++;
    return local.isVolatile ? ANY : local.types;
  }

  /** Notes a read of a name that the current function does not declare, in each function that lacks it. */
  readOuter(node: Variable, local: Local | undefined): OuterRead {
    const { key } = node.word;
    const read = { node, local, frame: this.scope.frame };
    if (local !== undefined) {
      this.read(local);
      local.scope.isCaptured = true;
    }
    if (read.frame.parent !== undefined) this.nameOf(key).isBorrowed = true;
    for (let frame: Frame | undefined = read.frame; frame && frame !== local?.scope.frame;) {
      frame.outerReads ??= new Map();
      const earlier = frame.outerReads.get(key);
      // A function's own read says more than one that it has from an inner function.
      if (earlier !== undefined && (frame !== read.frame || earlier.frame === frame)) break;
      frame.outerReads.set(key, read);
      frame = frame.parent;
    }
    return read;
  }

  write(local: Local, types: TypeSet, value: Expression | undefined): void {
    if (local.scope !== this.scope) {
      this.changed.push(local);
      this.formerTypes.push(local.types);
      if ((types & ~local.types) !== 0) this.unsettleLoops(local, local.readAt);
    }
    this.dropShape(local);
    local.parameter = undefined;
    local.isUnset = local.hasDefault = false;
    local.types = types;
    local.value = value;
    local.writtenAt = ++this.now;
    local.exposures = 0;
  }

  setShape(local: Local, shape: ValueType | undefined): void {
    if (shape === local.shape) return;
    local.shape = shape;
    if (shape === undefined) this.shaped.delete(local);
    else this.shaped.add(local);
  }

  /** The local's array has changed, so a loop that used its shape was judged too narrowly. */
  dropShape(local: Local): void {
    if (local.shape === undefined) return;
    this.setShape(local, undefined);
    this.unsettleLoops(local, local.shapeReadAt);
  }

  writeGlobal(key: string, types: TypeSet, value: Expression | undefined): void {
    this.globals.set(key, { types, value, scope: this.scope, writtenAt: ++this.now });
  }

  /** A global is known only from its assignment to the first point where other code can run. */
  readGlobal(key: string): Content | undefined {
    const content = this.globals.get(key);
    return content !== undefined && this.holdsSince(content, this.pausedAt) ? content : undefined;
  }

  /** Whether an assignment came after `time`, and is the last one on every pass of the loops around here. */
  holdsSince({ scope, writtenAt }: Content, time: Time): boolean {
    const { frame, loop } = this.scope;
    return writtenAt > time && scope.isOpen && scope.frame === frame && writtenAt > (loop?.openedAt ?? 0);
  }

  /** Drops all that is known of the variables' values, or of those that `isTouched`. */
  forget(isTouched: (local: Local) => boolean = () => true): void {
    for (const local of this.locals) if (isTouched(local)) local.isVolatile = true;
    this.pausedAt = this.jumpedAt = ++this.now;
  }

  /** Whether the current block may have been left before its end. */
  mayHaveLeft(): boolean {
    return this.scope.exitTypes !== 0 || this.jumpedAt > this.scope.openedAt;
  }

  /** Undoes the current block's assignments, so that the other branch starts as this one did. */
  takeOutcome(): Outcome | undefined {
    const { scope, changed } = this;
    if (changed.length === scope.firstChange || this.mayHaveLeft()) return undefined;
    const outcome: Outcome = new Map();
    while (changed.length > scope.firstChange) {
      const local = changed.pop() as Local;
      if (!outcome.has(local)) outcome.set(local, local.types);
      local.types = this.formerTypes.pop() as TypeSet;
      local.value = undefined;
      this.setShape(local, undefined);
    }
    return outcome;
  }

  /** Goes on after two branches, of which exactly one ran. */
  join(first: Outcome | undefined, second: Outcome | undefined): void {
    first?.forEach((types, local) => {
      this.write(local, types | (second?.get(local) ?? local.types), undefined);
    });
    second?.forEach((types, local) => {
      if (!first?.has(local)) this.write(local, types | local.types, undefined);
    });
  }

  /** A loop is walked once. If it gives a local a new type after reading it, that read was judged too narrowly. */
  private unsettleLoops(local: Local, readAt: Time): void {
    for (let loop = this.scope.loop; loop && loop.openedAt > local.declaredAt; loop = loop.parent?.loop) {
      if (readAt > loop.openedAt) loop.isUnsettled = true;
    }
  }
}
