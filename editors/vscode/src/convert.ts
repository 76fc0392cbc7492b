import { commands, Position, window, workspace, WorkspaceEdit, type Disposable, type Uri } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

/** The command that writes an ASL file beside the SQF one, which it leaves as it is. */
export function offerConversion(client: LanguageClient): Disposable {
  return commands.registerCommand("asl.convert", async () => {
    const source = window.activeTextEditor?.document;
    if (source?.languageId !== "sqf") return void window.showInformationMessage("Open an SQF file first.");
    const target = source.uri.with({ path: `${source.uri.path.replace(/\.sqf$/i, "")}.asl` });
    const name = workspace.asRelativePath(target);
    if (!source.isUntitled && (await exists(target)))
      return void window.showWarningMessage(`Not converted: ${name} exists. Rename or delete it first.`);

    const textDocument = { uri: source.uri.toString() };
    const answer = await client.sendRequest<{ asl?: string; refusal?: string } | null>("asl/convert", {
      textDocument,
    });
    if (answer?.asl === undefined)
      return void window.showWarningMessage(answer?.refusal ?? "Not converted: open the file from the disk.");
    if (source.isUntitled) {
      const untitled = await workspace.openTextDocument({ language: "asl", content: answer.asl });
      return void (await window.showTextDocument(untitled));
    }
    const edit = new WorkspaceEdit();
    edit.createFile(target);
    edit.insert(target, new Position(0, 0), answer.asl);
    if (!(await workspace.applyEdit(edit))) return void window.showErrorMessage(`Cannot write ${name}.`);
    await (await window.showTextDocument(target)).document.save();
  });
}

function exists(uri: Uri): Thenable<boolean> {
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
