import type { CodeContext } from "../../game/library/callbacks";
import { typesAfterTest } from "../../game/types/narrowing";
import { ANY, BOOL, CODE, NOTHING, type TypeSet } from "../../game/types/type-set";
import type { Binary, Code, Expression, Unary } from "../syntax/tree";
import { walkCount, walkIndex } from "./arrays";
import { declare, testDefined, testType, walkNames } from "./bindings";
import { walkCase, walkExitWith, walkLazy, walkThen } from "./branches";
import { walkCall, walkExecVm, walkRemote, walkSpawn } from "./call-sites";
import { walkChange } from "./elements";
import { callsOutOfSight, isLoopHead, walkEach, walkLoop, walkWaitUntil } from "./loops";
import { walkParam, walkParams } from "./params";
import { Run } from "./runs";
import { keyOf } from "./shapes";
import { noteWait } from "./waiting";
import type { Walker } from "./walker";

/** Walks the right operand, applies the command and gives the result. `left` is 0 for a unary use. */
type Step<Use> = (walker: Walker, use: Use, left: TypeSet) => TypeSet;

/** How to walk a command that runs code, binds names or jumps. */
export interface Flow {
  readonly nular?: (walker: Walker) => void;
  readonly unary?: Step<Unary>;
  readonly binary?: Step<Binary>;
  /** Whether `binary` walks this left operand itself, since it holds code that runs in the loop. */
  readonly defersLeft?: (left: Expression) => boolean;
}

export function flowOf(key: string): Flow {
  switch (key) {
    case "then":
      return { binary: walkThen };
    case "exitwith":
      return { binary: runsCode(walkExitWith) };
    case "do":
      return { binary: walkDo, defersLeft: isLoopHead };
    case ":":
    case "default":
      return eitherArity(runsCode(walkCase));
    case "&&":
    case "||":
    case "and":
    case "or":
      return { binary: walkLazy };
    case "call":
      return eitherArity(walkCall);
    case "spawn":
      return eitherArity(walkSpawn);
    case "execvm":
      return { binary: walkExecVm };
    case "cansuspend":
      return { nular: ({ variables }) => void (variables.scope.run.isGuarded = true) };
    case "set":
    case "pushback":
    case "pushbackunique":
    case "append":
    case "insert":
    case "resize":
    case "deleteat":
    case "deleterange":
    case "reverse":
    case "sort":
      return eitherArity(walkChange);
    case "param":
      return eitherArity(walkParam);
    case "remoteexec":
    case "remoteexeccall":
      return eitherArity(walkRemote);
    case "try":
    case "collect3denhistory":
    case "ignore3denhistory":
      return eitherArity(runsCode(walkBlock));
    case "catch":
      return { binary: runsCode(walkCatch) };
    case "foreach":
    case "foreachreversed":
    case "foreachmember":
    case "foreachmemberagent":
    case "foreachmemberteam":
      return { binary: walkEach, defersLeft: isCode };
    case "count":
      return { unary: walkCount, binary: walkEach, defersLeft: isCode };
    case "select":
    case "#":
      return { binary: walkIndex };
    case "apply":
    case "findif":
      return { binary: walkEach };
    case "waituntil":
      return { unary: runsCode(walkWaitUntil) };
    case "private":
    case "import":
      return { unary: walkNames };
    case "params":
      return eitherArity(walkParams);
    case "isnil":
      return { unary: walkIsNil };
    case "tostring":
    case "str":
      return { unary: walkCodeAsText };
    case "scopename":
      return { unary: walkScopeName };
    case "break":
    case "continue":
      return { nular: jump };
    case "breakout":
    case "breakto":
    case "breakwith":
    case "continuewith":
    case "throw":
      return eitherArity(walkJump);
    case "sleep":
    case "uisleep":
    case "setvariable":
    case "createdialog":
    case "createdisplay":
      return eitherArity(walkPause);
    default: {
      const tested = typesAfterTest(key);
      return tested === undefined ? {} : eitherArity(testsType(tested));
    }
  }
}

function isCode(node: Expression): boolean {
  return node.kind === "code";
}

function eitherArity(step: Step<Unary | Binary>): Flow {
  return { unary: step, binary: step };
}

/** For a command that runs its right operand. `run` is used when that is written as a block. */
function runsCode(run: (walker: Walker, code: Code, use: Unary | Binary) => TypeSet): Step<Unary | Binary> {
  return (walker, use, left) => {
    if (use.right.kind !== "code") {
      const result = walker.plain(use, left);
      callsOutOfSight(walker, use.right);
      walker.variables.scope.exitTypes |= use.command.key === "try" ? 0 : ANY;
      return result === NOTHING ? ANY : result;
    }
    const types = run(walker, use.right, use);
    const result = walker.apply(use, left, CODE);
    return types || result;
  };
}

function walkBlock(walker: Walker, code: Code): TypeSet {
  walker.block(code, "block");
  return 0;
}

function walkDo(walker: Walker, use: Binary, leftTypes: TypeSet): TypeSet {
  const { left, right } = use;
  const key = keyOf(left);
  if (key !== "switch" && key !== "with") return walkLoop(walker, use, leftTypes);
  const { variables } = walker;
  if (right.kind !== "code") {
    const result = walker.plain(use, leftTypes);
    callsOutOfSight(walker, right);
    return result;
  }
  if (key === "switch") return walkSwitch(walker, use, leftTypes, right);
  // `with` makes the same global names mean other variables.
  variables.pausedAt = variables.tick();
  const types = walker.block(right, "block");
  variables.pausedAt = variables.tick();
  walker.apply(use, leftTypes, CODE);
  return types;
}

function walkSwitch(walker: Walker, use: Binary, left: TypeSet, code: Code): TypeSet {
  const scope = walker.variables.open("switch");
  walker.statements(code);
  const hasJumped = walker.variables.jumpedAt > scope.openedAt;
  walker.close();
  walker.apply(use, left, CODE);
  let types = scope.exitTypes;
  let hasDefault = false;
  for (let index = 0; index < code.body.length; index++) {
    const key = keyOf(code.body[index]);
    if (key === "default") hasDefault = true;
    else if (key !== ":" && key !== "case") types = ANY;
  }
  return hasJumped ? ANY : types | (hasDefault ? 0 : BOOL);
}

function walkCatch(walker: Walker, code: Code): TypeSet {
  walker.variables.open("branch");
  declare(walker, walker.analysis.options.commands.word("_exception"), code, "given");
  walker.statements(code);
  walker.close();
  return ANY;
}

const IN_IS_NIL: CodeContext = { what: "the block of `isNil`", way: "inline", isUnscheduled: true };

function walkIsNil(walker: Walker, use: Unary): TypeSet {
  const { right } = use;
  if (right.kind !== "code") {
    const result = walker.plain(use, 0);
    if (right.kind === "string") testDefined(walker, right);
    else callsOutOfSight(walker, use);
    return result;
  }
  const only = right.body.length === 1 ? right.body[0] : undefined;
  if (only?.kind === "variable") testDefined(walker, { ...only, kind: "string", value: only.word.name });
  if (only?.kind === "variable" && !only.word.isLocal) walker.analysis.strings.push(only.word.name);
  const run = (walker.variables.open("block").run = new Run());
  walker.statements(right);
  walker.close();
  walker.analysis.handed.push({ run, context: IN_IS_NIL, at: right, isWrittenHere: true });
  return walker.apply(use, 0, CODE);
}

function testsType(tested: TypeSet): Step<Unary | Binary> {
  return (walker, use, left) => {
    const result = walker.plain(use, left);
    testType(walker, use.right, tested);
    if (use.kind === "binary") testType(walker, use.left, tested);
    return result;
  };
}

function walkCodeAsText(walker: Walker, use: Unary): TypeSet {
  const result = walker.plain(use, 0);
  if (use.right.kind === "code") walker.handOver(use.right);
  return result;
}

function walkScopeName(walker: Walker, use: Unary): TypeSet {
  const result = walker.plain(use, 0);
  const name = use.right.kind === "string" ? use.right.value.toLowerCase() : "";
  walker.variables.scope.name = name;
  walker.analysis.scopeNames.add(name);
  return result;
}

function jump({ variables }: Walker): void {
  variables.jumpedAt = variables.tick();
}

function walkJump(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  walker.plain(use, left);
  jump(walker);
  return ANY;
}

function walkPause(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const result = walker.plain(use, left);
  walker.variables.pausedAt = walker.variables.tick();
  if (use.command.key === "sleep" || use.command.key === "uisleep") noteWait(walker.variables.scope, use);
  return result;
}
