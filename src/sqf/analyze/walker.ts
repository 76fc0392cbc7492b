import type { Form } from "../../game/commands/command";
import { resultOf } from "../../game/commands/overload";
import { ANY, ARRAY, CODE, NOTHING, SCALAR, STRING, type TypeSet } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import type { ArrayLiteral, Binary, Code, CommandUse, Expression, Nular, Unary } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { noteOperands } from "./arguments";
import { assign, read } from "./bindings";
import { isAbout, type Dispatch, type Plan } from "./dispatch";
import { refinedResult } from "./elements";
import { argumentsIn, expectHandedCode, settleHandedCode } from "./handed-code";
import { ASSIGNMENT, type User } from "./rule";
import type { Frame, ScopeKind } from "./scope";
import { isExpression } from "./shapes";
import { noteBareMacro, skipUnread, walkUnreadStatement } from "./unreadable";
import type { Variables } from "./variables";

/** The nesting that the call stack is sure to hold. */
const DEEPEST = 400;

/** Visits each node once, in the order in which the game runs them, and gives each its types. */
export class Walker {
  readonly variables: Variables;
  private readonly observe: Analysis["options"]["observe"];
  /** The binary commands whose left operand is being walked. A long sum would overflow the call stack. */
  private readonly waiting: Binary[] = [];
  /** The block that `spawn` is about to start. */
  spawned: Code | undefined;
  private depth = 0;
  private readonly postponed: Expression[] = [];

  constructor(
    readonly analysis: Analysis,
    readonly dispatch: Dispatch,
  ) {
    this.variables = analysis.variables;
    this.observe = analysis.options.observe;
  }

  file(tree: Code): void {
    const { context } = this.analysis.options;
    const { scope } = this.variables;
    const { frame } = scope;
    if (context !== undefined) {
      scope.arguments = argumentsIn(context);
      frame.given = context.given ?? [];
      frame.isCondition = context.isCondition ?? false;
      this.analysis.handed.push({ run: frame.run, frame, context, at: tree, isWrittenHere: true });
    }
    frame.result = this.statements(tree);
    this.close();
    for (const node of this.postponed) {
      this.variables.open("function");
      this.expression(node);
      this.close();
    }
  }

  /** Runs a block in a scope of its own. */
  block(code: Code, kind: ScopeKind): TypeSet {
    this.variables.open(kind);
    const types = this.statements(code);
    this.close();
    return types;
  }

  /** Runs a block in the current scope, and gives the types of its value. */
  statements(code: Code): TypeSet {
    const { analysis, variables } = this;
    const { body } = code;
    const rules = this.dispatch.statement;
    let types = ANY;
    for (let index = 0; index < body.length; index++) {
      const node = body[index];
      if (node.kind === "assignment") {
        assign(this, node, this.operand(node.value, node));
        types = ASSIGNMENT;
      } else if (isExpression(node)) {
        types = node.kind === "invalid" ? walkUnreadStatement(this, node) : this.expression(node);
        if (node.kind === "variable") noteBareMacro(analysis, node);
        const next = index + 1 < body.length ? body[index + 1] : undefined;
        for (let at = 0; at < rules.length; at++) rules[at].statement(node, types, next, analysis);
      }
    }
    const { scope } = variables;
    if (scope.isCaptured)
      for (const rule of this.dispatch.capturedBlockEnded) rule.capturedBlockEnded(code, analysis);
    return variables.jumpedAt > scope.openedAt ? ANY : types | scope.exitTypes;
  }

  close(): void {
    const { locals, scope } = this.variables;
    for (let index = scope.firstLocal; index < locals.length; index++) {
      const local = locals[index];
      if (local.readAt === 0 && local.binding !== "given") this.analysis.unreadLocals.push(local);
    }
    this.variables.close();
  }

  /** Walks a node whose value `user` takes. */
  operand(node: Expression, user: User): TypeSet {
    const types = this.expression(node);
    if (types === NOTHING || types >= ASSIGNMENT) return this.noValue(node, types, user);
    this.analysis.values.record(node, types);
    return types;
  }

  /** Checks a use whose operands have been walked, and gives its result by the command table. */
  apply(use: Unary | Binary, left: TypeSet, right: TypeSet): TypeSet {
    const forms = use.kind === "unary" ? use.command.unary : use.command.binary;
    return this.resolve(use, this.dispatch.planFor(use.command), forms, left, right);
  }

  /** Walks the right operand and checks the use, as for a command that runs no code. */
  plain(use: Unary | Binary, left: TypeSet): TypeSet {
    return this.apply(use, left, this.operand(use.right, use));
  }

  expression(node: Expression): TypeSet {
    if (this.depth === DEEPEST) return this.postpone(node);
    this.depth++;
    let types = ANY;
    switch (node.kind) {
      case "variable":
        types = read(this, node);
        break;
      case "binary":
        types = this.chain(node);
        break;
      case "number":
        types = SCALAR;
        break;
      case "unary": {
        const plan = this.dispatch.planFor(node.command);
        if (plan.laterCode !== undefined) expectHandedCode(this, node, plan);
        if (plan.unary !== undefined) types = plan.unary(this, node, 0);
        else types = this.resolve(node, plan, node.command.unary, 0, this.operand(node.right, node));
        break;
      }
      case "string":
        if (MAY_NAME_SOMETHING.test(node.value)) this.analysis.strings.push(node.value);
        types = STRING;
        break;
      case "array":
        types = this.array(node);
        break;
      case "nular":
        types = this.nular(node);
        break;
      case "code":
        this.analysis.functions.set(node, this.functionValue(node, this.analysis.values.argumentsOf(node)));
        types = CODE;
        break;
      case "invalid":
        skipUnread(this.analysis, node, false);
        break;
    }
    this.depth--;
    this.observe?.(node, types & ANY || NOTHING);
    return types;
  }

  /** Keeps a node for a walk of its own, where the variables around it are unknown. */
  private postpone(node: Expression): TypeSet {
    this.postponed.push(node);
    this.analysis.isDamaged = true;
    skipUnread(this.analysis, node, false);
    return ANY;
  }

  private array(node: ArrayLiteral): TypeSet {
    const { items } = node;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const types = this.operand(item, node);
      if (item.kind === "code" || (item.kind === "variable" && types === CODE)) this.handOver(item);
    }
    return ARRAY;
  }

  handOver(node: Expression): void {
    const frame = this.analysis.functionOf(node);
    if (frame !== undefined) frame.isHandedOver = true;
  }

  private nular(node: Nular): TypeSet {
    const plan = this.dispatch.planFor(node.command);
    plan.nular?.(this);
    return this.resolve(node, plan, node.command.nular, 0, 0);
  }

  private chain(top: Binary): TypeSet {
    const { waiting, dispatch } = this;
    const floor = waiting.length;
    let node = top;
    let plan = dispatch.planFor(node.command);
    while (node.left.kind === "binary") {
      waiting.push(node);
      node = node.left;
      plan = dispatch.planFor(node.command);
    }
    if (plan.laterCode !== undefined) expectHandedCode(this, node, plan);
    let types = plan.defersLeft?.(node.left) ? CODE : this.operand(node.left, node);
    for (;;) {
      if (plan.binary !== undefined) types = plan.binary(this, node, types);
      else types = this.resolve(node, plan, node.command.binary, types, this.operand(node.right, node));
      if (waiting.length === floor) return types;
      this.observe?.(node, types & ANY || NOTHING);
      node = waiting.pop() as Binary;
      plan = dispatch.planFor(node.command);
      if (types === NOTHING || types >= ASSIGNMENT) types = this.noValue(node.left, types, node);
      else this.analysis.values.record(node.left, types);
      if (plan.laterCode !== undefined) expectHandedCode(this, node, plan);
    }
  }

  private resolve(
    use: CommandUse,
    plan: Plan,
    forms: readonly Form[],
    left: TypeSet,
    right: TypeSet,
  ): TypeSet {
    const result = resultOf(forms, left, right);
    if (result === 0 && use.kind !== "nular") return this.mismatch(use, left, right);
    const { rules } = plan;
    if (use.kind !== "nular") {
      if (plan.laterCode !== undefined) settleHandedCode(this, use);
      if (this.variables.scope.frame.arguments.parameters.length > 0)
        noteOperands(this.analysis, use, left, right);
    }
    for (let index = 0; index < rules.length; index++) rules[index].command(use, this.analysis, left, right);
    return plan.isRefined ? refinedResult(this, use, plan, result) : result;
  }

  private mismatch(use: Unary | Binary, left: TypeSet, right: TypeSet): TypeSet {
    const { key } = use.command;
    this.dispatch.mismatch.some(
      (rule) => isAbout(rule, key) && rule.mismatch(use, this.analysis, left, right),
    );
    return ANY;
  }

  private noValue(node: Expression, types: TypeSet, user: User): TypeSet {
    for (const rule of this.dispatch.noValue) rule.noValue(node, types, user, this.analysis);
    return ANY;
  }

  /** Code that is a value does not run here, so what happens in it says nothing about the code around it. */
  functionValue(code: Code, given: ValueType | undefined, isCondition = false): Frame {
    const { variables } = this;
    const { calledAt, calledComputedAt, pausedAt, jumpedAt } = variables;
    const scope = variables.open("function");
    const { frame } = scope;
    scope.arguments = given;
    frame.isCondition = isCondition;
    if (code === this.spawned) {
      scope.premise = scope.parent?.premise;
      frame.runsWithFile = frame.parent?.runsWithFile ?? false;
    }
    frame.result = this.statements(code);
    this.close();
    variables.calledAt = calledAt;
    variables.calledComputedAt = calledComputedAt;
    variables.pausedAt = pausedAt;
    variables.jumpedAt = jumpedAt;
    return frame;
  }
}

/** A local, a tagged global, an assignment or a script. */
const MAY_NAME_SOMETHING = /[_=]|\.sqf/i;
