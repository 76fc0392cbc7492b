/* Finds the fields that a constructor sets on every way through it. */
import type { CheckContext } from "../model/context";
import { blocksOf, isComplete, isFiller, isJump } from "../model/flow";
import { bindingOf } from "../model/meaning";
import type {
  ClassDeclaration,
  Expression,
  FunctionValue,
  MethodDeclaration,
  Statement,
} from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { replacesValue } from "../syntax/operators";

/** Nothing stands for a place that is never reached, where every field counts as set. */
type Fields = ReadonlySet<string> | undefined;

export function fieldsSetBy(
  context: CheckContext,
  owner: ClassDeclaration,
  { value }: MethodDeclaration,
): Fields {
  const lineage = context.declaredTypes.lineageOf(owner.name.text);
  const members = lineage.flatMap(({ node }) => (node?.kind === "class" ? node.members : []));
  const known = new Map<FunctionValue, Fields>();

  const ofFunction = (node: FunctionValue): Fields => {
    // A call that leads back to its function finds the empty set.
    if (!known.has(node)) {
      known.set(node, new Set());
      const returns: Fields[] = [];
      known.set(node, common([after(node.body.statements, new Set(), returns, []), ...returns]));
    }
    return known.get(node);
  };

  const after = (
    statements: readonly Statement[],
    before: Fields,
    returns: Fields[],
    breaks: Fields[],
  ): Fields => {
    const exits: Fields[] = [];
    let set = before;
    for (const statement of statements) {
      if (set === undefined) break;
      if (statement.kind === "exitwith") exits.push(after(statement.body.statements, set, returns, breaks));
      else if (!isJump(statement)) set = through(statement, set, returns, breaks);
      else {
        if (statement.kind === "return") returns.push(set);
        if (statement.kind === "break") breaks.push(set);
        set = undefined;
      }
    }
    return common([set, ...exits]);
  };

  const through = (
    statement: Statement,
    set: ReadonlySet<string>,
    returns: Fields[],
    outerBreaks: Fields[],
  ): Fields => {
    if (statement.kind === "assignment") {
      const target = withoutBrackets(statement.target);
      const isOwn = target.kind === "field" && isSelf(target.target) && replacesValue(statement.operator);
      return isOwn ? new Set([...set, target.name.text]) : set;
    }
    if (statement.kind === "evaluation") {
      const call = statement.expression;
      const method =
        call.kind === "method" && isSelf(call.receiver)
          ? members.find(({ name }) => name.text === call.method.text)
          : undefined;
      const added = method?.role === "method" ? ofFunction(method.value) : set;
      return added && new Set([...set, ...added]);
    }
    const { kind } = statement;
    const passesBreaks = kind === "if" || kind === "try" || kind === "with";
    const breaks = passesBreaks ? outerBreaks : [];
    const blocks = blocksOf(statement).filter(
      (block, index, all) =>
        kind !== "switch" || index === all.length - 1 || !block.statements.every(isFiller),
    );
    const ends = blocks.map((block) => after(block.statements, set, returns, breaks));
    const runsOne =
      kind === "if"
        ? statement.otherwise !== undefined
        : kind === "switch"
          ? isComplete(statement)
          : passesBreaks;
    return runsOne ? common(passesBreaks ? ends : [...ends, ...breaks]) : set;
  };

  return ofFunction(value);
}

function isSelf(value: Expression): boolean {
  return bindingOf(withoutBrackets(value))?.isSelf === true;
}

function common(ways: readonly Fields[]): Fields {
  const [first, ...others] = ways.filter((each) => each !== undefined);
  return first && new Set([...first].filter((name) => others.every((each) => each.has(name))));
}
