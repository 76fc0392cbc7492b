import type { Range, Span } from "../source/file";
import { indexAtOrBefore } from "../source/lines";
import type { Expansion } from "./expand";
import type { Macro } from "./macro";
import type { Origin } from "./origin";
import type { Stripped } from "./strip";

/** One reading of a file: a header that is included twice has two. */
export interface Reading {
  readonly stripped: Stripped;
  readonly includedAt: Span | undefined;
}

/** A macro use outside any other, as a range of the stripped text. */
interface Use extends Range {
  readonly macro: Macro;
  readonly expansion: Expansion;
}

/** A stretch of output: the expansion of `use`, or else a copy of the stripped text at `from`. */
interface Segment {
  readonly reading: Reading;
  readonly from: number;
  readonly use: Use | undefined;
}

/** The preprocessed text, which remembers where each part of it came from. */
export class Output {
  text = "";
  private readonly starts: number[] = [];
  private readonly segments: Segment[] = [];

  constructor(private readonly main: Reading) {}

  copy(reading: Reading, from: number, to: number): void {
    this.add(reading.stripped.text.slice(from, to), { reading, from, use: undefined });
  }

  addUse(reading: Reading, use: Use): void {
    this.add(use.expansion.text, { reading, from: use.start, use });
  }

  originOf({ start, end }: Range): Origin {
    if (this.segments.length === 0) return { span: { file: this.main.stripped.file, start: 0, end: 0 } };
    if (start === end) return this.originOfGap(start);
    const first = indexAtOrBefore(this.starts, start);
    const last = indexAtOrBefore(this.starts, end - 1);
    const { reading, use } = this.segments[first];
    if (first === last && use)
      return originInUse(reading, use, start - this.starts[first], end - this.starts[first]);
    const from = use?.start ?? this.copiedFrom(first, start);
    if (this.segments[last].reading === reading) return originIn(reading, from, this.endIn(last, end));
    // The range crosses the edge of a header, so it is cut short in the file where it starts.
    let within = last - 1;
    while (this.segments[within].reading !== reading) within--;
    return originIn(reading, from, this.endIn(within, this.starts[within + 1]));
  }

  /** An empty range belongs to the text before it, as where a `;` is missing. */
  private originOfGap(offset: number): Origin {
    const index = indexAtOrBefore(this.starts, offset - 1);
    const { reading, use } = this.segments[index];
    const within = offset - this.starts[index];
    if (within === 0) return originIn(reading, this.segments[index].from, this.segments[index].from);
    const isInside = use !== undefined && within < use.expansion.text.trimEnd().length;
    const end = this.endIn(index, offset);
    if (!isInside) return atEndOf(originIn(reading, end - 1, end));
    const around = originInUse(reading, use, within - 1, within + 1);
    return around.macro ? around : atEndOf(originInUse(reading, use, within - 1, within));
  }

  private copiedFrom(index: number, offset: number): number {
    return this.segments[index].from + offset - this.starts[index];
  }

  private endIn(index: number, offset: number): number {
    return this.segments[index].use?.end ?? this.copiedFrom(index, offset);
  }

  private add(text: string, segment: Segment): void {
    if (text === "") return;
    this.starts.push(this.text.length);
    this.segments.push(segment);
    this.text += text;
  }
}

function originIn({ stripped, includedAt }: Reading, start: number, end: number): Origin {
  return { span: stripped.spanInFile(start, end), includedAt };
}

function atEndOf(origin: Origin): Origin {
  return { ...origin, span: { ...origin.span, start: origin.span.end } };
}

/** Places a range of an expansion in the argument that holds all of it, or else on the whole use. */
function originInUse(reading: Reading, use: Use, start: number, end: number): Origin {
  const { written } = use.expansion;
  const first = written.find(({ at, length }) => at <= start && start < at + length);
  const last = written.find(({ at, length }) => at < end && end <= at + length);
  if (first && last && (first === last || (first.argument === last.argument && first.from < last.from))) {
    return {
      ...originIn(reading, first.from + start - first.at, last.from + end - last.at),
      isArgument: true,
    };
  }
  const origin = originIn(reading, use.start, use.end);
  return { ...origin, macro: { name: use.macro.name, definition: use.macro.definition ?? origin.span } };
}
