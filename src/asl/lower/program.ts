import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import type { LibraryEntry } from "../check/library";
import { isFiller } from "../model/flow";
import type { Block, Directive, Statement } from "../syntax/ast";
import { conditionalOf, unpairedConditionals } from "../syntax/conditionals";
import { lowerStatements } from "./block";
import { lowerDefinition } from "./class";
import { lowerFunction, signatureComment } from "./function";
import { inNamedScope, RETURN_SCOPE } from "./jumps";
import { Ending, type Lowering } from "./lowering";

/** The file's own script, without its library functions. Nothing, if they are all that it has. */
export function lowerScript(
  to: Lowering,
  program: Block,
  library: readonly LibraryEntry[],
): sqf.Code | undefined {
  const moved = new Set<Statement>(library.map(({ node }) => node));
  // What a moved function's directives define still holds for the code after it.
  const statements =
    moved.size === 0
      ? program.statements
      : program.statements.flatMap((each) => (moved.has(each) ? directivesIn(to, each) : each));
  const isLibrary =
    moved.size > 0 || (to.checked.options.functions && statements.some(({ kind }) => kind === "enum"));
  if (isLibrary && statements.every(isFiller)) return undefined;
  const yieldsValue = to.checked.topLevel.returns.some(({ value }) => value !== undefined);
  const body = lowerStatements(to, { statements }, yieldsValue ? Ending.Result : Ending.Script);
  if (!to.frame.breaksOut) return to.make.code(program, body);
  // The scope's name goes after the opening directives, which need their lines to themselves.
  const firstCode = body.findIndex(({ kind }) => kind !== "directive");
  const opening = body.slice(0, firstCode) as Directive[];
  const at = unpairedConditionals(opening).at(0);
  const split = at === undefined ? firstCode : opening.indexOf(at as Directive);
  const rest = body.slice(split);
  const start = at === undefined ? rest[0].start : (opening[split - 1]?.end ?? 0);
  return to.make.code(
    program,
    body.slice(0, split).concat(inNamedScope(to, RETURN_SCOPE, { start, end: program.end }, rest)),
  );
}

/** A library function's file: its body, inside the directives that it needs. */
export function lowerLibraryFunction(to: Lowering, { node }: LibraryEntry): sqf.Code {
  const { directives, functions, macros } = to.checked;
  const before = directives.filter(({ end }) => end <= node.start);
  const open = unpairedConditionals(before).filter((each) => conditionalOf(each) === "open").length;
  const needsThem =
    open > 0 ||
    macros.lacksHeader ||
    functions.get(node.value)?.usesMacros ||
    directivesIn(to, node).length > 0;
  const closing = Array.from({ length: open }, (): Directive => ({
    kind: "directive",
    start: node.end,
    end: node.end,
    text: "#endif",
  }));
  const { body } = node.kind === "class" ? lowerDefinition(to, node) : lowerFunction(to, node.value);
  return to.make.code(node, [
    ...(needsThem ? before : []),
    ...(node.kind === "class" ? [] : signatureComment(to, node)),
    ...body,
    ...closing,
  ]);
}

function directivesIn(to: Lowering, { start, end }: Range): Directive[] {
  return to.checked.directives.filter((directive) => directive.start >= start && directive.end <= end);
}
