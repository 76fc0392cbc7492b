import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI, tempProject } from "../support/cli";

/** Marks the cursor in a file's text. */
const CURSOR = "¦";
const CAPABILITIES = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
};

const running = [];
afterEach(() => Promise.all(running.splice(0).map((editor) => editor.stop())));

/** Plays the editor's part, over the real standard input and output of the built server. */
export class Editor {
  /** What the server showed or logged. */
  messages = [];
  published = new Map();
  documents = new Map();
  listeners = [];

  /** Writes the files, starts a server on them, and opens the one that holds the cursor. */
  static async on(files, capabilities = CAPABILITIES) {
    const plain = Object.entries(files).map(([name, text]) => [
      name,
      typeof text === "string" ? text.replace(CURSOR, "") : text,
    ]);
    const editor = new Editor(tempProject(Object.fromEntries(plain)));
    editor.initialized = await editor.request("initialize", {
      processId: null,
      rootUri: editor.uri(""),
      capabilities,
    });
    editor.notify("initialized", {});
    for (const [name, text] of Object.entries(files)) if (text.includes(CURSOR)) editor.open(name, text);
    return editor;
  }

  constructor(folder) {
    this.folder = folder;
    this.server = spawn(process.execPath, [CLI, "lsp", "--stdio", `--clientProcessId=${process.pid}`], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.ended = once(this.server, "exit");
    const reader = new StreamMessageReader(this.server.stdout);
    // Its timer would outlive a server that is stopped in the middle of a message.
    reader.partialMessageTimeout = 0;
    this.connection = createMessageConnection(reader, new StreamMessageWriter(this.server.stdin));
    this.connection.onNotification((method, parameters) => {
      if (method === "textDocument/publishDiagnostics") this.published.set(parameters.uri, parameters);
      else this.messages.push(parameters.message);
      for (const listener of this.listeners.splice(0)) listener();
    });
    this.connection.listen();
    // A request that is still open then fails, instead of waiting for ever.
    this.ended.then(() => this.connection.dispose());
    running.push(this);
  }

  async stop() {
    this.server.kill();
    await this.ended;
  }

  uri(name) {
    return name.includes(":") ? name : pathToFileURL(join(this.folder, name)).href;
  }

  nameOf(uri) {
    return relative(this.folder, fileURLToPath(uri)).replaceAll("\\", "/");
  }

  request(method, parameters) {
    return this.connection.sendRequest(method, parameters);
  }

  notify(method, parameters) {
    return this.connection.sendNotification(method, parameters);
  }

  /** Opens a file, or replaces the text of an open one. */
  open(name, marked = this.document(name).getText(), languageId = name.split(".").at(-1)) {
    const uri = this.uri(name);
    const text = marked.replace(CURSOR, "");
    const version = (this.documents.get(uri)?.version ?? 0) + 1;
    const document = TextDocument.create(uri, languageId, version, text);
    this.documents.set(uri, document);
    if (marked.includes(CURSOR))
      this.cursor = { textDocument: { uri }, position: document.positionAt(marked.indexOf(CURSOR)) };
    if (version === 1)
      this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    else
      this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  document(name) {
    const uri = this.uri(name);
    return (
      this.documents.get(uri) ?? TextDocument.create(uri, "", 0, readFileSync(fileURLToPath(uri), "utf8"))
    );
  }

  /** Asks about the cursor, such as `ask("hover")`. */
  ask(feature, parameters = {}) {
    return this.request(`textDocument/${feature}`, { ...this.cursor, ...parameters });
  }

  /** Waits for diagnostics of the file's present version that pass the test. */
  async diagnostics(name, holds = () => true) {
    const uri = this.uri(name);
    for (;;) {
      const { version, diagnostics } = this.published.get(uri) ?? {};
      if (diagnostics && version === this.documents.get(uri)?.version && holds(diagnostics))
        return diagnostics;
      const ended = await Promise.race([this.ended, new Promise((resolve) => this.listeners.push(resolve))]);
      if (ended) throw new Error("the server has ended");
    }
  }

  /** Locations as sorted `name:line:column`, counting from 1. */
  places(locations) {
    return locations
      .map(({ uri, range: { start } }) => `${this.nameOf(uri)}:${start.line + 1}:${start.character + 1}`)
      .sort();
  }

  /** The text of each file that a workspace edit changes, as it would be afterwards. */
  applied({ changes = {}, documentChanges = [] }) {
    const listed = documentChanges
      .filter(({ edits }) => edits)
      .map(({ textDocument, edits }) => [textDocument.uri, edits]);
    return Object.fromEntries(
      [...Object.entries(changes), ...listed].map(([uri, edits]) => [
        this.nameOf(uri),
        TextDocument.applyEdits(this.document(uri), edits),
      ]),
    );
  }
}

/** A server on one file, which is `main.asl` or `main.sqf`. */
export function editing(language, text, others = {}) {
  return Editor.on({ [`main.${language}`]: text, ...others });
}

/** One server for many tests. Gives a function that opens a text as `main.asl` or `main.sqf`, and closes the last. */
export function sharedEditor(files) {
  let editor;
  beforeAll(async () => {
    editor = await Editor.on(files);
    running.pop();
  });
  afterAll(() => editor.stop());
  return (language, text) => {
    for (const uri of editor.documents.keys())
      editor.notify("textDocument/didClose", { textDocument: { uri } });
    editor.documents.clear();
    editor.open(`main.${language}`, text);
    return editor;
  };
}
