import type { Diagnostic } from "../../source/diagnostic";
import type { Observation, Question } from "../files/journal";
import { readFolder, readPlainText, readSource, realPathOf, statusOf } from "../files/read";
import type { Cache } from "./cache";
import { digestOf, sha1 } from "./digests";
import type { OfFile } from "./memory";

type Asked = Pick<Observation, "question" | "path" | "codePage">;

interface Stored extends OfFile {
  /** A digest of the request, and of what the disk had said when the findings were first looked for. */
  readonly opening: string;
  /** What was asked after that. */
  readonly asked: readonly Asked[];
  readonly answers: string;
  readonly diagnostics: readonly Diagnostic[];
}

const ASK: Record<Question, (path: string, codePage?: string) => unknown> = {
  text: readSource,
  "plain text": readPlainText,
  kind: statusOf,
  "real path": realPathOf,
  entries: readFolder,
};

const NO_FILE = { path: "", text: "" };

/** The findings of a project's last check, which hold for as long as the disk gives the same answers. */
export class LastFindings {
  private readonly opening: string;
  private readonly openingLength: number;

  /**
   * @param request all that the findings depend on besides the disk
   * @param journal an open one that has the sources in it, so that an edit shows without asking anything more
   */
  constructor(
    private readonly cache: Cache,
    request: string,
    private readonly journal: readonly Observation[],
  ) {
    this.opening = digestOfAll([request, ...linesOf(journal)]);
    this.openingLength = journal.length;
  }

  recall(): readonly Diagnostic[] | undefined {
    const stored = this.cache.recall<Stored>("findings", NO_FILE);
    if (stored?.opening !== this.opening) return undefined;
    const start = this.journal.length;
    for (const { question, path, codePage } of stored.asked) {
      try {
        ASK[question](path, codePage);
      } catch {
        // A refusal is an answer too, and the journal has it.
      }
    }
    return digestOfAll(linesOf(this.journal.slice(start))) === stored.answers
      ? stored.diagnostics
      : undefined;
  }

  keep(diagnostics: readonly Diagnostic[]): void {
    const later = this.journal.slice(this.openingLength);
    const asked = new Map<string, Asked>();
    for (const { question, path, codePage } of later)
      asked.set(`${question} ${codePage} ${path}`, { question, path, codePage });
    const stored: Stored = {
      file: { ...NO_FILE },
      opening: this.opening,
      asked: [...asked.values()],
      answers: digestOfAll(linesOf(later)),
      diagnostics,
    };
    this.cache.keep("findings", stored);
    this.cache.save();
  }
}

/** A question that got two answers gives two lines, which asking it once more cannot match. */
function linesOf(observations: readonly Observation[]): string[] {
  const lines = observations.map(({ question, path, codePage, answer, file }) =>
    [question, path, codePage, answer, file && digestOf(file)].join("\0"),
  );
  return [...new Set(lines)].sort();
}

function digestOfAll(lines: readonly string[]): string {
  return sha1(lines.join("\n")).toString("base64");
}
