import { promisesSomething, type GlobalDeclaration, type GlobalLookup } from "../../game/globals";

/** What a file looked up, by key, and was told. Nothing where it relied only on no declaration promising anything. */
export type Answers = ReadonlyMap<string, readonly GlobalDeclaration[] | undefined>;

const NONE: readonly GlobalDeclaration[] = [];

/** The declarations of every file. */
export class DeclarationIndex {
  /** Each list is sorted by path, so that an answer does not depend on the order of compiling. */
  private readonly byKey = new Map<string, readonly GlobalDeclaration[]>();
  private readonly byOwner = new Map<string, readonly GlobalDeclaration[]>();

  /** Answers with what files other than `path` declare. */
  lookupFor(path: string): GlobalLookup {
    return (key) => this.byKey.get(key)?.filter((each) => each.place.path !== path) ?? NONE;
  }

  /** Replaces what `owner`, usually a file, declares. */
  set(owner: string, declarations: readonly GlobalDeclaration[]): void {
    const { byKey } = this;
    for (const old of this.byOwner.get(owner) ?? NONE) {
      const key = old.name.toLowerCase();
      const others = byKey.get(key)?.filter((each) => each !== old) ?? NONE;
      if (others.length > 0) byKey.set(key, others);
      else byKey.delete(key);
    }
    for (const fresh of declarations) {
      const key = fresh.name.toLowerCase();
      const others = byKey.get(key);
      const at = others ? others.findLastIndex(({ place }) => place.path <= fresh.place.path) + 1 : 0;
      byKey.set(key, others?.toSpliced(at, 0, fresh) ?? [fresh]);
    }
    if (declarations.length > 0) this.byOwner.set(owner, declarations);
    else this.byOwner.delete(owner);
  }

  /**
   * Whether the file at `path` would be told the same now.
   * @param placesMatter its messages may name the line of a declaration
   */
  stillGives(answers: Answers, path: string, placesMatter: boolean): boolean {
    const isSame = (a: GlobalDeclaration, b: GlobalDeclaration): boolean =>
      a === b ||
      (meaningOf(a) === meaningOf(b) &&
        (!placesMatter || (a.place.line === b.place.line && a.place.column === b.place.column)));
    for (const [key, told] of answers) {
      if (told === undefined) {
        if (this.byKey.get(key)?.some((now) => promisesSomething(now) && now.place.path !== path))
          return false;
        continue;
      }
      let count = 0;
      for (const now of this.byKey.get(key) ?? NONE) {
        if (now.place.path !== path && (count === told.length || !isSame(now, told[count++]))) return false;
      }
      if (count < told.length) return false;
    }
    return true;
  }
}

const meanings = new WeakMap<GlobalDeclaration, string>();

function meaningOf(declaration: GlobalDeclaration): string {
  let meaning = meanings.get(declaration);
  if (meaning === undefined)
    meanings.set(declaration, (meaning = JSON.stringify({ ...declaration, place: declaration.place.path })));
  return meaning;
}
