import { harmless } from "../source/render/harmless";
import { isDocument, type Format } from "./flags";

const BUFFERED_CHARACTERS = 65_536;

/** Prints what scripts say. It stays out of standard output when that is JSON or SARIF. */
export class ScriptOutput {
  private readonly stream: NodeJS.WriteStream;
  private pending = "";

  constructor(format: Format | undefined) {
    this.stream = isDocument(format) ? process.stderr : process.stdout;
  }

  print(text: string, indent = ""): void {
    for (const line of text.split(/\r?\n/)) {
      // A CI server would obey a line that starts with `::`.
      const guard = process.env.GITHUB_ACTIONS && line.trimStart().startsWith("::") ? "> " : "";
      this.pending += `${indent}${guard}${line.replace(/[^\t]+/g, harmless)}\n`;
    }
    if (this.stream.isTTY || this.pending.length > BUFFERED_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.pending !== "") this.stream.write(this.pending);
    this.pending = "";
  }
}
