import type { SourceFile, Span } from "../../source/file";
import { handWritten } from "../compilation/project-files";
import { findFiles } from "../files/find";
import { isAsl, isSource, SOURCE_EXTENSIONS } from "../files/paths";
import { readIfPossible } from "../files/read";
import { stepsOf } from "../includes/listings";
import { createIncludeReader } from "../includes/reader";
import { CONFIG_EXTENSIONS, isConfig, readConfigs } from "../index/configs";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";

/** Finds where a project asks for a file, since the log names only the file that is missing. */
export class Mentions {
  /** What the user wrote, without what a build did. */
  readonly paths: readonly string[];
  private byPath: Map<string, Span> | undefined;

  constructor(
    root: string,
    private readonly settings: Settings,
  ) {
    const extensions = [...SOURCE_EXTENSIONS, ...CONFIG_EXTENSIONS];
    const all = findFiles([root], { extensions, exclude: settings.exclude, lenient: true });
    const outputs = new Set(all.filter((path) => isSource(path) && !isAsl(path)));
    for (const path of handWritten(all)) outputs.delete(path);
    this.paths = all.filter((path) => !outputs.has(path));
  }

  of(missing: string): Span | undefined {
    this.byPath ??= this.collect();
    return this.byPath.get(keyOf(missing));
  }

  private collect(): Map<string, Span> {
    const { settings } = this;
    const files = this.paths.flatMap((path) => readIfPossible(path, settings.encoding)?.file ?? []);
    const { functions } = readConfigs(
      files.filter(({ path }) => isConfig(path)),
      compileOptions(settings, createIncludeReader(settings)),
    );
    const registered = functions.map(({ script, span }): [string, Span] => [keyOf(script), span]);
    // Of several entries with one key, a map keeps the last.
    return new Map([...registered, ...files.flatMap(quotedPaths)].reverse());
  }
}

function quotedPaths(file: SourceFile): [string, Span][] {
  return [...file.text.matchAll(/["']([^"'\n]{1,260}\.\w{1,4})(?=["'])/g)]
    .filter(({ index }) => !file.text.slice(file.text.lastIndexOf("\n", index) + 1, index).includes("//"))
    .map(({ 1: path, index }) => [keyOf(path), { file, start: index, end: index + path.length + 2 }]);
}

function keyOf(path: string): string {
  const inMission = path.replace(/^(?:.*[\\/])?(?:mp)?missions[\\/](?:.*?[\\/])??[^\\/]+\.\w+[\\/]/i, "");
  return stepsOf(inMission).join("\\").toLowerCase();
}
