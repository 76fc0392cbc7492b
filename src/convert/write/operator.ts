import { hasNoEffect } from "../../sqf/syntax/effects";
import type { Binary, Expression, Unary } from "../../sqf/syntax/tree";
import { onlyExpression } from "../read/control";
import { LOGIC } from "./booleans";
import { write, writeOperand } from "./expression";
import { writeCode } from "./function";
import { writeInner } from "./loops";
import { typeSampled, typesSampled } from "./pattern";
import { Binds, type Phrase, type Writer } from "./writer";

/** By the command's name in lower case. */
const OPERATORS = new Map<string, readonly [string, Binds]>([
  ["isequalto", ["===", Binds.Equality]],
  ["isnotequalto", ["!==", Binds.Equality]],
  ["mod", ["%", Binds.Product]],
  ...(
    [
      ["== !=", Binds.Equality],
      ["< > <= >=", Binds.Comparison],
      [">>", Binds.ConfigPath],
      ["+ -", Binds.Sum],
      ["* / %", Binds.Product],
      ["^", Binds.Power],
    ] as const
  ).flatMap(([signs, binds]) => signs.split(" ").map((sign) => [sign, [sign, binds]] as const)),
]);

export function asSign(writer: Writer, { command: { key }, right }: Unary): Phrase | undefined {
  if (key !== "not" && key !== "!" && key !== "-" && key !== "+") return undefined;
  const operand = writeOperand(writer, right, Binds.Unary);
  return {
    text: `${key === "not" ? "!" : key}${/^[-+]/.test(operand) ? `(${operand})` : operand}`,
    binds: Binds.Unary,
  };
}

export function asOperator(writer: Writer, node: Binary): Phrase | undefined {
  const { command, left, right } = node;
  const logic = LOGIC.get(command.key);
  if (logic !== undefined) return asLogic(writer, node, logic);
  const [sign, binds] = OPERATORS.get(command.key) ?? [];
  if (sign === undefined || binds === undefined)
    return writer.isIdiomatic ? asTypeTest(writer, node) : undefined;
  if (sign.length === 3 && !writer.isIdiomatic) return undefined;
  const isArithmetic = binds >= Binds.Sum;
  // Brackets that an author put into a formula are there to be read.
  const least = (side: Expression, usual: Binds): Binds =>
    isArithmetic && side.keepsBrackets && side.kind === "binary"
      ? Binds.Unary
      : binds <= Binds.Comparison
        ? Binds.ConfigPath
        : usual;
  const first = writeOperand(writer, left, least(left, binds));
  return joined(
    first,
    lineBreakIn(writer, node),
    sign,
    writeOperand(writer, right, least(right, binds + 1)),
    binds,
  );
}

/** ASL's `&&` puts its right side into braces. A right side without them is given to the command instead, unless they do no harm. */
function asLogic(writer: Writer, node: Binary, sign: string): Phrase | undefined {
  const { left, right } = node;
  const isEager = right.kind !== "code";
  if (isEager && !(writer.isIdiomatic && hasNoEffect(right) && writer.booleans.isNoCode(right)))
    return undefined;
  const binds = sign === "&&" ? Binds.And : Binds.Or;
  const first = writeOperand(writer, left, isLogic(left, sign) ? binds : Binds.Equality);
  const gap = lineBreakIn(writer, node);
  const only = writer.isIdiomatic ? onlyExpression(right) : undefined;
  if (only !== undefined && only.kind !== "code") {
    const inside = writer.comments.between(right.start, only.start);
    const second = writeInner(writer, only, Binds.Equality);
    return joined(
      first,
      gap === " " && inside.includes("\n") ? inside : inside.trim() ? gap + inside : gap,
      sign,
      second,
      binds,
    );
  }
  return joined(
    first,
    gap,
    sign,
    isEager ? write(writer, right, Binds.Equality) : writeCode(writer, right),
    binds,
  );
}

function isLogic(node: Expression, sign: string): boolean {
  return node.kind === "binary" && LOGIC.get(node.command.key) === sign;
}

/** `value is String` */
function asTypeTest(writer: Writer, { command: { key }, left, right }: Binary): Phrase | undefined {
  const several = key === "isequaltypeany" ? typesSampled(right) : undefined;
  const type =
    key === "isequaltype"
      ? typeSampled(right)
      : several && several.length > 1
        ? several.join(" | ")
        : undefined;
  return type === undefined
    ? undefined
    : { text: `${writeOperand(writer, left, Binds.ConfigPath)} is ${type}`, binds: Binds.TypeTest };
}

function lineBreakIn(writer: Writer, { left, right }: Binary): string {
  return writer.comments.between(left.end, right.start) || " ";
}

function joined(left: string, gap: string, sign: string, right: string, binds: Binds): Phrase {
  return { text: `${left}${gap}${sign} ${right}`, binds };
}
