import type { CompileOptions } from "../../asl/compile";
import type { Diagnostic } from "../../source/diagnostic";
import type { Memory } from "../cache/memory";
import type { ProjectFiles } from "../compilation/compilation";
import { stillHold } from "../includes/include-uses";
import { checkAcrossFiles } from "../index/across-files";
import type { HandWritten } from "../index/hand-written";
import type { Settings } from "../settings/settings";
import { Sharing, type SharingHooks } from "../threads/sharing";

interface Means {
  readonly settings: Settings;
  readonly options: CompileOptions;
  readonly written: HandWritten;
  readonly cache: Memory | undefined;
}

/** The findings of a whole project, by the file that gave rise to them. */
export async function checkProject(
  files: ProjectFiles,
  { settings, options, written, cache }: Means,
  hooks: SharingHooks,
): Promise<ReadonlyMap<string, readonly Diagnostic[]>> {
  const sharing = new Sharing({ settings, layout: settings }, hooks);
  try {
    sharing.check(files.sqf, written.scripts, () => written.checkConfigs(files.configs));
    if (files.asl.length === 0) {
      sharing.close();
      const facts = written.update(files.sqf, files.configs);
      return checkAcrossFiles({
        ...options,
        ...facts,
        gameFiles: files.gameFiles,
        isComplete: () => !files.partial,
      });
    }
    const { Compilation } = await import("../compilation/compilation");
    const compilation = new Compilation(options, written, cache);
    const { units, byFile } = compilation.update(files, (round) => sharing.compile(round));
    // Asking here what a worker asked of the disk puts that into the journal too.
    const isCurrent = units.every(({ includes }) => stillHold(includes, options));
    return isCurrent ? byFile : compilation.update(files).byFile;
  } finally {
    sharing.close();
  }
}
