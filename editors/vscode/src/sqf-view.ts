import { commands, EventEmitter, Uri, ViewColumn, window, workspace, type Disposable } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

const SCHEME = "asl-sqf";

/** The command that shows an ASL file's SQF beside it, read-only and kept up to date. */
export function offerSqfView(client: LanguageClient): Disposable[] {
  const changes = new EventEmitter<Uri>();
  const provideTextDocumentContent = async (view: Uri): Promise<string> => {
    const sqf = await client.sendRequest<string | null>("asl/sqf", { textDocument: { uri: view.query } });
    return sqf ?? "// Open the ASL file to see its SQF.\n";
  };
  return [
    changes,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent,
    }),
    workspace.onDidChangeTextDocument(({ document }) => {
      // A change to any file may be one to a header or a function that the ASL uses.
      if (document.uri.scheme !== "file" && document.uri.scheme !== "untitled") return;
      for (const { uri } of workspace.textDocuments) if (uri.scheme === SCHEME) changes.fire(uri);
    }),
    commands.registerCommand("asl.showSqf", async () => {
      const source = window.activeTextEditor?.document;
      if (source?.languageId !== "asl") return void window.showInformationMessage("Open an ASL file first.");
      const path = `${source.uri.path.replace(/^\/*/, "/").replace(/\.asl$/i, "")}.sqf`;
      const view = Uri.from({ scheme: SCHEME, path, query: source.uri.toString() });
      await window.showTextDocument(view, {
        viewColumn: ViewColumn.Beside,
        preserveFocus: true,
        preview: false,
      });
    }),
  ];
}
