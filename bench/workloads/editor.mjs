import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { CLI } from "../harness.mjs";
import { missionFile, writeMission } from "../mission.mjs";

const FILES = 300;
const LINES = 500;
const KEYSTROKE_MILLISECONDS = 100;

export default async function editor(bench) {
  const root = join(bench.folder, "edited");
  writeMission(root, FILES - 1);
  const path = join(root, "edited.asl");
  const text = textOfLines();
  writeFileSync(path, text);
  const uri = pathToFileURL(path).href;
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(server, "exit");
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();

  /** Sends a notification, and gives the time until the diagnostics of that version are here. */
  const timed = (method, parameters, errors) => {
    const sent = performance.now();
    return new Promise((resolve, reject) => {
      ended.then(() => reject(new Error("the server ended")));
      connection.onNotification("textDocument/publishDiagnostics", ({ version, diagnostics }) => {
        if (version !== parameters.textDocument.version) return;
        const found = diagnostics.filter(({ severity }) => severity === 1).length;
        if (found === errors) resolve(performance.now() - sent);
        else reject(new Error(`the server found ${found} errors, not ${errors}`));
      });
      connection.sendNotification(method, parameters);
    });
  };

  try {
    await connection.sendRequest("initialize", { rootUri: pathToFileURL(root).href, capabilities: {} });
    const first = await timed(
      "textDocument/didOpen",
      { textDocument: { uri, languageId: "asl", version: 0, text } },
      0,
    );
    const samples = [];
    for (let version = 1; version <= bench.runs * 10; version++) {
      await sleep(KEYSTROKE_MILLISECONDS);
      // Every second edit is a type error, which only the whole pipeline finds.
      const errors = version % 2;
      const contentChanges = [{ text: `${text}sleep(${errors ? `"${version}"` : version});\n` }];
      samples.push(
        await timed("textDocument/didChange", { textDocument: { uri, version }, contentChanges }, errors),
      );
    }
    bench.latency({ work: `editor, ${FILES} files: open to diagnostics`, samples: [first], target: "" });
    bench.latency({ work: `editor, ${LINES} lines: edit to diagnostics`, samples, target: "50 ms" });
  } finally {
    connection.dispose();
    server.kill();
    await ended;
  }
}

function textOfLines() {
  for (let bytes = 5000; ; bytes += 200) {
    const text = missionFile(FILES, bytes);
    if (text.split("\n").length >= LINES) return text;
  }
}
