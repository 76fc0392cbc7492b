import type { GlobalDeclaration } from "../../game/globals";
import type { SourceFile } from "../../source/file";
import { checkSqf, type CheckOptions } from "../../sqf/check";
import { notingUses, stillHold, type IncludeUse } from "../includes/include-uses";
import type { CheckedFile } from "./across-files";
import { readConfigs, type ConfigFacts } from "./configs";
import { sqfDeclarations } from "./declarations";

/** What a project's SQF and configs hold. */
export interface HandWrittenFacts {
  readonly files: readonly CheckedFile[];
  readonly configs: ConfigFacts;
  declarations(): GlobalDeclaration[];
}

interface Remembered<Result> {
  readonly sources: readonly SourceFile[];
  readonly includes: readonly IncludeUse[];
  readonly result: Result;
}

/** Checks hand-written files, and each one again only when it or a header of it has changed. */
export class HandWritten {
  private readonly checked = new Map<string, Remembered<CheckedFile>>();
  private configs: Remembered<ConfigFacts> | undefined;

  constructor(private readonly options: CheckOptions) {}

  check(file: SourceFile): CheckedFile {
    const remembered = this.refresh(this.checked.get(file.path), [file], (options) => {
      const { diagnostics, facts } = checkSqf(file, options);
      return { path: file.path, diagnostics, facts: [facts] };
    });
    this.checked.set(file.path, remembered);
    return remembered.result;
  }

  /** Takes the whole project's files, and forgets any others. */
  update(sqf: readonly SourceFile[], configFiles: readonly SourceFile[]): HandWrittenFacts {
    const paths = new Set(sqf.map(({ path }) => path));
    for (const path of this.checked.keys()) if (!paths.has(path)) this.checked.delete(path);
    const files = sqf.map((file) => this.check(file));
    this.configs = this.refresh(this.configs, configFiles, (options) => readConfigs(configFiles, options));
    const configs = this.configs.result;
    return {
      files,
      configs,
      declarations: () =>
        sqfDeclarations(
          files.flatMap(({ facts }) => facts),
          configs,
        ),
    };
  }

  private refresh<Result>(
    earlier: Remembered<Result> | undefined,
    sources: readonly SourceFile[],
    compute: (options: CheckOptions) => Result,
  ): Remembered<Result> {
    const { readInclude } = this.options;
    const isSame = ({ path, text }: SourceFile, index: number): boolean =>
      path === earlier?.sources[index].path && text === earlier.sources[index].text;
    if (
      earlier?.sources.length === sources.length &&
      sources.every(isSame) &&
      stillHold(earlier.includes, readInclude)
    ) {
      return earlier;
    }
    const uses = new Map<string, IncludeUse>();
    const result = compute({ ...this.options, readInclude: notingUses(readInclude, uses) });
    return { sources, includes: [...uses.values()], result };
  }
}
