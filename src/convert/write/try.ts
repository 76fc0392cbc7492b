import type { Try } from "../read/control";
import { isVariable } from "../read/nodes";
import { writeBlock } from "./block";
import type { Place, Writer } from "./writer";

export function writeTry(writer: Writer, { body, handler }: Try, place: Place): string {
  const [first] = handler.body;
  const isNamed =
    writer.isIdiomatic &&
    handler.body.length > 1 &&
    first.kind === "assignment" &&
    first.isPrivate &&
    isVariable(first.value, "_exception");
  const tried = writeBlock(writer, body, place);
  const name = isNamed ? `${writer.variable(first.target.word.name)} ` : "";
  return `try ${tried} catch ${name}${writeBlock(writer, handler, place, { skipsFirst: isNamed })}`;
}
