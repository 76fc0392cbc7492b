import { dirname, resolve } from "node:path";
import { runSqf } from "../../sqf/run/run";
import { lineOf } from "../../sqf/run/engine/world";
import { extentOf, type Extent } from "../run/extent";
import { RUN_NUMBERS } from "../run/numbers";
import { Project } from "../run/project";
import { inputOf, languageOf } from "./input";
import type { RunOptions, RunResult } from "./types";

const NO_FILES: Extent = { folders: [], mounts: [], sources: [], configs: [] };

/** Runs SQF or ASL without the game. A fault in it comes back as a diagnostic, and is never thrown. */
export function run(source: string, given: RunOptions = {}): RunResult {
  const language = languageOf(given);
  const { file, options, publish } = inputOf(source, given, language);
  const { unscheduled, seed, maxSteps, duration, clients } = given;
  for (const [name, value] of Object.entries({ seed, maxSteps, duration, clients })) {
    const { accepts, wanted } = RUN_NUMBERS[name as keyof typeof RUN_NUMBERS];
    if (value !== undefined && !accepts(value)) throw new TypeError(`${name} must be ${wanted}`);
  }
  const roots = (given.roots ?? []).map((root) => resolve(root));
  const settings = { input: undefined, output: undefined, prefix: undefined, roots, exclude: [] };
  const extent = given.path === undefined ? NO_FILES : extentOf(dirname(file.path), settings);
  const project = new Project(extent, settings, (readInclude) => ({ ...options, readInclude }));
  const outcome = runSqf(project.scriptOf({ file, diagnostics: [] }, language === "asl"), {
    ...project.worldOptions(),
    ...{ program: project.program, unscheduled, seed, maxSteps, duration, clients },
  });
  return {
    value: outcome.result(),
    text: outcome.resultText(),
    output: outcome.output.map(lineOf),
    diagnostics: publish(outcome.diagnostics),
    variable: outcome.variable,
  };
}
