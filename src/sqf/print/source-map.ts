import type { Range } from "../../source/file";
import { indexAtOrBefore } from "../../source/lines";

interface Mark {
  readonly source: Range & { readonly kind?: string; readonly copiedFrom?: number };
  readonly parent: Mark | undefined;
  readonly start: number;
  end: number;
}

/** Where each node of a printed tree went, to lead from the output back to the source. */
export class SourceMap {
  private readonly marks: Mark[] = [];
  private readonly starts: number[] = [];
  private current: Mark | undefined;

  open(source: Range, start: number): void {
    this.current = { source, parent: this.current, start, end: start };
    this.marks.push(this.current);
    this.starts.push(start);
  }

  close(end: number): void {
    if (this.current === undefined) return;
    this.current.end = end;
    this.current = this.current.parent;
  }

  /** The source of the smallest node that holds the range, or else of the first statement in it. */
  sourceOf({ start, end }: Range): Range {
    let mark: Mark | undefined = this.marks[indexAtOrBefore(this.starts, start)];
    if (mark === undefined) return { start: 0, end: 0 };
    while (
      mark.end < end &&
      mark.parent !== undefined &&
      (mark.parent.start === start || mark.start !== start)
    ) {
      mark = mark.parent;
    }
    const { source } = mark;
    // What is copied as it is can be pointed into.
    const isSameString = source.kind === "string" && source.end - source.start === mark.end - mark.start;
    const copiedFrom = source.kind === "directive" || isSameString ? source.start : source.copiedFrom;
    if (copiedFrom !== undefined && start >= mark.start && end <= mark.end) {
      return { start: copiedFrom + start - mark.start, end: copiedFrom + end - mark.start };
    }
    return { start: source.start, end: source.end };
  }
}
