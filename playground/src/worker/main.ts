import { compileAsl } from "../../../src/asl/compile";
import { convertSource } from "../../../src/convert/convert";
import { shippedCommands } from "../../../src/game/commands/table";
import { errorsAmong, inSourceOrder, type Diagnostic } from "../../../src/source/diagnostic";
import { sourceFile, type SourceFile } from "../../../src/source/file";
import { lineAt } from "../../../src/source/lines";
import { counted } from "../../../src/source/wording";
import { checkSqf } from "../../../src/sqf/check";
import type { ScriptText } from "../../../src/sqf/run/engine/program";
import { runSqf } from "../../../src/sqf/run/run";
import type { Problem, Ran, Request, Source, Translated } from "../messages";

const OPTIONS = { commands: shippedCommands };
/** These keep what a script prints within what a page can show. */
const MOST_LINES = 1000;
const LONGEST_LINE = 2000;

self.onmessage = ({ data: { job, source } }: MessageEvent<Request>): void => {
  self.postMessage(job === "run" ? run(source) : translate(source));
};

function translate({ language, text }: Source): Translated {
  const file = sourceFile(`script.${language}`, text);
  if (language === "asl") {
    const { script, diagnostics } = compileAsl(file, OPTIONS);
    return { text: script?.text, problems: problemsIn(file, diagnostics) };
  }
  const { asl, diagnostics } = convertSource(file, OPTIONS);
  const findings = inSourceOrder([...diagnostics, ...checkSqf(file, OPTIONS).diagnostics]);
  return { text: asl, problems: problemsIn(file, findings) };
}

function run({ language, text }: Source): Ran {
  const file = sourceFile(`script.${language}`, text);
  const lines: string[] = [];
  let unshown = 0;
  const outcome = runSqf(language === "asl" ? compiled(file) : { file }, {
    onPrint({ text }) {
      if (lines.length === MOST_LINES) unshown++;
      else lines.push(text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)} ...` : text);
    },
  });
  if (unshown > 0) lines.push(`... and ${counted(unshown, "more line")}`);
  return { lines, problems: problemsIn(file, outcome.diagnostics) };
}

function compiled(file: SourceFile): ScriptText {
  const { script, diagnostics } = compileAsl(file, OPTIONS);
  if (script === undefined) return { file: { ...file, text: "" }, errors: errorsAmong(diagnostics) };
  return { file: { ...file, text: script.text }, sourceOf: script.sourceOf };
}

function problemsIn(file: SourceFile, diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.map(({ span, severity, code, message, lesson, help, notes = [], edits }) => {
    // Code that a script compiles from a string is in a text of its own.
    const { start, end } = span.file.text === file.text ? span : { start: 0, end: 0 };
    const fix = edits && {
      title: help?.split("\n")[0] ?? "fix",
      edits: edits.map(({ span: { start, end }, text }) => ({ start, end, text })),
    };
    const advice = [lesson?.trim(), help, ...notes].filter(Boolean).join("\n");
    return { start, end, line: lineAt(file, start), severity, code, message, advice, fix };
  });
}
