// What the page and its worker tell each other.
import type { Severity } from "../../src/source/diagnostic";
import type { Language, Range } from "../../src/source/file";

/** What the user wrote. The other language is made from it. */
export interface Source {
  readonly language: Language;
  readonly text: string;
}

export interface Problem extends Range {
  readonly line: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  /** What a terminal prints below the source line. */
  readonly advice: string;
  readonly fix?: { readonly title: string; readonly edits: readonly (Range & { readonly text: string })[] };
}

export interface Translated {
  /** Absent after an error. */
  readonly text: string | undefined;
  readonly problems: readonly Problem[];
}

export interface Ran {
  readonly lines: readonly string[];
  readonly problems: readonly Problem[];
}

export interface Answers {
  translate: Translated;
  run: Ran;
}

export interface Request {
  readonly job: keyof Answers;
  readonly source: Source;
}
