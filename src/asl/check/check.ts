import type { SourceFile } from "../../source/file";
import { CheckContext, type AslCheckOptions, type Verdict } from "../model/context";
import type { Block } from "../syntax/ast";
import { parseAsl } from "../syntax/parse";
import { checkTypes } from "../types/check-types";
import { Evidence } from "../types/evidence";
import { Inference } from "../types/inference";
import { checkCaptures } from "./captures";
import { checkClassBodies, noteTypes } from "./classes";
import { checkVariables } from "./globals";
import { checkLibrary, type LibraryEntry } from "./library";
import { checkLibraryGlobals, type StrandedGlobal } from "./library-globals";
import { findShipments } from "./shipments";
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
  let verdicts: Map<number, Verdict> | undefined;
  context.verdictOn = ({ method }) =>
    (verdicts ??= findVerdicts(file, options)).get(method.start) ?? "command";
  readProgram(context, program);
  checkClassBodies(context);
  checkVariables(context);
  findShipments(context, program);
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

function readProgram(context: CheckContext, program: Block): void {
  noteTypes(context, program);
  checkStatements(context, program.statements);
}

/** A type is known only once the whole file is read, yet decides how a call is read. So such a file is read twice. */
function findVerdicts(file: SourceFile, options: AslCheckOptions): Map<number, Verdict> {
  const context = new CheckContext(file, options);
  readProgram(context, parseAsl(file).program);
  const types = new Inference(context);
  return new Map(
    [...context.contested].map(({ receiver, method }) => [
      method.start,
      types.classes.verdictOn(types.of(receiver), method.text),
    ]),
  );
}
