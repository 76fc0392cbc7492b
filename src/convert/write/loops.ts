import { holdsSqf } from "../../sqf/syntax/children";
import type { Code, Expression, Statement } from "../../sqf/syntax/tree";
import { controlOf, lastStatement, type Loop } from "../read/control";
import { asBinary, asUnary, isNular, isVariable } from "../read/nodes";
import { writeAction } from "./assignment";
import { writeBlock } from "./block";
import { write } from "./expression";
import { Form } from "./forms";
import { patternOf, writeEntries } from "./pattern";
import { Binds, Ending, type Place, type Writer } from "./writer";

const RANGE_WORDS = ["from", "to", "step"];

/** @param isLast the loop's value may be that of its block */
export function writeLoop(writer: Writer, loop: Loop, isLast: boolean): string {
  // The compiler makes `exitWith` of `then {…; break}`, after which the loop has another value.
  const mayJump = writer.isIdiomatic && !(isLast && loop.body.body.some(breaksAfterWork));
  const place = { ending: writer.isIdiomatic ? Ending.Loop : Ending.Statements, mayJump };
  const body = (): string => writeBlock(writer, loop.body, place);
  switch (loop.kind) {
    case "foreach":
      return writeForeach(writer, loop.collection, loop.body, place);
    case "while":
      return `while ${writeInner(writer, loop.condition)} ${body()}`;
    case "for":
      return `for ${loop.parts.map((part) => (part ? writeInner(writer, part) : "")).join("; ")} ${body()}`;
    case "range": {
      const bounds = loop.bounds.map(
        (bound, index) => `${RANGE_WORDS[index]} ${write(writer, bound, Binds.Or)}`,
      );
      return `for ${writer.variable(loop.counter)} ${bounds.join(" ")} ${body()}`;
    }
  }
}

function breaksAfterWork(node: Statement): boolean {
  const control = controlOf(node);
  return (
    control?.kind === "if" && control.body.body.length > 1 && isNular(lastStatement(control.body), "break")
  );
}

/** The one statement of a block whose braces ASL does not write. */
export function writeInner(writer: Writer, node: Statement, least = Binds.Choice): string {
  return writer.within(node, () => {
    if (writer.form === Form.Raw) return writer.backticks(node);
    return node.kind === "assignment" ? writeAction(writer, node) : write(writer, node as Expression, least);
  });
}

function writeForeach(writer: Writer, collection: Expression, body: Code, place: Place): string {
  const [first] = body.body;
  const pattern = writer.isIdiomatic ? patternOf(writer, first) : undefined;
  const unpacks = pattern !== undefined && isVariable(pattern.source, "_x");
  const copy = writer.isIdiomatic ? nameOfCopy(writer, body) : undefined;
  // With a loop inside, a `_y` may be that loop's.
  const hasValue =
    writer.isIdiomatic && holdsSqf(body, (node) => isVariable(node, "_y")) && !holdsSqf(body, runsItsOwnLoop);
  const head = unpacks ? `[${writeEntries(writer, pattern)}]` : `${copy ?? "_x"}${hasValue ? ", _y" : ""}`;
  const items = write(writer, collection);
  return `foreach ${head} => ${items} ${writeBlock(writer, body, place, { skipsFirst: unpacks || copy !== undefined })}`;
}

/** The `_unit` of a first `private _unit = _x`, where the compiler would not leave that copy out. */
function nameOfCopy(writer: Writer, { body: [first, ...rest] }: Code): string | undefined {
  if (first?.kind !== "assignment" || !first.isPrivate || !isVariable(first.value, "_x")) return undefined;
  const { key, name } = first.target.word;
  const needsCopy = (node: Statement): boolean =>
    isVariable(node, "_x") ||
    runsItsOwnLoop(node) ||
    (asBinary(node, "call") ?? asUnary(node, "call")) !== undefined;
  const isKept = rest.some((each) => holdsSqf(each, needsCopy));
  return isKept && key !== "_x" && writer.forms.of(first) === Form.Idiomatic
    ? writer.variable(name)
    : undefined;
}

const RUNS_FOR_EACH = new Set(["foreach", "select", "apply", "count", "findif"]);

function runsItsOwnLoop(node: Statement): boolean {
  return (
    node.kind === "binary" &&
    RUNS_FOR_EACH.has(node.command.key) &&
    (node.left.kind === "code" || node.right.kind === "code")
  );
}
