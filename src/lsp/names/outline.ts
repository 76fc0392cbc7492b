import type { ClassDeclaration, EnumDeclaration } from "../../asl/syntax/ast";
import type { Range } from "../../source/file";
import { touches } from "../text/cursor";

export interface Local {
  readonly name: string;
  /** The block that it lives in. */
  readonly block: Range;
  /** Where it comes into sight. */
  readonly from: number;
  /** Without `_` it would be a global. Not so for what ASL binds, such as a parameter. */
  readonly needsUnderscore: boolean;
  readonly isParameter: boolean;
}

export interface FunctionHead {
  /** Each as it is written, with its type and default. */
  readonly parameters: readonly string[];
  readonly result: string | undefined;
  /** Where the function's body ends. */
  readonly end: number;
}

/** What a file declares. Names are known by the offset at which they start. */
export class Outline {
  readonly locals: Local[] = [];
  readonly declarations = new Map<number, Local>();
  readonly functions = new Map<number, FunctionHead>();
  /** The names that ASL's checker has read, each with its local if it has one. */
  readonly settled = new Map<number, Local | undefined>();
  /** The macro uses that stand for a declared name, as in `var GVAR(seen)`. */
  readonly declaringMacros = new Set<number>();
  readonly types: (ClassDeclaration | EnumDeclaration)[] = [];
  /** The words that are no variable's: types, their members, and the keywords that go with them. */
  readonly typeNames = new Set<number>();
  private readonly byKey = new Map<string, Local[]>();

  /** Declaring a name twice in one block makes one variable. */
  declare(start: number, local: Local): void {
    const key = local.name.toLowerCase();
    const namesakes = this.byKey.get(key) ?? [];
    this.byKey.set(key, namesakes);
    const same = namesakes.findLast(
      ({ block }) => block.start === local.block.start && block.end === local.block.end,
    );
    this.declarations.set(start, same ?? local);
    if (same !== undefined) return;
    namesakes.push(local);
    this.locals.push(local);
  }

  named(key: string): readonly Local[] {
    return this.byKey.get(key) ?? [];
  }

  /** The innermost local of that name that is in sight at `offset`. */
  find(key: string, offset: number): Local | undefined {
    let innermost: Local | undefined;
    for (const local of this.named(key)) {
      const isInSight = local.from <= offset && touches(local.block, offset);
      if (isInSight && local.block.start >= (innermost?.block.start ?? 0)) innermost = local;
    }
    return innermost;
  }
}
