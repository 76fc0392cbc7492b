import type { Diagnostic } from "../../source/diagnostic";
import { textOf, type Span } from "../../source/file";
import type { NameFacts } from "../../sqf/analyze/name-facts";
import { nameChecker } from "../names/check-names";
import { KnownNames, type NamedProject } from "../names/known-names";

/** The checks of names across a project, as they bear on one file's other findings. */
export class NameJudge {
  private readonly known: KnownNames;
  private readonly check: ReturnType<typeof nameChecker>;

  constructor(project: NamedProject) {
    this.known = new KnownNames(project);
    this.check = nameChecker(this.known);
  }

  /** Whether ASL took for a slip what is an object of the editor, or a global of hand-written SQF. */
  explains({ code, span }: Diagnostic): boolean {
    if (code !== "misspelt-name") return false;
    const key = textOf(span).toLowerCase();
    return this.known.isAssigned(key) || this.known.isInUnreadFile(key);
  }

  /** What is wrong with the names of the file at `path`, where none of `others` says so already. */
  findings(all: readonly NameFacts[], path: string, others: readonly Diagnostic[]): Diagnostic[] {
    const found = all.flatMap((names) => this.check(names, path));
    if (found.length === 0) return found;
    const placeOf = ({ file, start }: Span): string => `${start} ${file.path}`;
    const taken = new Set(
      others.filter(({ severity }) => severity !== "hint").map(({ span }) => placeOf(span)),
    );
    return found.filter(({ span }) => !taken.has(placeOf(span)) && taken.add(placeOf(span)));
  }
}
