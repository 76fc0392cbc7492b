// What a syntax error or an unknown macro has made unreadable.
import { ANY, type TypeSet } from "../../game/types/type-set";
import type { Invalid, Statement, Variable } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { isExpression } from "./shapes";
import type { Walker } from "./walker";

/** Drops what the node may have changed: after a macro that is only a value, just the locals that it names. */
export function skipUnread(analysis: Analysis, node: Statement, isStatement: boolean): TypeSet {
  const { isDamaged, unknownMacros, options, variables } = analysis;
  const mayDoAnything =
    isDamaged || options.asReleased || unknownMacros.note(analysis.textOf(node), node, isStatement);
  analysis.isPartial = analysis.hasSkippedCode = true;
  variables.forget(({ word }) => mayDoAnything || unknownMacros.mentions(word.key));
  return ANY;
}

/** The value of `GVAR(name) = value` can still be read. */
export function walkUnreadStatement(walker: Walker, node: Invalid): TypeSet {
  const { analysis } = walker;
  const [target, value] = node.parts;
  const isAssignment =
    node.parts.length === 2 && /^\s*=/.test(analysis.textOf({ start: target.end, end: value.start }));
  if (!isAssignment || analysis.isDamaged || !isExpression(value)) return skipUnread(analysis, node, true);
  walker.expression(value);
  return skipUnread(analysis, target, false);
}

/** A name in capitals that stands as a statement is most likely a macro. */
export function noteBareMacro(analysis: Analysis, node: Variable): void {
  if (analysis.mayHoldMacro([node])) analysis.unknownMacros.note(node.word.name, node, true);
}
