import { resolve } from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { holdsData } from "../../config/kinds";
import { isSource } from "../../project/files/paths";
import type { Source } from "../../project/compilation/unit";
import { decodeSource } from "../../source/decode";

/** A document that is open in the editor. */
export class OpenFile {
  readonly path: string;
  /** False for a document such as `untitled:1`, whose path is made up. */
  readonly isOnDisk: boolean;
  private decoded: Source | undefined;

  constructor(readonly document: TextDocument) {
    const { uri, languageId } = document;
    this.isOnDisk = /^file:/i.test(uri);
    const path = this.isOnDisk ? pathOf(uri) : resolve("/", encodeURIComponent(uri));
    const lacksExtension =
      /^(asl|sqf)$/.test(languageId) && !/\.(asl|sqf|hpp|h|inc|ext|cpp|sqm|xml)$/i.test(path);
    this.path = lacksExtension ? `${path}.${languageId}` : path;
  }

  /** The same object until the text changes. */
  get source(): Source {
    // Decoding drops a byte-order mark, which the editor counts as a column.
    return (this.decoded ??= decodeSource(
      this.path,
      Buffer.from(this.document.getText().replace(/^\uFEFF/, " ")),
    ));
  }

  get isConfig(): boolean {
    return !isSource(this.path) && holdsData(this.source.file);
  }

  changed(): void {
    this.decoded = undefined;
  }
}

/** The open documents. Inside the server a file is known by its path, however the editor spells its URI. */
export class Buffers {
  private readonly byUri = new Map<string, OpenFile>();
  private readonly byPath = new Map<string, OpenFile>();

  open(document: TextDocument): void {
    const file = new OpenFile(document);
    this.byUri.set(document.uri, file);
    this.byPath.set(file.path, file);
  }

  close(uri: string): void {
    const file = this.byUri.get(uri);
    this.byUri.delete(uri);
    if (file !== undefined && this.byPath.get(file.path) === file) this.byPath.delete(file.path);
  }

  all(): OpenFile[] {
    return [...this.byPath.values()];
  }

  at(path: string): OpenFile | undefined {
    return this.byPath.get(path);
  }

  find(uri: string): OpenFile | undefined {
    return this.byUri.get(uri) ?? (/^file:/i.test(uri) ? this.byPath.get(pathOf(uri)) : undefined);
  }

  uriOf(path: string): string {
    return this.byPath.get(path)?.document.uri ?? URI.file(path).toString();
  }
}

/** `file:///C:/a` and `file:///c%3A/a` give one path. */
export function pathOf(fileUri: string): string {
  return resolve("/", URI.parse(fileUri.replace(/^file:/i, "file:")).fsPath);
}
