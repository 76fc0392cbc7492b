import { checkConfig, readRegistrations } from "../../config/check";
import type { CheckedConfig } from "../../config/checked";
import type { GlobalDeclaration } from "../../game/globals";
import type { SourceFile } from "../../source/file";
import { checkSqf, type CheckOptions } from "../../sqf/check";
import { notingUses, stillHold, type IncludeUse } from "../includes/include-uses";
import type { CheckedFile } from "./across-files";
import { gatherConfigs, type ConfigFacts } from "./configs";
import { sqfDeclarations } from "./declarations";

/** What a project's SQF and configs hold. */
export interface HandWrittenFacts {
  readonly files: readonly CheckedFile[];
  readonly configs: ConfigFacts;
  declarations(): GlobalDeclaration[];
}

/** Checks hand-written files, and each one again only when it or a header of it has changed. */
export class HandWritten {
  private readonly scripts: Results<CheckedFile>;
  private readonly configs: Results<CheckedConfig>;
  private readonly registrations: Results<CheckedConfig>;

  constructor(options: CheckOptions) {
    this.scripts = new Results(options, (file, noting) => {
      const { diagnostics, facts } = checkSqf(file, noting);
      return { path: file.path, diagnostics, facts: [facts] };
    });
    this.configs = new Results(options, checkConfig);
    this.registrations = new Results(options, readRegistrations);
  }

  check(file: SourceFile): CheckedFile {
    return this.scripts.of(file);
  }

  /**
   * Takes the whole project's files, and forgets any others.
   * @param checksConfigs if false, they are read only for their functions
   */
  update(
    sqf: readonly SourceFile[],
    configFiles: readonly SourceFile[],
    checksConfigs = true,
  ): HandWrittenFacts {
    this.scripts.keepOnly(sqf);
    this.registrations.keepOnly(configFiles);
    const files = sqf.map((file) => this.check(file));
    const configs = checksConfigs
      ? this.checkConfigs(configFiles)
      : gatherConfigs(configFiles, (file) => this.registrations.of(file));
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

  checkConfigs(files: readonly SourceFile[]): ConfigFacts {
    this.configs.keepOnly(files);
    return gatherConfigs(files, (file) => this.configs.of(file));
  }
}

/** What came of each file, for as long as it and its headers stay the same. */
class Results<Result> {
  private readonly known = new Map<
    string,
    { text: string; includes: readonly IncludeUse[]; result: Result }
  >();

  constructor(
    private readonly options: CheckOptions,
    private readonly compute: (file: SourceFile, options: CheckOptions) => Result,
  ) {}

  of(file: SourceFile): Result {
    const { readInclude } = this.options;
    const earlier = this.known.get(file.path);
    if (earlier?.text === file.text && stillHold(earlier.includes, readInclude)) return earlier.result;
    const uses = new Map<string, IncludeUse>();
    const result = this.compute(file, { ...this.options, readInclude: notingUses(readInclude, uses) });
    this.known.set(file.path, { text: file.text, includes: [...uses.values()], result });
    return result;
  }

  keepOnly(files: readonly SourceFile[]): void {
    const paths = new Set(files.map(({ path }) => path));
    for (const path of this.known.keys()) if (!paths.has(path)) this.known.delete(path);
  }
}
