import { correctedTable } from "./corrected";
import { listedSyntaxes, type Listed, type ListedSyntax } from "./listing";
import { slotNotation, typeNotation, unionNotation } from "./type-names";
import { commandPages, versionOf, type WikiOperand, type WikiSyntax } from "./wiki-pages";

/** Commands of older games' editors and of the game's own tools, whose pages nobody has tried. */
const UNTRIED_GROUPS = /^(Editor Control|Broken Commands|Diagnostic|RotorLib|Teams|Leaderboards)$/;

/** `data/operands.tsv`: every syntax of each command that takes an array of known shape. */
export function operandsTable(wiki: string, listing: string): string {
  const rows = commandPages(wiki).flatMap(({ name, groups, syntax }) => {
    if (groups.some((group) => UNTRIED_GROUPS.test(group))) return [];
    const listed = listedSyntaxes(listing, name);
    const own = syntax.filter(({ right }) => right !== undefined).map((each) => columnsOf(each, listed));
    return own.flat().some((operand) => operand.includes("[")) ? own.map((row) => [name, ...row]) : [];
  });
  return correctedTable("operands", ["name", "left", "right", "since"], rows);
}

function columnsOf(syntax: WikiSyntax, listed: readonly ListedSyntax[]): string[] {
  const isLike = (operand: WikiOperand | undefined, other: Listed | undefined): boolean =>
    (operand === undefined) === (other === undefined) &&
    Array.isArray(operand) === (other?.items !== undefined);
  const alike = listed.filter(({ left, right }) => isLike(syntax.left, left) && isLike(syntax.right, right));
  const operands = (["left", "right"] as const).map((side) =>
    operandNotation(
      syntax[side],
      syntax,
      alike.flatMap((each) => each[side] ?? []),
    ),
  );
  return [...operands, versionOf(syntax)];
}

function operandNotation(
  operand: WikiOperand | undefined,
  syntax: WikiSyntax,
  listed: readonly Listed[],
): string {
  if (operand === undefined) return "";
  if (typeof operand === "string") return typeOf(operand, syntax, listed);
  if (operand.flat().some((name) => String(name).includes("..."))) return "ARRAY";
  let optional = false;
  const slots = operand.map((name, index) => {
    const items = listed.flatMap((each) => each.items?.at(index) ?? []);
    const parameter = syntax.params.find((each) => each.name === name);
    const since = parameter === undefined ? "" : versionOf(parameter);
    optional ||= parameter?.optional === true || since !== "" || items.some((item) => item.optional);
    return typeof name === "string"
      ? slotNotation(name, typeOf(name, syntax, items), optional, since)
      : slotNotation("values", "ARRAY", optional);
  });
  return `[${slots.join("; ")}]`;
}

/** The wiki's data calls a parameter of several types unknown. */
function typeOf(name: string, { params }: WikiSyntax, listed: readonly Listed[]): string {
  const written = params.find((each) => each.name === name)?.type ?? "Unknown";
  const older = unionNotation(listed.map(({ type }) => type));
  if (written === "Unknown") return older;
  return written === "ArrayUnknown" && /^\w+\[\]$/.test(older) ? older : typeNotation(written);
}
