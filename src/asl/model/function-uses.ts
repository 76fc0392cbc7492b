/* Follows function values through variables, choices and parameters, to where they may run. */
import type { Range } from "../../source/file";
import { addTo } from "../../source/groups";
import type { Block, Expression, FunctionValue } from "../syntax/ast";
import { declaredBy, walk } from "../syntax/children";
import { withoutBrackets } from "../syntax/literals";
import { CheckContext, type Capture, type FunctionFacts } from "./context";
import { outcomesOf } from "./flow";
import { bindingOf, commandCallOf, functionOf, macroOf, type Binding, type CommandCall } from "./meaning";

/** What may become of a function value. These are bits. */
export const enum Fate {
  /** A variable or a parameter holds it, so it may be called from another scope. */
  Held = 1,
  /** It goes out of sight: into an array, to a caller, or to a function that is not known here. */
  Lost = 2,
  Handler = 4,
}

/** Either the value flows into a variable, or that is its whole fate. */
type Use = Binding | Fate | 0;

const KEEPS_ITS_OPERAND = new Set(["pushback", "pushbackunique", "set", "append", "setvariable", "throw"]);

const PASSES_LEFT_ON = new Set(["call", "param", "params", "breakout"]);

export function keepsItsOperand({ command }: CommandCall): boolean {
  return KEEPS_ITS_OPERAND.has(command.key);
}

/** Whether the command may hand an operand to other code, to a variable, or back as its result. */
function passesOn({ command }: CommandCall, side: "left" | "right"): boolean {
  return side === "left" ? PASSES_LEFT_ON.has(command.key) : command.key === "compilefinal";
}

export class FunctionUses {
  private uses: Map<Range, Use> | undefined;
  private readonly fates = new Map<Binding, number>();
  private capturesOf: Map<Binding, Capture[]> | undefined;

  constructor(
    private readonly context: CheckContext,
    private readonly program: Block,
  ) {}

  fateOf(value: Range): number {
    const use = (this.uses ??= this.findUses()).get(value) ?? Fate.Lost;
    return typeof use === "number" ? use : this.fateOfHolder(use);
  }

  /** Whether the game may run it as an event handler. */
  mayBeHandler(node: FunctionValue): boolean {
    const { handlers } = this.context;
    if (handlers.length === 0) return false;
    const fate = this.fateOf(node);
    const comesFromNowhere = (value: Expression): boolean =>
      value.kind === "index" ||
      value.kind === "field" ||
      value.kind === "call" ||
      value.kind === "method" ||
      (bindingOf(value)?.sources.some((source) => source.value?.kind !== "function") ?? false);
    return (
      (fate & Fate.Handler) !== 0 ||
      ((fate & Fate.Lost) !== 0 && handlers.flatMap(outcomesOf).some(comesFromNowhere))
    );
  }

  /** The places where other functions use a local. */
  capturesOfLocal(binding: Binding): readonly Capture[] {
    if (this.capturesOf === undefined) {
      this.capturesOf = new Map();
      for (const capture of this.context.captures) addTo(this.capturesOf, capture.binding, capture);
    }
    return this.capturesOf.get(binding) ?? [];
  }

  private fateOfHolder(holder: Binding): number {
    let fate = this.fates.get(holder);
    if (fate !== undefined) return fate;
    // A value that flows back into its holder finds this.
    this.fates.set(holder, (fate = Fate.Held));
    const given = new Set(holder.sources.map(({ name }) => name));
    for (const name of holder.references) if (!given.has(name)) fate |= this.fateOf(name);
    // It runs wherever a function that calls it does.
    for (const capture of this.capturesOfLocal(holder)) {
      for (const { node } of functionsBetween(capture)) if (node) fate |= this.fateOf(node) & Fate.Lost;
    }
    this.fates.set(holder, fate);
    return fate;
  }

  private findUses(): Map<Range, Use> {
    const uses = new Map<Range, Use>();
    const note = (value: Expression | undefined, use: Use | undefined): void => {
      if (value === undefined || use === undefined) return;
      for (const each of outcomesOf(value)) uses.set(macroOf(each)?.named ?? each, use);
    };
    walk(this.program.statements, (node) => {
      const command = commandCallOf(node);
      if (node.kind === "declaration") note(node.value, bindingOf(declaredBy(node.binder)));
      else if (node.kind === "func") note(node.value, bindingOf(declaredBy(node)));
      else if (node.kind === "assignment") note(node.value, bindingOf(withoutBrackets(node.target)));
      else if (node.kind === "binary") note(node.right, 0);
      else if (command !== undefined && !keepsItsOperand(command)) {
        for (const side of ["left", "right"] as const)
          if (command[side]?.length === 1 && !passesOn(command, side)) note(command[side][0], 0);
      } else if (node.kind === "call" && node.meaning?.kind === "function") {
        note(node.callee, 0);
        const callee = functionOf(node.callee);
        if (callee === undefined || this.context.functions.get(callee)?.readsThis) return;
        callee.parameters.forEach(({ name }, index) => note(node.args.items.at(index), bindingOf(name)));
      }
    });
    for (const { cargo } of this.context.shipments.values())
      for (const carrier of cargo.keys()) note(carrier, 0);
    for (const handler of this.context.handlers) note(handler, Fate.Handler);
    return uses;
  }
}

/** The functions that lie between a local and a use of it, innermost first. */
export function functionsBetween({ binding, from }: Pick<Capture, "binding" | "from">): FunctionFacts[] {
  const between: FunctionFacts[] = [];
  for (let facts = from; facts.node !== binding.owner && facts.parent !== undefined; facts = facts.parent) {
    between.push(facts);
  }
  return between;
}
