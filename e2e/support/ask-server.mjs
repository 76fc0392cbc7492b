// Plays an editor on Windows: opens a file in `asl lsp`, and prints its diagnostics and the definition at a position.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";

/** VS Code writes the drive's letter small, and escapes its colon. */
const uriOf = (path) =>
  pathToFileURL(path).href.replace(/^file:\/\/\/(\w):/, (_, drive) => `file:///${drive.toLowerCase()}%3A`);

const [cli, path, line, character] = process.argv.slice(2);
const server = spawn(process.execPath, [cli, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
server.on("exit", () => process.exit(1));
const connection = createMessageConnection(server.stdout, server.stdin);
const published = new Promise((resolve) =>
  connection.onNotification("textDocument/publishDiagnostics", resolve),
);
connection.listen();
const uri = uriOf(path);
await connection.sendRequest("initialize", { processId: null, rootUri: uriOf("."), capabilities: {} });
await connection.sendNotification("textDocument/didOpen", {
  textDocument: { uri, languageId: "sqf", version: 1, text: readFileSync(path, "utf8") },
});
const definitions = await connection.sendRequest("textDocument/definition", {
  textDocument: { uri },
  position: { line: Number(line), character: Number(character) },
});
console.log(JSON.stringify({ uri, published: await published, definitions }));
server.kill();
process.exit(0);
