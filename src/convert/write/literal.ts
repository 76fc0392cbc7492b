import { holdsSqf } from "../../sqf/syntax/children";
import type { ArrayLiteral, Expression, StringLiteral } from "../../sqf/syntax/tree";
import { write } from "./expression";
import type { Writer } from "./writer";

/** In ASL's double quotes, a backslash before a quote keeps it from ending the string. */
const READS_AS_ESCAPE = /\\("|$)/;

export function writeString(writer: Writer, node: StringLiteral): string {
  const text = writer.textOf(node);
  return text[0] === '"' && READS_AS_ESCAPE.test(node.value) ? `'${node.value.replaceAll("'", "''")}'` : text;
}

/** ASL wants a digit after a point. */
export function writeNumber(text: string): string {
  return text.includes(".") ? text.replace(/\.(?!\d)/, "") : text;
}

/** An array's elements, with the comments and line ends among them. */
export function writeItems(
  writer: Writer,
  { start, end, items }: ArrayLiteral,
  writeOne: (item: Expression, index: number) => string = (item) => write(writer, item),
): string {
  const pieces: string[] = [];
  let at = start + 1;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const gap = writer.comments.between(at, item.start);
    pieces.push((index === 0 ? gap : `,${gap || " "}`) + writeOne(item, index));
    at = item.end;
  }
  return pieces.join("") + writer.comments.between(at, end - 1);
}

/** `$"…{a}…"` for a `format` that uses each value once, in order. */
export function asTemplate(writer: Writer, list: Expression): string | undefined {
  const [text, ...values] = list.kind === "array" ? list.items : [];
  if (text?.kind !== "string" || values.length === 0 || READS_AS_ESCAPE.test(text.value)) return undefined;
  const [first, ...rest] = text.value.split("%");
  const isInOrder =
    rest.length === values.length &&
    rest.every((piece, index) => /^\d+/.exec(piece)?.[0] === String(index + 1));
  const isHardToRead = (value: Expression): boolean =>
    holdsSqf(value, ({ kind }) => kind === "code" || kind === "string" || kind === "invalid");
  if (
    !isInOrder ||
    values.some(isHardToRead) ||
    writer.textOf(list).includes("\n") ||
    writer.comments.anyBetween(list.start, list.end)
  )
    return undefined;
  const escaped = (piece: string): string => piece.replace(/["{}]/g, "$&$&");
  const holes = rest.map(
    (piece, index) => `{${write(writer, values[index])}}${escaped(piece.replace(/^\d+/, ""))}`,
  );
  return `$"${escaped(first)}${holes.join("")}"`;
}

/** `{ "a": 1 }` for `createHashMapFromArray` with its pairs written out. */
export function asHashMap(writer: Writer, list: Expression): string | undefined {
  const isPair = (item: Expression): boolean =>
    item.kind === "array" &&
    item.items.length === 2 &&
    (item.items[0].kind === "string" || item.items[0].kind === "number");
  if (list.kind !== "array" || list.items.length === 0 || !list.items.every(isPair)) return undefined;
  const writeEntry = (pair: Expression): string =>
    (pair as ArrayLiteral).items.map((part) => write(writer, part)).join(": ");
  return `{${writeItems(writer, list, writeEntry)}}`;
}
