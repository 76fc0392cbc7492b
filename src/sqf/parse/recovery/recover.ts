import type { CommandTable } from "../../../game/commands/table";
import { inSourceOrder, type Diagnostic } from "../../../source/diagnostic";
import type { SourceFile } from "../../../source/file";
import { LIMITS } from "../../../source/limits";
import type { Code } from "../../syntax/tree";
import { mendBrackets } from "./brackets";
import { mendCurlyQuotes, mendStrayCharacters } from "./characters";
import { Draft } from "./draft";
import { asNotCode } from "./not-code";
import { RecoveringReader } from "./recovering-reader";
import { mendUnclosedStrings } from "./strings";
import { maskMacroUses } from "./unknown-macros";

export interface ParsedSqf {
  readonly tree: Code;
  readonly diagnostics: readonly Diagnostic[];
}

/** The second reading of a faulty text: it mends characters, strings and brackets, and then parses on past faults. */
export function parseDamaged(file: SourceFile, commands: CommandTable, lacksHeader: boolean): ParsedSqf {
  const draft = new Draft(file, commands);
  if (lacksHeader) maskMacroUses(draft);
  mendCurlyQuotes(draft);
  mendUnclosedStrings(draft);
  const hasUnknownMacros = lacksHeader || draft.hasLostText;
  mendStrayCharacters(draft);
  mendBrackets(draft);
  const { body, diagnostics } = new RecoveringReader(draft, hasUnknownMacros).read();
  const errors = inSourceOrder([...draft.diagnostics, ...diagnostics]);
  const notCode = asNotCode(errors, file, commands);
  const whole = { start: 0, end: file.text.length };
  if (notCode)
    return {
      tree: { kind: "code", ...whole, body: [{ kind: "invalid", ...whole, parts: [] }] },
      diagnostics: notCode,
    };
  return {
    tree: {
      kind: "code",
      ...whole,
      body:
        body === undefined || draft.hasLostText ? [{ kind: "invalid", ...whole, parts: body ?? [] }] : body,
    },
    diagnostics: capped(errors),
  };
}

function capped(diagnostics: Diagnostic[]): Diagnostic[] {
  const last = LIMITS.syntaxErrors - 1;
  if (diagnostics.length <= LIMITS.syntaxErrors) return diagnostics;
  const notes = [`after ${LIMITS.syntaxErrors} syntax errors, the rest of this file is not checked`];
  return [...diagnostics.slice(0, last), { ...diagnostics[last], notes }];
}
