import type { Code, Statement } from "../../sqf/syntax/tree";
import { statementsAt } from "../read/nodes";

/** How a statement is written. Each form is surer to build back as it was, and less pleasant to read. */
export const enum Form {
  Idiomatic,
  /** Commands are called as commands, and blocks are `code`. */
  Plain,
  /** Its operands are in backticks too. */
  Guarded,
  /** It is in backticks whole. */
  Raw,
}

/** Stands for the file itself where a statement's offset is expected. */
export const WHOLE_FILE = -1;

/** The form of each statement, by its offset. The form says nothing of the statements in its blocks. */
export class Forms {
  private readonly forms = new Map<number, Form>();

  of(statement: Statement | undefined): Form {
    return this.forms.size === 0
      ? Form.Idiomatic
      : (this.forms.get(statement?.start ?? WHOLE_FILE) ?? Form.Idiomatic);
  }

  /** Makes the statement at each offset plainer, or else the one round it. Returns false if nothing is left to try. */
  demote(tree: Code, offsets: readonly number[]): boolean {
    if (this.of(undefined) === Form.Raw) return false;
    const chosen = offsets.map((offset) =>
      statementsAt(tree, offset).findLast((each) => this.of(each) < Form.Raw),
    );
    const wasBlamedItself = (statement: Statement | undefined, index: number): boolean =>
      statement === statementsAt(tree, offsets[index]).at(-1);
    const innocent = offsets.filter((_, index) => !wasBlamedItself(chosen[index], index));
    for (const statement of new Set(chosen)) {
      const form = this.of(statement);
      const isLastResort = statement === undefined && form !== Form.Idiomatic;
      this.forms.set(statement?.start ?? WHOLE_FILE, isLastResort ? Form.Raw : form + 1);
    }
    // Backticks did not help these, so the fault lay further out.
    for (const offset of innocent) {
      for (const each of statementsAt(tree, offset))
        if (!chosen.includes(each) && this.of(each) === Form.Raw) this.forms.delete(each.start);
    }
    return true;
  }

  giveUp(): void {
    this.forms.set(WHOLE_FILE, Form.Raw);
  }
}
