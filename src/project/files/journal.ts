/*
 * Every function by which a check learns something from the disk tells the open journals. Work that gets the
 * same answers again has the same outcome, whichever rule asked.
 */
import type { SourceFile } from "../../source/file";

export type Question = "text" | "plain text" | "kind" | "real path" | "entries";

export interface Observation {
  readonly question: Question;
  readonly path: string;
  readonly codePage?: string;
  /** Empty where the disk refused or had nothing. */
  readonly answer: string;
  /** What was read, which is part of the answer. */
  readonly file?: SourceFile;
}

const journals = new Set<Observation[]>();

export function observe(describe: () => Observation): void {
  for (const journal of journals) journal.push(describe());
}

/** The journal grows for as long as `work` runs. */
export async function keepingJournal<Result>(
  work: (journal: readonly Observation[]) => Promise<Result>,
): Promise<Result> {
  const journal: Observation[] = [];
  journals.add(journal);
  try {
    return await work(journal);
  } finally {
    journals.delete(journal);
  }
}
