import type { SourceFile } from "../../source/file";
import { CheckContext, type AslCheckOptions } from "../model/context";
import type { Block } from "../syntax/ast";
import { checkTypes } from "../types/check-types";
import { Evidence } from "../types/evidence";
import { Inference } from "../types/inference";
import { checkCaptures } from "./captures";
import { checkVariables } from "./globals";
import { checkLibrary, type LibraryEntry } from "./library";
import { checkLibraryGlobals, type StrandedGlobal } from "./library-globals";
import { checkStatements } from "./statements";

export interface CheckedAsl {
  /** The diagnostics, and what was learned about variables, functions and macros. */
  readonly context: CheckContext;
  readonly types: Inference;
  readonly evidence: Evidence;
  readonly library: readonly LibraryEntry[];
  readonly stranded: readonly StrandedGlobal[];
}

/** Checks a parsed file, and gives each of its names and calls a `meaning`. A tree is checked only once. */
export function checkAsl(file: SourceFile, program: Block, options: AslCheckOptions): CheckedAsl {
  const context = new CheckContext(file, options);
  checkStatements(context, program.statements);
  checkVariables(context);
  checkCaptures(context, program);
  const types = new Inference(context);
  checkTypes(context, types, program);
  const library = checkLibrary(context, program);
  return {
    context,
    types,
    evidence: new Evidence(context, types),
    library,
    stranded: checkLibraryGlobals(context, program, library),
  };
}
