import * as lsp from "vscode-languageserver/node";
import type { Diagnostic } from "../../source/diagnostic";
import { changesOf, locationOf, offsetOf, rangeOf } from "./protocol";
import type { Buffers, OpenFile } from "../workspace/buffers";

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  hint: lsp.DiagnosticSeverity.Hint,
};
const FADED = new Set(["unused-local", "unreachable-code"]);

/** The message is the command line's. What the terminal prints below it becomes related information. */
export function protocolDiagnostic(diagnostic: Diagnostic, buffers: Buffers): lsp.Diagnostic {
  const { span, severity, code, message, lesson, help, notes = [], related = [] } = diagnostic;
  const advice = [lesson, help && `help: ${help}`, ...notes.map((note) => `note: ${note}`)];
  const labels = [...advice.flatMap((text) => (text ? { span, text } : [])), ...related];
  return {
    range: rangeOf(span.file, span),
    severity: SEVERITIES[severity],
    code,
    source: "asl",
    message,
    tags: FADED.has(code) ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: labels.map((label) => ({
      location: locationOf(label.span, buffers),
      message: label.text,
    })),
  };
}

/** The fixes of the diagnostics that touch `range`. */
export function quickFixes(
  diagnostics: readonly Diagnostic[],
  { path, source }: OpenFile,
  range: lsp.Range,
  buffers: Buffers,
): lsp.CodeAction[] {
  const [start, end] = [offsetOf(source.file, range.start), offsetOf(source.file, range.end)];
  return diagnostics.flatMap((diagnostic) => {
    const { span, edits = [], help, code } = diagnostic;
    if (edits.length === 0 || span.file.path !== path || span.start > end || span.end < start) return [];
    const title = help?.split("\n")[0] ?? `fix ${code}`;
    return {
      title: title[0].toUpperCase() + title.slice(1),
      kind: lsp.CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [protocolDiagnostic(diagnostic, buffers)],
      edit: { changes: changesOf(edits, buffers) },
    };
  });
}
