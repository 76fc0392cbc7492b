import type { Statement } from "../../sqf/syntax/tree";
import { labelOf, lastStatement, type Label, type Switch } from "../read/control";
import { writeEach, writeInside } from "./block";
import { write } from "./expression";
import { Binds, Ending, type Place, type Writer } from "./writer";

export function writeSwitch(writer: Writer, { subject, body }: Switch, place: Place): string {
  const head = write(writer, subject);
  const cases = writeEach(writer, body.body, body.start + 1, body.end - 1, (statement, index) => {
    const label = labelOf(statement);
    const before = body.body[index - 1] as Statement | undefined;
    const followsLabel = before !== undefined && before.kind === "unary" && before.command.key === "case";
    return label === undefined
      ? writer.comments.verbatim(statement)
      : writeCase(writer, label, place, followsLabel);
  });
  return `switch ${head} {${cases}}`;
}

function writeCase(writer: Writer, { value, body }: Label, place: Place, followsLabel: boolean): string {
  // SQF works out each label of a group, and ASL only those up to the first that matches.
  const isWorkedOut =
    followsLabel && (value?.kind === "binary" || (value?.kind === "unary" && value.right.kind !== "number"));
  const head =
    value === undefined
      ? "default:"
      : `case ${isWorkedOut ? writer.backticks(value) : write(writer, value, Binds.Or)}:`;
  if (body === undefined) return head;
  // In ASL an empty case shares the next one's body.
  const closing = lastStatement(body) === undefined ? "break;" : undefined;
  // No brace ends a case, so its last statement keeps its `;`.
  const ending = place.ending === Ending.Value ? Ending.CaseValue : place.ending;
  const inside = writeInside(writer, body, { ending }, { closing });
  const endsInComment =
    writer.comments.anyBetween(body.body.at(-1)?.end ?? body.start, body.end) ||
    body.body.at(-1)?.kind === "directive";
  return head + (endsInComment ? inside.replace(/\n+$/, "\n") : inside.trimEnd());
}
