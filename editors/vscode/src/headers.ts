import { workspace, type Disposable, type TextDocument } from "vscode";
import { State, type LanguageClient } from "vscode-languageclient/node";

const HEADER = /\.(hpp|h|inc|ext|cpp|sqm)$|\/stringtable\.xml$/i;

/**
 * Sends the server the unsaved text of headers, configs and stringtables, which it checks. They stay out of the document selector, which
 * would also offer our formatter and completion for every C++ file.
 */
export function shareHeaders(client: LanguageClient): Disposable[] {
  const send = (method: string, document: TextDocument, parameters: (uri: string) => object): void => {
    const isOurs = document.languageId === "asl" || document.languageId === "sqf";
    if (isOurs || document.uri.scheme !== "file" || !HEADER.test(document.uri.path)) return;
    if (client.isRunning()) void client.sendNotification(method, parameters(document.uri.toString()));
  };
  const open = (document: TextDocument): void =>
    send("textDocument/didOpen", document, (uri) => ({
      textDocument: {
        uri,
        languageId: document.languageId,
        version: document.version,
        text: document.getText(),
      },
    }));
  return [
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) workspace.textDocuments.forEach(open);
    }),
    workspace.onDidOpenTextDocument(open),
    workspace.onDidChangeTextDocument(({ document }) =>
      send("textDocument/didChange", document, (uri) => ({
        textDocument: { uri, version: document.version },
        contentChanges: [{ text: document.getText() }],
      })),
    ),
    workspace.onDidCloseTextDocument((document) =>
      send("textDocument/didClose", document, (uri) => ({ textDocument: { uri } })),
    ),
  ];
}
