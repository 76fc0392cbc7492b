import type { StrandedGlobal } from "../../asl/check/library-globals";
import { compileAsl, type CompileOptions, type LibraryFunction } from "../../asl/compile";
import type { GlobalDeclaration, GlobalLookup } from "../../game/globals";
import type { DecodedSource } from "../../source/decode";
import { hasErrors, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { applyPolicy } from "../../source/policy";
import type { ReferenceKind } from "../../sqf/analyze/name-facts";
import type { FileFacts } from "../../sqf/check";
import { TEST_FUNCTION_NAMES } from "../../sqf/run/engine/test-function-names";
import { isTestFile } from "../files/paths";
import { notingUses, stillHold, type IncludeUse } from "../includes/include-uses";
import type { Answers } from "./declarations";

/** A text, with what was wrong with its encoding or size. */
export type Source = Pick<DecodedSource, "file" | "diagnostics">;

type UnitFunction = Omit<LibraryFunction, "sourceOf">;

/** One compiled file and what it depended on. Plain data without trees: cheap to keep and to send. */
export interface Unit {
  readonly file: SourceFile;
  readonly diagnostics: readonly Diagnostic[];
  readonly script: string | undefined;
  readonly functions: readonly UnitFunction[];
  readonly declarations: readonly GlobalDeclaration[];
  readonly facts: readonly FileFacts[];
  readonly stranded: readonly StrandedGlobal[];
  readonly answers: Answers;
  /** The code of what was wrong with its encoding or size. */
  readonly encodingFault: string | undefined;
  readonly includes: readonly IncludeUse[];
}

const IN_GAME_DATA: readonly ReferenceKind[] = ["text", "loose-text", "marker", "class", "entry"];

const NOTHING = {
  script: undefined,
  functions: [],
  declarations: [],
  facts: [],
  stranded: [],
  answers: new Map(),
  includes: [],
};

export function compileUnit(source: Source, options: CompileOptions, lookup: GlobalLookup): Unit {
  const { file } = source;
  const encodingFault = source.diagnostics.at(0)?.code;
  const encodingFaults = applyPolicy(source.diagnostics, options.severities);
  if (hasErrors(encodingFaults)) return { ...NOTHING, file, encodingFault, diagnostics: encodingFaults };
  const answers = new Map<string, readonly GlobalDeclaration[]>();
  const includes = new Map<string, IncludeUse>();
  const { diagnostics, script, functions, declarations, facts, stranded } = compileAsl(file, {
    ...options,
    // A test is never built, so its functions are no part of the library.
    functions: options.functions && !isTestFile(file.path),
    globals: isTestFile(file.path) ? [...(options.globals ?? []), ...TEST_FUNCTION_NAMES] : options.globals,
    lookupGlobal(key) {
      const found = lookup(key);
      answers.set(key, found);
      return found;
    },
    ...notingUses(options, includes),
  });
  return {
    file,
    diagnostics: [...encodingFaults, ...diagnostics],
    script: script?.text,
    functions: functions.map(withoutTrees),
    declarations,
    facts,
    stranded,
    answers,
    encodingFault,
    includes: [...includes.values()],
  };
}

/** Whether compiling `source` would read the same texts that `unit` was made from. */
export function readsTheSame(unit: Unit, source: Source, options: CompileOptions): boolean {
  const isSameText =
    unit.file.text === source.file.text && unit.encodingFault === source.diagnostics.at(0)?.code;
  return isSameText && stillHold(unit.includes, options);
}

/** Whether it names something that a config, a stringtable or `mission.sqm` would define. */
export function namesGameData({ facts }: Unit): boolean {
  return facts.some(({ names }) => names.references.some(({ kind }) => IN_GAME_DATA.includes(kind)));
}

function withoutTrees({ text, tag, name, nameSpan, preInit, postInit }: LibraryFunction): UnitFunction {
  return { text, tag, name, nameSpan, preInit, postInit };
}
