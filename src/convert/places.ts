/* Finds the statement of the original that a place in its ASL was written for. */
import type { Statement } from "../sqf/syntax/tree";
import { WHOLE_FILE } from "./write/forms";

// Unicode keeps these three for a program's own use.
const MARKS = /\uFDD0(\d+)\uFDD1|\uFDD2/g;

export function marked({ start }: Statement, text: string): string {
  return `\uFDD0${start}\uFDD1${text}\uFDD2`;
}

/**
 * @param draft the ASL with each statement `marked`
 * @param asl the same without marks. Its white space may differ
 */
export function originsOf(draft: string, asl: string, offsets: readonly number[]): number[] {
  const pending = offsets.toSorted((a, b) => b - a);
  const origins: number[] = [];
  const open = [WHOLE_FILE];
  let [inDraft, inAsl] = [0, 0];
  for (const mark of draft.matchAll(MARKS)) {
    for (; inDraft < mark.index; inDraft++) {
      if (draft[inDraft] <= " ") continue;
      while (asl[inAsl] <= " ") inAsl++;
      inAsl++;
    }
    inDraft += mark[0].length;
    // A fault that lies in the white space after a statement is that statement's.
    const isPassed = (offset: number): boolean => (mark[1] === undefined ? offset <= inAsl : offset < inAsl);
    for (; pending.length > 0 && isPassed(pending[pending.length - 1]); pending.pop())
      origins.push(open[open.length - 1]);
    if (mark[1] === undefined) open.pop();
    else open.push(Number(mark[1]));
  }
  return pending.length > 0 ? [...origins, WHOLE_FILE] : origins;
}
