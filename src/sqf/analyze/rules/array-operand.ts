import { isNewer } from "../../../game/commands/command";
import { arraySyntaxesOf, type ArraySyntax, type OperandShape } from "../../../game/commands/operands";
import type { Slot } from "../../../game/types/notation";
import { accepts, describeType } from "../../../game/types/type-relations";
import { ANY, ARRAY, NOTHING } from "../../../game/types/type-set";
import type { ValueType } from "../../../game/types/value-type";
import { counted } from "../../../source/wording";
import type { Binary, Expression, Unary } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { parameterIn } from "../arguments";
import type { Rule } from "../rule";
import { newerCommand } from "./newer-command";

/** Why an operand does not have one syntax's shape. */
interface Misfit {
  readonly at: Expression;
  readonly shape: OperandShape;
  /** What follows the command's name in the message. */
  readonly text: string;
  /** How many elements do fit, to choose the syntax that was meant. */
  readonly closeness: number;
}

export const arrayOperand: Rule = {
  code: "array-operand",
  severity: "warning",
  advisory: true,
  summary: "The array that a command is given has the wrong number, order or types of elements",
  explanation:
    "Many commands take their values as one array, in a fixed order. The game refuses most other arrays, and " +
    "the command does nothing. The shapes come from the wiki, which has slips, so this is a warning.",
  example: {
    language: "sqf",
    wrong: 'createMarker [getPos player, "start"];',
    right: 'createMarker ["start", getPos player];',
  },
  isAbout: (key) => arraySyntaxesOf(key).length > 0,

  command(use, analysis, left, right) {
    if (use.kind !== "nular" && (left === ARRAY || right === ARRAY)) checkArrayOperands(use, analysis);
  },
};

export function checkArrayOperands(use: Unary | Binary, analysis: Analysis): void {
  const { values } = analysis;
  const left = use.kind === "binary" ? use.left : undefined;
  const mayTake = (shape: OperandShape | undefined, node: Expression | undefined): boolean =>
    shape === undefined || node === undefined
      ? shape === node
      : (shape.type.types & values.typesOf(node)) !== 0;
  const syntaxes = arraySyntaxesOf(use.command.key).filter(
    (each) => mayTake(each.left, left) && mayTake(each.right, use.right),
  );
  let best: Misfit | undefined;
  const fitting: ArraySyntax[] = [];
  for (const syntax of syntaxes) {
    const misfit =
      misfitOf(syntax.right, use.right, analysis) ??
      (left && syntax.left && misfitOf(syntax.left, left, analysis));
    if (misfit === undefined) fitting.push(syntax);
    else if (best === undefined || misfit.closeness > best.closeness) best = misfit;
  }
  if (fitting.length > 0) return noteFit(use, fitting, syntaxes.length === 1, analysis);
  if (best === undefined) return;
  const { slots } = best.shape;
  const isWritten = best.at.kind === "array" && (best.at === left || best.at === use.right);
  analysis.reportInferred(
    arrayOperand,
    best.at,
    isWritten ? [] : best.at.kind === "array" ? best.at.items : [best.at],
    {
      message: `\`${use.command.name}\` ${best.text}`,
      notes: slots && [`it takes [${slots.map(describeSlot).join(", ")}]`],
    },
  );
}

function misfitOf(shape: OperandShape, node: Expression, analysis: Analysis): Misfit | undefined {
  const { values } = analysis;
  const { slots, type } = shape;
  const items = node.kind === "array" ? node.items : undefined;
  if ((slots === undefined && type.detail === undefined) || (items && analysis.mayHoldMacro(items)))
    return undefined;
  if (slots !== undefined && items !== undefined && fitsAtSight(slots, items, analysis)) return undefined;
  const found = values.detailOf(node);
  if (slots === undefined) {
    if (found === undefined || takes(type, found)) return undefined;
    return {
      at: node,
      shape,
      closeness: 0,
      text: `needs ${describeType(type)}, but this is ${describeType(found)}`,
    };
  }
  const detail = found?.detail;
  const elements = detail?.kind === "tuple" ? detail.elements : items?.map((item) => values.of(item));
  if (elements === undefined) {
    const [first] = slots;
    if (detail?.kind !== "list" || first.optional || takes(first.type, detail.element)) return undefined;
    return {
      at: node,
      shape,
      closeness: 0,
      text: `needs ${describeType(first.type)} for \`${first.name}\`, but this array holds ${describeType(detail.element)}`,
    };
  }
  const fits = slots.slice(0, elements.length).map((slot, index) => takes(slot.type, elements[index]));
  const least = slots.filter(({ optional }) => !optional).length;
  const hasSize = elements.length >= least && elements.length <= slots.length;
  const wrong = fits.indexOf(false);
  if (wrong < 0 && hasSize) return undefined;
  const closeness = fits.filter(Boolean).length + (hasSize ? slots.length : 0);
  if (wrong >= 0) {
    const { name, type: wanted } = slots[wrong];
    const text = `needs ${describeType(wanted)} as element ${wrong + 1}, \`${name}\`, but is given ${describeType((wanted.types & ARRAY) === 0 ? { types: elements[wrong].types } : elements[wrong])}`;
    return { at: items?.[wrong] ?? node, shape, closeness, text };
  }
  const size = least === slots.length ? counted(least, "element") : `${least} to ${slots.length} elements`;
  return { at: node, shape, closeness, text: `takes ${size}, but is given ${elements.length}` };
}

/** Nearly every array fits, which can be seen without working out the type of the whole. */
function fitsAtSight(slots: readonly Slot[], items: readonly Expression[], { values }: Analysis): boolean {
  if (items.length > slots.length || slots[items.length]?.optional === false) return false;
  for (let index = 0; index < items.length; index++) {
    const { type } = slots[index];
    if (
      type.detail === undefined
        ? (type.types & values.typesOf(items[index])) === 0
        : !takes(type, values.of(items[index]))
    )
      return false;
  }
  return true;
}

/** Nil stands for an element that is left out. */
function takes(wanted: ValueType, found: ValueType): boolean {
  return (found.types & NOTHING) !== 0 || accepts(wanted, found);
}

function noteFit(
  use: Unary | Binary,
  fitting: readonly ArraySyntax[],
  isOnly: boolean,
  analysis: Analysis,
): void {
  if (use.right.kind !== "array") return;
  const { items } = use.right;
  const { name } = use.command;
  const { slots } = fitting[0].right;
  if (isOnly && slots !== undefined)
    items.forEach((item, index) => parameterIn(analysis, item, slots[index]?.type.types ?? ANY, name));
  const { gameVersion } = analysis.options;
  if (gameVersion === undefined || isNewer(use.command.since, gameVersion)) return;
  const needs = fitting.map(({ since, right }) =>
    [since, ...(right.slots ?? []).slice(0, items.length).map((slot) => slot.since)].findLast((each) =>
      isNewer(each, gameVersion),
    ),
  );
  if (needs.includes(undefined)) return;
  analysis.report(newerCommand, use.right, {
    advisory: true,
    message: `\`${name}\` with an array of ${counted(items.length, "element")} needs Arma 3 ${needs[0]}, but the game version is ${gameVersion}`,
    help: `do without it, or raise the game version to ${needs[0]}`,
  });
}

function describeSlot({ name, type, optional }: Slot): string {
  return `${name}${optional ? "?" : ""}${type.types === ANY ? "" : `: ${describeType(type)}`}`;
}
