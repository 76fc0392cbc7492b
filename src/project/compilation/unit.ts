import type { StrandedGlobal } from "../../asl/check/library-globals";
import type { ReadBack } from "../../asl/read-back";
import {
  translateAsl,
  untranslated,
  type CompileOptions,
  type LibraryFunction,
  type Translated,
} from "../../asl/translate";
import { promisesSomething, type GlobalDeclaration, type GlobalLookup } from "../../game/globals";
import type { DecodedSource } from "../../source/decode";
import { hasErrors, stopsBuild, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { applyPolicy } from "../../source/policy";
import type { ReferenceKind } from "../../sqf/analyze/name-facts";
import type { FileFacts } from "../../sqf/check";
import { notingUses, stillHold, type IncludeUse } from "../includes/include-uses";
import type { Made } from "../index/results";
import type { Answers } from "./declarations";
import { optionsFor, readUnitBack } from "./second-half";

/** A text, with what was wrong with its encoding or size. */
export type Source = Pick<DecodedSource, "file" | "diagnostics">;

type UnitFunction = Omit<LibraryFunction, "map">;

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

/** A unit whose SQF has not been read back yet. */
export interface Draft extends Translated, Pick<Unit, "answers" | "includes"> {
  readonly source: Source;
}

export function draftUnit(source: Source, options: CompileOptions, lookup: GlobalLookup): Draft {
  const { file } = source;
  const answers = new Map<string, readonly GlobalDeclaration[] | undefined>();
  const includes = new Map<string, IncludeUse>();
  const lookupGlobal: GlobalLookup = (key, onlyPromises = false) => {
    const found = lookup(key);
    if (!onlyPromises || found.some(promisesSomething)) answers.set(key, found);
    else if (!answers.has(key)) answers.set(key, undefined);
    return found;
  };
  const translated = hasErrors(applyPolicy(source.diagnostics, options.severities))
    ? untranslated(file, [])
    : translateAsl(file, { ...optionsFor(file, options), lookupGlobal, ...notingUses(options, includes) });
  return { ...translated, source, answers, includes: [...includes.values()] };
}

/** @param read what came of the draft's `unread`. Its `file` may be a copy, which all spans then point to */
export function finishUnit(draft: Draft, read: Made<ReadBack>, { severities }: CompileOptions): Unit {
  const { source, script, declarations, answers } = draft;
  const { file, result } = read;
  const isSound = !stopsBuild(result.diagnostics);
  // The second half alone asks why a header is missing.
  const uses = new Map(
    [...draft.includes, ...read.includes].map((use) => [`${use.from}\0${use.written}`, use]),
  );
  return {
    file,
    diagnostics: [...applyPolicy(source.diagnostics, severities), ...result.diagnostics],
    script: isSound ? script?.text : undefined,
    functions: (isSound ? draft.functions : []).map(({ text, tag, name, nameSpan, preInit, postInit }) => {
      return { text, tag, name, nameSpan: { ...nameSpan, file }, preInit, postInit };
    }),
    declarations,
    facts: result.facts,
    stranded: draft.stranded.map((each) => ({ ...each, span: { ...each.span, file } })),
    answers,
    encodingFault: source.diagnostics.at(0)?.code,
    includes: [...uses.values()],
  };
}

export function compileUnit(source: Source, options: CompileOptions, lookup: GlobalLookup): Unit {
  const draft = draftUnit(source, options, lookup);
  return finishUnit(draft, readUnitBack(draft.unread, options), options);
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
