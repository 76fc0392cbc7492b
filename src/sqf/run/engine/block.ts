import type { Range, SourceFile, Span } from "../../../source/file";
import type { Library, Overload } from "./library";
import type * as tree from "../../syntax/tree";
import { toBytes } from "../values/bytes";
import { Code } from "./code";
import { NO_VALUE, NUMBER, type Value } from "../values/value";
import type { Cell, Cells } from "./locals";

/** Preprocessed SQF, and the way back to what its author wrote. */
export interface Source {
  readonly file: SourceFile;
  originOf(range: Range): Span;
}

/** What the names in a block are bound to as it is compiled. */
interface Linker {
  readonly cells: Cells;
  readonly library: Library;
}

export const enum Op {
  Constant,
  Local,
  Global,
  Array,
  Nular,
  Unary,
  Binary,
  /** Saves a step where the right operand is a literal, as every block after `then` is. */
  BinaryWithConstant,
  AssignLocal,
  AssignPrivate,
  AssignGlobal,
  /** An assignment to a name that cannot be assigned so. */
  BadAssignment,
  Discard,
  Return,
}

/** One step of a stack machine. All have one shape, which keeps the loop that runs them fast. */
export class Instruction {
  constant: Value = undefined;
  cell: Cell | undefined = undefined;
  /** A global's or a command's name in lower case. */
  key = "";
  count = 0;
  overloads: readonly Overload[] | undefined = undefined;
  /** The overload for two numbers, which is by far the most used. */
  ofNumbers: Overload["run"] | undefined = undefined;

  constructor(
    readonly op: Op,
    readonly node: tree.Statement,
  ) {}
}

/** A block of SQF, compiled when it first runs. */
export class Block {
  private compiled: Instruction[] | undefined = undefined;
  private knownText: string | undefined = undefined;

  constructor(
    readonly node: tree.Code,
    readonly source: Source,
    private readonly linker: Linker,
    private readonly hasBraces: boolean,
  ) {}

  text(): string {
    const brace = this.hasBraces ? 1 : 0;
    return (this.knownText ??= toBytes(
      this.source.file.text.slice(this.node.start + brace, this.node.end - brace),
    ));
  }

  /** A block that runs one statement of this one alone. */
  only(statement: tree.Statement): Block {
    return new Block({ ...this.node, body: [statement] }, this.source, this.linker, this.hasBraces);
  }

  /** A block that first runs `header`, which must not be able to fail: its places are in another text. */
  after(header: Block): Block {
    return new Block(
      { ...this.node, body: [...header.node.body, ...this.node.body] },
      this.source,
      this.linker,
      this.hasBraces,
    );
  }

  /** A block that stands inside this one. */
  inner(node: tree.Code): Block {
    return new Block(node, this.source, this.linker, true);
  }

  instructions(): Instruction[] {
    return this.compiled ?? this.compile();
  }

  private compile(): Instruction[] {
    const { node } = this;
    const last = node.body.at(-1);
    this.compiled = [];
    for (const statement of node.body) {
      if (statement.kind === "assignment") this.assignment(statement);
      else {
        this.expression(statement);
        if (statement !== last) this.emit(Op.Discard, statement);
      }
    }
    if (last === undefined) this.emit(Op.Constant, node);
    else if (last.kind === "assignment") this.emit(Op.Constant, last).constant = NO_VALUE;
    this.emit(Op.Return, last ?? node);
    return this.compiled;
  }

  private assignment(node: tree.Assignment): void {
    const { word } = node.target;
    this.expression(node.value);
    if (word.isLocal)
      this.emit(node.isPrivate ? Op.AssignPrivate : Op.AssignLocal, node).cell = this.linker.cells.named(
        word.key,
      );
    else if (node.isPrivate || word.command !== undefined) this.emit(Op.BadAssignment, node);
    else this.emit(Op.AssignGlobal, node).key = word.key;
  }

  /** A long sum is deep on its left, so that side is walked without recursion. */
  private expression(node: tree.Statement): void {
    const chain: tree.Binary[] = [];
    for (; node.kind === "binary"; node = node.left) chain.push(node);
    this.operand(node);
    for (const link of chain.reverse()) {
      const { kind } = link.right;
      if (kind === "number" || kind === "string" || kind === "code") {
        this.command(Op.BinaryWithConstant, link).constant = this.literal(link.right);
      } else {
        this.expression(link.right);
        this.command(Op.Binary, link);
      }
    }
  }

  private operand(node: tree.Statement): void {
    switch (node.kind) {
      case "variable":
        if (node.word.isLocal) this.emit(Op.Local, node).cell = this.linker.cells.named(node.word.key);
        else this.emit(Op.Global, node).key = node.word.key;
        return;
      case "array":
        for (const item of node.items) this.expression(item);
        this.emit(Op.Array, node).count = node.items.length;
        return;
      case "nular":
        return void this.command(Op.Nular, node);
      case "unary":
        this.expression(node.right);
        return void this.command(Op.Unary, node);
      default:
        this.emit(Op.Constant, node).constant = this.literal(node);
    }
  }

  private literal(node: tree.Statement): Value {
    if (node.kind === "number") return Math.fround(node.value);
    if (node.kind === "string") return toBytes(node.value);
    if (node.kind === "code") return new Code(this.inner(node));
    throw new Error(`A tree that was parsed without errors has no ${node.kind} node.`);
  }

  private command(op: Op, node: tree.Nular | tree.Unary | tree.Binary): Instruction {
    const instruction = this.emit(op, node);
    instruction.key = node.command.key;
    instruction.overloads = this.linker.library.overloadsOf(node.command.key, node.kind);
    instruction.ofNumbers = instruction.overloads.find(({ left, right }) => left & right & NUMBER)?.run;
    return instruction;
  }

  private emit(op: Op, node: tree.Statement): Instruction {
    const instruction = new Instruction(op, node);
    this.compiled!.push(instruction);
    return instruction;
  }
}
