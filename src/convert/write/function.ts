import { childrenOf, holdsSqf, nodesIn } from "../../sqf/syntax/children";
import type { Code, Statement } from "../../sqf/syntax/tree";
import { controlOf, onlyExpression } from "../read/control";
import { isVariable } from "../read/nodes";
import { writeBlock } from "./block";
import { endsExactly, exitsOnAssignment, isReturnable } from "./ending";
import { writeInner } from "./loops";
import { patternOf, readsVariables, writeEntries, type Pattern } from "./pattern";
import { Binds, Ending, postfix, type Phrase, type Writer } from "./writer";

const SET_BY_THE_GAME = /^_(this\w*|x|y|foreachindex|exception|fnc_scriptname\w*)$/;

/** Code as SQF has it, which builds to just what it says. */
export function writeCode(writer: Writer, block: Code): string {
  return `code ${writeBlock(writer, block, { ending: Ending.Value })}`;
}

/** A block that is an operand or an element. It is a `func` where it has parameters. */
export function writeCodeValue(writer: Writer, block: Code): string {
  const mayBeFunction =
    writer.isIdiomatic &&
    parametersOf(writer, block) !== undefined &&
    !(writer.isInHandlerCall && exitsEarly(block));
  const text = mayBeFunction ? asFunction(writer, block) : undefined;
  return text === undefined ? writeCode(writer, block) : `func${text}`;
}

/**
 * What follows `func` or its name, if the compiler would add and rename nothing.
 * @param isUnread nothing reads its value, and the compiler knows it
 */
export function asFunction(writer: Writer, block: Code, isUnread = false): string | undefined {
  const isExact = isUnread || (endsExactly(writer, block, Ending.Body) && !exitsOnAssignment(writer, block));
  if (!isExact || readsOuterLocals(block)) return undefined;
  const pattern = parametersOf(writer, block);
  const parameters = pattern ? writer.within(block.body[0], () => writeEntries(writer, pattern)) : "";
  const ending = isUnread ? Ending.Script : Ending.Body;
  return `(${parameters}) ${writeBlock(writer, block, { ending }, { skipsFirst: pattern !== undefined })}`;
}

/** The operand of `select` and its kin, as `_x => …`. */
export function writeElementFunction(writer: Writer, block: Code): Phrase {
  // The compiler would rename a local `_y`, since a hashmap's `apply` sets one.
  if (!writer.isIdiomatic || holdsSqf(block, (node) => isVariable(node, "_y")))
    return postfix(writeCode(writer, block));
  const only = onlyExpression(block);
  if (
    only !== undefined &&
    isReturnable(writer, only) &&
    !writer.comments.anyBetween(block.start, block.end)
  ) {
    const result = writeInner(writer, only);
    return { text: `_x => ${result.startsWith("{") ? `(${result})` : result}`, binds: Binds.Choice };
  }
  const isExact = !exitsEarly(block) && block.body.length > 0 && endsExactly(writer, block, Ending.Body);
  if (!isExact) return postfix(writeCode(writer, block));
  return { text: `_x => ${writeBlock(writer, block, { ending: Ending.Body })}`, binds: Binds.Choice };
}

function parametersOf(writer: Writer, { body }: Code): Pattern | undefined {
  const pattern = body.length > 1 ? patternOf(writer, body[0]) : undefined;
  return pattern && pattern.source === undefined && !readsVariables(pattern) ? pattern : undefined;
}

/** Whether an `exitWith` may leave the block, or one of those that end it. */
function exitsEarly({ body }: Code): boolean {
  const blocks = (node: Statement): Code[] =>
    node.kind === "code" ? [node] : childrenOf(node).flatMap(blocks);
  const last = body.at(-1);
  return (
    body.some((each) => controlOf(each)?.kind === "exit") ||
    (last !== undefined && controlOf(last) !== undefined && blocks(last).some(exitsEarly))
  );
}

/** A `func` takes such a local for that of the code round it. SQF looks it up wherever the code runs. */
function readsOuterLocals(block: Code): boolean {
  const own = new Set<string>();
  for (const node of nodesIn(block)) {
    // Names in strings are those of `params`, `private` and `for`.
    if (node.kind === "string") own.add(node.value.toLowerCase());
    if (node.kind === "assignment" && node.isPrivate) own.add(node.target.word.key);
    if (
      node.kind === "variable" &&
      node.word.isLocal &&
      !own.has(node.word.key) &&
      !SET_BY_THE_GAME.test(node.word.key)
    )
      return true;
  }
  return false;
}
