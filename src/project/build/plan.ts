import { join } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import type { IncludeReader } from "../../preprocess/options";
import type { CompiledProject } from "../compilation/compilation";
import type { Unit } from "../compilation/unit";
import { scriptPath } from "../outputs/layout";
import { displayPath, foldedPath } from "../files/paths";
import { isFile } from "../files/read";
import type { Settings } from "../settings/settings";
import { CFG_FUNCTIONS_NAME, printCfgFunctions } from "../compilation/cfg-functions";
import { gamePrefix } from "./game-root";
import { addHeaders } from "./headers";
import { addFunctions, functionKey } from "./library";
import { Outputs, type Output } from "./outputs";
import type { OutputRecord, Recorded } from "../outputs/record";
import { reaches, type Target } from "./target";

/** What the output folder should hold after a build. A recorded file that is in neither map is stale. */
export interface Plan {
  readonly outputs: ReadonlyMap<string, Output>;
  /** Left as they are: the outputs of sources that have an error or are no part of this build. */
  readonly kept: OutputRecord;
  readonly diagnostics: readonly Diagnostic[];
  /** How many sources gave their outputs. */
  readonly built: number;
}

export function planBuild(
  project: CompiledProject,
  record: OutputRecord,
  target: Target,
  settings: Settings,
  readInclude: IncludeReader,
): Plan {
  const collisions = collidingSources(project.units, target);
  const colliding = new Set(collisions.flatMap(({ span, related }) => [span.file, related?.[0].span.file]));
  const sound = project.units.filter(({ file }) => !project.failed.has(file.path) && !colliding.has(file));
  const kept = keptEntries(record, project.units, sound, target);
  const outputs = new Outputs();
  for (const { file, script } of sound) {
    if (script !== undefined)
      outputs.add(scriptPath(target, file.path), { text: script, sources: [file.path] });
  }
  const warnings = addHeaders(outputs, sound, target, readInclude);
  if (settings.functions)
    addFunctions(outputs, sound, target, gamePrefix(target.output, settings.prefix), kept);
  yieldToOutputs(kept, outputs);
  const entries = [...outputs.byPath.values(), ...kept.values()];
  if (settings.functions || entries.some((entry) => entry.function)) {
    outputs.add(join(target.output, CFG_FUNCTIONS_NAME), {
      text: printCfgFunctions(entries),
      sources: [],
      isHeader: true,
    });
  }
  return { outputs: outputs.byPath, kept, diagnostics: [...collisions, ...warnings], built: sound.length };
}

/** The recorded outputs that some source still calls for although this build cannot speak for it. */
function keptEntries(
  record: OutputRecord,
  units: readonly Unit[],
  sound: readonly Unit[],
  target: Target,
): Map<string, Recorded> {
  const kept = new Map<string, Recorded>();
  if (record.size === 0) return kept;
  const built = new Set(sound.map((unit) => unit.file.path));
  const found = new Set(units.map((unit) => unit.file.path));
  const respelled = new Set([...built].map(foldedPath));
  const stillCalls = (source: string): boolean => {
    if (found.has(source)) return !built.has(source);
    // Where case is ignored, a source that was renamed to another case still seems to be there.
    return !reaches(target, source) || (isFile(source) && !respelled.has(foldedPath(source)));
  };
  for (const [path, entry] of record) {
    const sources = entry.sources.filter(stillCalls);
    if (sources.length > 0) kept.set(path, { ...entry, sources });
  }
  return kept;
}

/** A header may serve kept sources as well as built ones, and a function may have moved out of a kept source. */
function yieldToOutputs(kept: Map<string, Recorded>, outputs: Outputs): void {
  if (kept.size === 0) return;
  const registered = new Set(
    [...outputs.byPath.values()].map((each) => each.function && functionKey(each.function)),
  );
  for (const [path, entry] of kept) {
    const output = outputs.byPath.get(path);
    if (output !== undefined) {
      kept.delete(path);
      if (!output.function)
        outputs.add(path, { ...output, sources: [...output.sources, ...entry.sources].sort() });
    } else if (entry.function && registered.has(functionKey(entry.function))) {
      kept.set(path, { ...entry, function: undefined });
    }
  }
}

function collidingSources(units: readonly Unit[], target: Target): Diagnostic[] {
  const firsts = new Map<string, SourceFile>();
  return units.flatMap(({ file }): Diagnostic[] => {
    const first = firsts.get(foldedPath(file.path));
    if (first === undefined) {
      firsts.set(foldedPath(file.path), file);
      return [];
    }
    const names = `${displayPath(first.path)} and ${displayPath(file.path)}`;
    const output = displayPath(scriptPath(target, file.path));
    return [
      {
        code: "output-collision",
        severity: "error",
        message: `${names} would both be written to ${output}, as Windows and the game ignore case`,
        span: { file, start: 0, end: 0 },
        related: [{ span: { file: first, start: 0, end: 0 }, text: "the other source" }],
        help: "rename one of the two",
        blocking: true,
      },
    ];
  });
}
