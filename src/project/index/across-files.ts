import { functionName } from "../../game/globals";
import type { Diagnostic } from "../../source/diagnostic";
import type { Span } from "../../source/file";
import { applyPolicy } from "../../source/policy";
import type { NameFacts } from "../../sqf/analyze/name-facts";
import type { CheckOptions, FileFacts } from "../../sqf/check";
import { TEST_FUNCTION_NAMES } from "../../sqf/run/engine/test-function-names";
import { isAsl, isTestFile } from "../files/paths";
import type { GameFiles } from "../names/game-files";
import { lazy } from "../names/known-names";
import { keysOfTwoAddons } from "../names/texts";
import type { ConfigFacts } from "./configs";
import { doubtJudge } from "./doubts";
import { NameJudge } from "./names";
import { FunctionChecks } from "./function-checks";
import { FunctionTable } from "./function-table";
import { undefinedFunctions } from "./undefined-function";

/** One source, as checked on its own. An ASL file has facts for each of its outputs. */
export interface CheckedFile {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: readonly FileFacts[];
  /** Of a config, beside those of its code. */
  readonly names?: NameFacts;
  /** What an ASL file adds to the function library. */
  readonly functions?: readonly { readonly tag: string; readonly name: string }[];
}

export interface Project extends Pick<CheckOptions, "commands" | "globals" | "severities"> {
  readonly files: readonly CheckedFile[];
  readonly configs: ConfigFacts;
  /** Absent for a text that is not on disk. */
  readonly gameFiles?: GameFiles;
  /** Whether no script is missing from `files`. The answer may cost a search, so it is asked for late. */
  isComplete(): boolean;
}

/**
 * Gives each file's diagnostics in the light of the others. A fragment's are dropped, since the files that
 * include it report them. So are those that another file explains, and those of names that nothing defines are added.
 */
export function checkAcrossFiles(project: Project): Map<string, Diagnostic[]> {
  const fragments = fragmentsOf(project);
  const configs = project.configs.files;
  const files: CheckedFile[] = [...project.files, ...configs.map((each) => ({ ...each, functions: [] }))];
  const allFacts = files.flatMap(({ facts }) => facts);
  const registered = [
    ...project.configs.functions.map(({ name }) => name),
    ...project.files.flatMap(({ functions = [] }) => functions.map(functionName)),
  ];
  const given = [
    ...(project.globals ?? []),
    ...(project.files.some(({ path }) => isTestFile(path)) ? TEST_FUNCTION_NAMES : []),
  ];
  const names = [
    ...given,
    ...registered,
    ...configs.flatMap(({ objects }) => objects.map(({ name }) => name)),
    ...allFacts.flatMap(({ assigned }) => assigned),
  ];
  const defined = new Set(names.map((name) => name.toLowerCase()));
  const findUndefined = undefinedFunctions(allFacts, registered, defined, project);

  const calls = new FunctionChecks(new FunctionTable(project.files, project.configs));
  const isExplained = doubtJudge(allFacts, defined, project.configs);
  const judge = new NameJudge({
    facts: allFacts,
    configs,
    registered,
    given,
    computedPrefixes: [project.configs, ...allFacts].flatMap(({ computedPrefixes }) => computedPrefixes),
    commands: project.commands,
    gameFiles: project.gameFiles,
    isComplete: lazy(project.isComplete),
  });
  const sharedKeys = keysOfTwoAddons(configs);
  const settle = ({ path, diagnostics, facts, names: own }: CheckedFile): Diagnostic[] => {
    if (fragments.has(path) && !isAsl(path)) return [];
    const explained = new Set(
      facts.flatMap((file) => file.doubts.filter((doubt) => isExplained(doubt, file)).map(keyOf)),
    );
    const kept = diagnostics.filter(
      (each) => (explained.size === 0 || !explained.has(keyOf(each))) && !judge.explains(each),
    );
    const added = [
      ...facts.flatMap((file) => [...findUndefined(file), ...calls.findingsIn(file, diagnostics)]),
      ...(sharedKeys.get(path) ?? []),
    ];
    const allNames = [...facts.map((each) => each.names), ...(own ? [own] : [])];
    const ofNames = judge.findings(allNames, path, [...kept, ...added]);
    return [...kept, ...applyPolicy([...added, ...ofNames], project.severities)];
  };
  return new Map(files.map((file) => [file.path, settle(file)]));
}

function keyOf({ code, span }: { readonly code: string; readonly span: Span }): string {
  return `${code} ${span.start} ${span.file.path}`;
}

/** Files that only include one another are no fragments: one of them has to report the cycle. */
export function fragmentsOf({ files, configs }: Pick<Project, "files" | "configs">): Set<string> {
  const includesOf = ({ facts }: CheckedFile): string[] => facts.flatMap(({ includes }) => includes);
  const included = new Set(files.flatMap(includesOf));
  return new Set([
    ...configs.includes,
    ...files.filter(({ path }) => !included.has(path)).flatMap(includesOf),
  ]);
}
