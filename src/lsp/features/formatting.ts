import type { FormattingOptions, TextEdit } from "vscode-languageserver/node";
import { UserFault } from "../../project/files/fault";
import { isSource, languageOfPath } from "../../project/files/paths";
import { hasErrors } from "../../source/diagnostic";
import { sourceFile } from "../../source/file";
import { lineAt } from "../../source/lines";
import type { CheckOptions } from "../../sqf/check";
import { forgetStyles, formatFile } from "../../project/format/format-file";
import type { OpenFile } from "../workspace/buffers";

/** Throws a `UserFault` for a file that must stay. */
export async function formattingEdits(
  { path, document, source }: OpenFile,
  options: CheckOptions,
  editor: FormattingOptions,
): Promise<TextEdit[]> {
  if (!isSource(path) || hasErrors(source.diagnostics)) return [];
  const { version } = document;
  const written = document.getText();
  const file = sourceFile(path, written);
  await forgetStyles();
  const style = { tabWidth: editor.tabSize, useTabs: !editor.insertSpaces };
  const { text, diagnostics } = await formatFile(file, languageOfPath(path), options, style);
  if (text === undefined) {
    const [{ span, message }] = diagnostics;
    throw new UserFault(`Not formatted, because of line ${lineAt(span.file, span.start)}: ${message}`);
  }
  if (text === file.text || document.version !== version) return [];
  const lineEnd = /\r\n?|\n/.exec(written)?.[0] ?? "\n";
  const range = {
    start: document.positionAt(written.startsWith("\uFEFF") ? 1 : 0),
    end: document.positionAt(written.length),
  };
  return [{ range, newText: text.replaceAll("\n", lineEnd) }];
}
