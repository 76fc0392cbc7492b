import { resolve } from "node:path";
import { commands, workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { offerConversion } from "./convert";
import { shareHeaders } from "./headers";
import { offerSqfView } from "./sqf-view";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: serverPath(context), args: ["lsp"], transport: TransportKind.stdio };
  const documentSelector = ["asl", "sqf"].flatMap((language) => [
    { language, scheme: "file" },
    { language, scheme: "untitled" },
  ]);
  const started = (client = new LanguageClient("asl", "ASL", server, { documentSelector }));
  context.subscriptions.push(
    ...shareHeaders(started),
    ...offerSqfView(started),
    offerConversion(started),
    commands.registerCommand("asl.restartServer", () => started.restart()),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}

function serverPath(context: ExtensionContext): string {
  const chosen = workspace.getConfiguration("asl").get<string>("server.path");
  if (!chosen) return context.asAbsolutePath("server/asl.js");
  return resolve(workspace.workspaceFolders?.[0].uri.fsPath ?? "", chosen);
}
