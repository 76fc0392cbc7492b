import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { VERSION } from "../version.generated";
import { Publisher } from "./publisher";
import { answerRequests } from "./requests";
import { pathOf } from "./workspace/buffers";
import { Workspace } from "./workspace/workspace";

const CAPABILITIES: lsp.ServerCapabilities = {
  positionEncoding: lsp.PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "@"], resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", "[", ","] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const WATCHED = [
  "**/*.{asl,sqf,hpp,h,inc,ext,cpp,sqm}",
  "**/{[sS]tring[tT]able.xml,asl.json,types,$PBOPREFIX$,$PBOPREFIX$.txt}",
];

/** Serves one editor on standard input and output. The process ends when the editor says so, or leaves. */
export function serve(usesCache = true): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const warn = (message: string): void => {
    void connection.sendNotification(lsp.ShowMessageNotification.type, {
      type: lsp.MessageType.Warning,
      message,
    });
  };
  const workspace = new Workspace(warn, usesCache);
  const publisher = new Publisher(connection, workspace);
  let client: lsp.ClientCapabilities = {};

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities ?? {};
    workspace.folders = foldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    const renameProvider = client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true;
    return {
      capabilities: { ...CAPABILITIES, renameProvider },
      serverInfo: { name: "asl", version: VERSION },
    };
  });
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = foldersOf(removed);
        workspace.folders = [
          ...workspace.folders.filter((each) => !gone.includes(each)),
          ...foldersOf(added),
        ];
        publisher.afterDiskChange();
      });
    }
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, { watchers })
      .catch((error: Error) => connection.console.warn(`the editor watches no files: ${error.message}`));
  });
  connection.onShutdown(() => publisher.stop());
  followDocuments(connection, workspace, publisher);
  answerRequests(connection, workspace, { capabilities: () => client, warn });
  connection.listen();
}

function followDocuments(connection: lsp.Connection, { buffers }: Workspace, publisher: Publisher): void {
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    if (typeof text !== "string") return;
    buffers.open(TextDocument.create(uri, languageId, version, text));
    publisher.afterDiskChange();
    publisher.afterEdit(uri);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const file = buffers.find(uri);
    if (file === undefined) return;
    file.changed();
    TextDocument.update(file.document, contentChanges, version);
    publisher.afterEdit(file.document.uri);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => {
    buffers.close(textDocument.uri);
    publisher.afterDiskChange();
  });
  connection.onDidSaveTextDocument(() => publisher.afterDiskChange());
  connection.onDidChangeWatchedFiles(() => publisher.afterDiskChange());
}

function foldersOf(folders: readonly { uri: string }[]): string[] {
  return folders.filter(({ uri }) => /^file:/i.test(uri)).map(({ uri }) => pathOf(uri));
}
