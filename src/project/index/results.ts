import type { SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import type { Memory } from "../cache/memory";
import { notingUses, stillHold, type IncludeUse } from "../includes/include-uses";

type Compute<Result> = (file: SourceFile, options: CheckOptions) => Result;

/** A result with what it was made from. Plain data. */
export interface Made<Result> {
  readonly file: SourceFile;
  readonly includes: readonly IncludeUse[];
  readonly result: Result;
}

export function make<Result>(
  file: SourceFile,
  options: CheckOptions,
  compute: Compute<Result>,
): Made<Result> {
  const uses = new Map<string, IncludeUse>();
  const result = compute(file, { ...options, ...notingUses(options, uses) });
  return { file, includes: [...uses.values()], result };
}

/** What came of each file, for as long as it and its headers stay the same. */
export class Results<Result> {
  private readonly known = new Map<string, Made<Result>>();

  constructor(
    private readonly kind: string,
    private readonly options: CheckOptions,
    private readonly compute: Compute<Result>,
    private readonly memory: Memory | undefined,
  ) {}

  of(file: SourceFile): Result {
    return (this.current(file) ?? this.accept(make(file, this.options, this.compute))).result;
  }

  current(file: SourceFile): Made<Result> | undefined {
    const earlier = this.known.get(file.path) ?? this.memory?.recall<Made<Result>>(this.kind, file);
    if (earlier?.file.text !== file.text || !stillHold(earlier.includes, this.options)) return undefined;
    this.known.set(file.path, earlier);
    return earlier;
  }

  accept(made: Made<Result>): Made<Result> {
    this.known.set(made.file.path, made);
    this.memory?.keep(this.kind, made);
    return made;
  }

  keepOnly(files: readonly SourceFile[]): void {
    const paths = new Set(files.map(({ path }) => path));
    for (const path of this.known.keys()) if (!paths.has(path)) this.known.delete(path);
  }
}
