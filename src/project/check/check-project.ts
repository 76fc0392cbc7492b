import type { CompileOptions } from "../../asl/compile";
import type { Diagnostic } from "../../source/diagnostic";
import type { Memory } from "../cache/memory";
import type { ProjectFiles } from "../compilation/compilation";
import { checkAcrossFiles, type CheckedFile } from "../index/across-files";
import type { HandWritten } from "../index/hand-written";
import type { Made } from "../index/results";
import type { Settings } from "../settings/settings";
import { isWorthSharing, runRound, threadsFor } from "../threads/sharing";
import type { Threads } from "../threads/threads";

interface Means {
  readonly settings: Settings;
  readonly options: CompileOptions;
  readonly written: HandWritten;
  readonly cache: Memory | undefined;
}

type OnProgress = (done: number, total: number) => void;

/** The findings of a whole project, by the file that gave rise to them. */
export async function checkProject(
  files: ProjectFiles,
  { settings, options, written, cache }: Means,
  onProgress?: OnProgress,
): Promise<ReadonlyMap<string, readonly Diagnostic[]>> {
  const threads = await threadsFor([...files.sqf, ...files.asl.map(({ file }) => file)], {
    settings,
    layout: settings,
  });
  try {
    checkScripts(files, written, threads, onProgress);
    if (files.asl.length === 0) {
      threads?.close();
      const facts = written.update(files.sqf, files.configs);
      return checkAcrossFiles({
        ...options,
        ...facts,
        gameFiles: files.gameFiles,
        isComplete: () => !files.partial,
      });
    }
    const { Compilation } = await import("../compilation/compilation");
    return new Compilation(options, written, cache).update(files, (round) =>
      runRound(round, threads, onProgress),
    ).byFile;
  } finally {
    threads?.close();
  }
}

/** `written` keeps each result. */
function checkScripts(
  { sqf, configs }: ProjectFiles,
  written: HandWritten,
  threads: Threads | undefined,
  onProgress?: OnProgress,
): void {
  const files = sqf.filter((file) => written.scripts.current(file) === undefined);
  let done = 0;
  const doHere = (index: number): void => {
    written.check(files[index]);
    onProgress?.(++done, files.length);
  };
  if (threads === undefined || !isWorthSharing(files)) return files.forEach((_, index) => doHere(index));
  threads.share<Made<CheckedFile>>({
    files,
    meanwhile: () => written.checkConfigs(configs),
    doHere,
    accept(made) {
      written.scripts.accept(made);
      onProgress?.(++done, files.length);
    },
  });
}
