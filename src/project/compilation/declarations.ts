import type { GlobalDeclaration, GlobalLookup } from "../../game/globals";
import { addTo } from "../../source/groups";

interface Entry {
  /** Sorted by path, so that an answer does not depend on the order of compiling. */
  declarations: readonly GlobalDeclaration[];
  changedAt: number;
  /** Like `changedAt`, but also counts a declaration that only moved within its file. */
  movedAt: number;
}

const NONE: readonly GlobalDeclaration[] = [];

/** The declarations of every file, and when each global last changed. */
export class DeclarationIndex {
  /** Goes up with every `set`. */
  time = 0;
  private readonly byKey = new Map<string, Entry>();
  private readonly byOwner = new Map<string, readonly GlobalDeclaration[]>();

  /** Answers with what files other than `path` declare. */
  lookupFor(path: string): GlobalLookup {
    return (key) => this.byKey.get(key)?.declarations.filter((each) => each.place.path !== path) ?? NONE;
  }

  all(): GlobalDeclaration[] {
    return [...this.byOwner.values()].flat();
  }

  /** Replaces what `owner`, usually a file, declares. */
  set(owner: string, declarations: readonly GlobalDeclaration[]): void {
    const before = groupedByKey(this.byOwner.get(owner) ?? NONE);
    const after = groupedByKey(declarations);
    if (declarations.length > 0) this.byOwner.set(owner, declarations);
    else this.byOwner.delete(owner);
    this.time++;
    for (const [key, old] of before) if (!after.has(key)) this.replace(key, old, NONE);
    for (const [key, fresh] of after) this.replace(key, before.get(key) ?? NONE, fresh);
  }

  /** @param placesMatter the asker's messages may name the line of a declaration */
  changedSince(time: number, keys: readonly string[], placesMatter: boolean): boolean {
    return keys.some((key) => (this.byKey.get(key)?.[placesMatter ? "movedAt" : "changedAt"] ?? 0) > time);
  }

  /** Drops the globals that are gone, once every asker has learnt of it. */
  forgetRemoved(): void {
    for (const [key, entry] of this.byKey) if (entry.declarations.length === 0) this.byKey.delete(key);
  }

  private replace(key: string, old: readonly GlobalDeclaration[], fresh: readonly GlobalDeclaration[]): void {
    const entry = this.byKey.get(key);
    if (entry === undefined) {
      this.byKey.set(key, { declarations: fresh.toSorted(byPath), changedAt: this.time, movedAt: this.time });
      return;
    }
    const leaving = new Set(old);
    entry.declarations = [...entry.declarations.filter((each) => !leaving.has(each)), ...fresh].sort(byPath);
    if (JSON.stringify(old) === JSON.stringify(fresh)) return;
    entry.movedAt = this.time;
    if (meaningOf(old) !== meaningOf(fresh)) entry.changedAt = this.time;
  }
}

function groupedByKey(declarations: readonly GlobalDeclaration[]): Map<string, GlobalDeclaration[]> {
  const groups = new Map<string, GlobalDeclaration[]>();
  for (const declaration of declarations) addTo(groups, declaration.name.toLowerCase(), declaration);
  return groups;
}

function byPath({ place: a }: GlobalDeclaration, { place: b }: GlobalDeclaration): number {
  return a.path === b.path ? 0 : a.path < b.path ? -1 : 1;
}

function meaningOf(declarations: readonly GlobalDeclaration[]): string {
  return JSON.stringify(declarations.map((each) => ({ ...each, place: each.place.path })));
}
