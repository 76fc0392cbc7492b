import type { Range } from "../../source/file";
import type { Code, Statement } from "../../sqf/syntax/tree";
import { isOpen } from "../read/nodes";
import { endsExactly, yieldsValue } from "./ending";
import { Form } from "./forms";
import { writeStatement } from "./statement";
import { Ending, type Place, type Writer } from "./writer";

interface Changes {
  /** The first statement has been written elsewhere, as a function's or a loop's parameters. */
  readonly skipsFirst?: boolean;
  /** A statement to end with. */
  readonly closing?: string;
}

export function writeFile(writer: Writer): string {
  const { tree } = writer.written;
  const form = writer.forms.of(undefined);
  if (form === Form.Raw) return `${writer.backticks(tree)}\n`;
  const returns =
    form === Form.Idiomatic && yieldsValue(writer, tree) && endsExactly(writer, tree, Ending.Result);
  const ending = returns ? Ending.Result : form === Form.Idiomatic ? Ending.Script : Ending.Statements;
  return writeStatements(writer, tree.body, tree.start, tree.end, { ending });
}

export function writeBlock(writer: Writer, block: Code, place: Place, changes?: Changes): string {
  return `{${writeInside(writer, block, place, changes)}}`;
}

export function writeInside(writer: Writer, block: Code, place: Place, changes: Changes = {}): string {
  const { body, start, end } = block;
  const [first] = body;
  const opening = changes.skipsFirst
    ? writer.comments.between(start + 1, first.start) + writer.comments.leftIn(first)
    : "";
  const statements = changes.skipsFirst
    ? writeStatements(writer, body.slice(1), first.end, end - 1, place)
    : writeStatements(writer, body, start + 1, end - 1, place);
  const text =
    opening.trim() === ""
      ? statements
      : opening.replace(/\n$/, statements.startsWith("\n") ? "" : "\n") + statements;
  return changes.closing === undefined ? text : `${text.replace(/\n+$/, "\n")} ${changes.closing}`;
}

function writeStatements(
  writer: Writer,
  body: readonly Statement[],
  from: number,
  to: number,
  place: Place,
): string {
  return writeEach(writer, body, from, to, (statement, index) =>
    writeStatement(writer, statement, place, index === body.length - 1),
  );
}

/** Writes statements with the comments and line ends that stand between them. */
export function writeEach(
  writer: Writer,
  body: readonly Statement[],
  from: number,
  to: number,
  write: (statement: Statement, index: number) => string,
): string {
  const { comments } = writer;
  const pieces: string[] = [];
  let at = from;
  let openMacro = -1;
  body.forEach((statement, index) => {
    const gap = comments.between(at, statement.start);
    const text = writer.within(statement, () => write(statement, index));
    const left = comments.leftIn(withRemark(writer, statement, body[index + 1]?.start ?? to));
    const needsLine = left !== "" || (statement.kind === "directive" && at > 0) || openMacro >= 0;
    // What follows a macro without its `;` must not read as more of it.
    if (openMacro >= 0 && /^[[(+-]/.test(text)) pieces[openMacro] += ";";
    pieces.push(needsLine && !gap.endsWith("\n") ? `${gap}\n` : gap || " ", left, text);
    openMacro = isOpen(statement) && !text.endsWith(";") ? pieces.length - 1 : -1;
    at = statement.end;
  });
  return pieces.join("") + comments.between(at, to);
}

/** A control structure on one line is about to be spread over several, so the comment after it goes above it. */
function withRemark(writer: Writer, statement: Statement, next: number): Range {
  const { start, end } = statement;
  if (!writer.comments.anyBetween(end, next) || writer.controlOf(statement) === undefined) return statement;
  const lineEnd = writer.written.code.indexOf("\n", start);
  return lineEnd >= end && lineEnd <= next ? { start, end: lineEnd } : statement;
}
