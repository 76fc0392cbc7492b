import type { CommandTable } from "../commands/table";
import type { Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import { applyPolicy, type Severities } from "../source/policy";
import type { PreprocessOptions } from "./preprocess/options";
import { preprocess } from "./preprocess/preprocess";
import { parseSqf } from "./syntax/parser";

export interface CheckOptions extends PreprocessOptions {
  readonly commands: CommandTable;
  readonly severities?: Severities;
  /** Globals that are defined outside the code, such as objects placed in the editor. */
  readonly globals?: readonly string[];
}

/** Given when the SQF was compiled from ASL, so that findings are worded for ASL. */
export interface GeneratedFrom {
  /** The ASL name of a variable, or nothing for one that the compiler made up and no finding should be about. */
  aslName(sqfName: string): string | undefined;
}

/** What checks across a project need from one file. Plain data. */
export interface FileFacts {
  /** The globals that it assigns, in lower case. */
  readonly assigned: readonly string[];
}

export interface CheckedSqf {
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: FileFacts;
}

/** Preprocesses, parses and analyzes one file. The user's policy is applied unless the SQF is `generated`. */
export function checkSqf(file: SourceFile, options: CheckOptions, generated?: GeneratedFrom): CheckedSqf {
  const preprocessed = preprocess(file, options);
  const found = parseSqf(preprocessed.output, options.commands).diagnostics;
  const diagnostics = [
    ...preprocessed.diagnostics,
    ...found.map((each) => ({ ...each, span: preprocessed.originOf(each.span).span })),
  ];
  return {
    diagnostics: generated ? diagnostics : applyPolicy(diagnostics, options.severities),
    facts: { assigned: [] },
  };
}
