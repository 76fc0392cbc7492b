import type { Connection } from "vscode-languageserver/node";
import { isSource } from "../project/files/paths";
import { inSourceOrder, type Diagnostic } from "../source/diagnostic";
import { addTo } from "../source/groups";
import { protocolDiagnostic } from "./features/diagnostics";
import type { OpenFile } from "./workspace/buffers";
import type { Workspace } from "./workspace/workspace";

/** Not every editor reports changes on disk, and none reports all, so a pause in typing is used to look. */
const PAUSE_MILLISECONDS = 400;
/** No editor shows more, and a file of noise can have millions. */
const MOST_DIAGNOSTICS = 5000;

/** Keeps the editor's diagnostics up to date, for the open files and the headers that they include. */
export class Publisher {
  /** What each URI was last sent. */
  private readonly sent = new Map<string, string>();
  /** The documents that get an answer even if it is the same as before. */
  private readonly waiting = new Set<string>();
  private soon: NodeJS.Timeout | undefined;
  private afterPause: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** A burst of edits is checked once. */
  afterEdit(uri: string): void {
    this.waiting.add(uri);
    this.schedule();
    clearTimeout(this.afterPause);
    this.afterPause = setTimeout(() => this.afterDiskChange(), PAUSE_MILLISECONDS);
  }

  afterDiskChange(): void {
    this.workspace.distrustDisk();
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.soon);
    clearTimeout(this.afterPause);
  }

  private schedule(): void {
    clearTimeout(this.soon);
    this.soon = setTimeout(() => this.publish(), 1);
  }

  private publish(): void {
    const { buffers } = this.workspace;
    const byUri = new Map<string, Diagnostic[]>([...this.sent.keys()].map((uri) => [uri, []]));
    for (const { document } of this.checkedFiles()) byUri.set(document.uri, []);
    for (const diagnostic of inSourceOrder(this.findings()))
      addTo(byUri, buffers.uriOf(diagnostic.span.file.path), diagnostic);
    for (const [uri, found] of byUri) {
      const diagnostics = found.slice(0, MOST_DIAGNOSTICS).map((each) => protocolDiagnostic(each, buffers));
      const text = JSON.stringify(diagnostics);
      const document = buffers.find(uri)?.document;
      const isOpen = document?.uri === uri;
      if (text !== this.sent.get(uri) || this.waiting.has(uri)) {
        void this.connection.sendDiagnostics({
          uri,
          version: isOpen ? document.version : undefined,
          diagnostics,
        });
      }
      if (isOpen || found.length > 0) this.sent.set(uri, text);
      else this.sent.delete(uri);
    }
    this.waiting.clear();
  }

  private checkedFiles(): OpenFile[] {
    return this.workspace.buffers.all().filter((file) => isSource(file.path) || file.isConfig);
  }

  private findings(): Diagnostic[] {
    const { workspace } = this;
    return this.checkedFiles().flatMap((file) => {
      try {
        return workspace.projectOf(file).diagnosticsOf(file);
      } catch (error) {
        this.connection.console.error(`cannot check ${file.path}: ${(error as Error).stack}`);
        return [];
      }
    });
  }
}
