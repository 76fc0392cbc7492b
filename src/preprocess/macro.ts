import type { SourceFile, Span } from "../source/file";

export interface Macro {
  readonly name: string;
  /** Absent for a macro that is used without brackets. */
  readonly parameters: readonly string[] | undefined;
  /** A built-in macro works its text out at each use. */
  readonly body: string | ((site: UseSite) => string);
  /** Absent for a built-in or predefined macro. */
  readonly definition: Span | undefined;
}

/** What a built-in macro may ask about the place where it is used. */
export interface UseSite {
  readonly file: SourceFile;
  readonly offset: number;
  readonly args: readonly string[];
  readonly options: {
    readonly gameVersion?: string;
    readonly isSteady?: boolean;
    readonly readInclude?: (written: string, from: SourceFile) => SourceFile | undefined;
  };
  readonly counter: { next: number };
}

/** The macros at some point of a file: its own changes, over a table that other files may share. */
export class MacroTable {
  /** A macro that was undefined is `null`. */
  private readonly changes = new Map<string, Macro | null>();

  constructor(public shared: ReadonlyMap<string, Macro>) {}

  get isChanged(): boolean {
    return this.changes.size > 0;
  }

  get(name: string): Macro | undefined {
    const changed = this.changes.size > 0 ? this.changes.get(name) : undefined;
    return changed === undefined ? this.shared.get(name) : (changed ?? undefined);
  }

  set(name: string, macro: Macro | null): void {
    this.changes.set(name, macro);
  }

  /** Folds the changes into a new shared table. */
  share(): ReadonlyMap<string, Macro> {
    const all = new Map(this.shared);
    this.changes.forEach((macro, name) => (macro ? all.set(name, macro) : all.delete(name)));
    this.changes.clear();
    return (this.shared = all);
  }
}
