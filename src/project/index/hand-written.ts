import { checkConfig, readRegistrations } from "../../config/check";
import type { CheckedConfig } from "../../config/checked";
import type { GlobalDeclaration } from "../../game/globals";
import type { SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import type { Memory } from "../cache/memory";
import type { CheckedFile } from "./across-files";
import { checkScript } from "./check-script";
import { gatherConfigs, type ConfigFacts } from "./configs";
import { sqfDeclarations } from "./declarations";
import { Results } from "./results";

/** What a project's SQF and configs hold. */
export interface HandWrittenFacts {
  readonly files: readonly CheckedFile[];
  readonly configs: ConfigFacts;
  declarations(): GlobalDeclaration[];
}

/** Checks hand-written files, and each one again only when it or a header of it has changed. */
export class HandWritten {
  readonly scripts: Results<CheckedFile>;
  private readonly configs: Results<CheckedConfig>;
  private readonly registrations: Results<CheckedConfig>;

  constructor(options: CheckOptions, memory?: Memory) {
    this.scripts = new Results("script", options, checkScript, memory);
    this.configs = new Results("config", options, checkConfig, memory);
    this.registrations = new Results("registrations", options, readRegistrations, memory);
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
