import { workspace, type Disposable, type TextDocument } from "vscode";
import {
  CodeActionRequest,
  CompletionRequest,
  DefinitionRequest,
  State,
  type LanguageClient,
} from "vscode-languageclient/node";

const HEADER = /\.(hpp|h|inc|ext|cpp|sqm)$|\/stringtable\.xml$/i;
const CONFIGS = [{ scheme: "file", pattern: "**/{*.hpp,*.h,*.inc,*.ext,*.sqm,[cC]onfig.cpp}" }];

/**
 * Sends the server the unsaved text of headers, configs and stringtables, which it checks. They stay out of the
 * document selector, which would also offer our formatter for every C++ file.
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
      if (newState !== State.Running) return;
      workspace.textDocuments.forEach(open);
      assistInConfigs(client);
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

/** The client drops these when its server stops. */
function assistInConfigs(client: LanguageClient): void {
  const registration = {
    id: "configs",
    registerOptions: { documentSelector: CONFIGS, triggerCharacters: ["$", "\\"] },
  };
  client.getFeature(DefinitionRequest.method).register(registration);
  client.getFeature(CodeActionRequest.method).register(registration);
  client.getFeature(CompletionRequest.method).register(registration);
}
