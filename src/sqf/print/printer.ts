import { UNARY_PRECEDENCE } from "../../game/commands/precedence";
import type { ArrayLiteral, Binary, Code, Expression, MacroUse, Statement, Unary } from "../syntax/tree";
import { needsOwnLine, type Layout } from "./layout";
import type { SourceMapWriter } from "./source-map";

/** Scripters write brackets after these whether they are needed or not. */
const ALWAYS_BRACKETED = new Set(["if", "switch"]);

/** Writes a tree as SQF. It alone knows brackets and quotes. Given a `map`, it records where each node went. */
export function printSqf(tree: Code, layout: Layout, map?: SourceMapWriter): string {
  new Printer(layout, map).statements(tree);
  return layout.finish();
}

/** The preprocessor joins lines at a backslash even in a string, so a string is cut in two there. */
function quoted(value: string): string {
  const text = `"${value.includes('"') ? value.replaceAll('"', '""') : value}"`;
  return value.includes("\\\n") ? `(${text.replaceAll("\\\n", '\\" + "\n')})` : text;
}

class Printer {
  /** The binary commands whose left operand is being printed. */
  private readonly waiting: Binary[] = [];

  constructor(
    private readonly out: Layout,
    private readonly map: SourceMapWriter | undefined,
  ) {}

  statements(block: Code): void {
    const { out } = this;
    const { body } = block;
    for (let index = 0; index < body.length; index++) {
      const statement = body[index];
      out.beforeStatement(statement, index === 0, block);
      this.node(statement);
      if (needsOwnLine(statement) || statement.kind === "comment") out.closeLine();
      else if (statement.kind === "macro" && statement.ownEnding !== undefined) continue;
      else if (!block.terse || index < body.length - 1) out.text += ";";
    }
  }

  private node(node: Statement): void {
    const { out, map } = this;
    if (node.kind === "binary") return this.binary(node);
    map?.open(node.start, node.end, out.text.length);
    switch (node.kind) {
      case "variable":
        out.text += node.word.name;
        break;
      case "number":
        out.text += node.text;
        break;
      case "string": {
        const text = quoted(node.value);
        if (text.length === node.end - node.start) map?.copied(node.start);
        out.writeLines(text);
        break;
      }
      case "unary":
        this.unary(node);
        break;
      case "nular":
        out.text += node.command.name;
        break;
      case "array":
        this.array(node);
        break;
      case "code":
        this.code(node);
        break;
      case "assignment":
        if (node.isPrivate) out.text += "private ";
        this.node(node.target);
        out.text += " = ";
        this.node(node.value);
        break;
      case "macro":
        if (node.copiedFrom !== undefined) map?.copied(node.copiedFrom);
        this.macro(node);
        break;
      case "directive":
      case "comment":
        if (node.kind === "directive") map?.copied(node.start);
        out.writeLines(node.text);
        break;
      case "invalid":
        throw new Error("A tree with a syntax error cannot be printed.");
    }
    map?.close(out.text.length);
  }

  private operand(node: Expression, precedence: number): void {
    const isLooser =
      node.kind === "binary"
        ? node.command.precedence < precedence
        : node.kind === "macro" && !node.isOperand;
    if (isLooser || node.keepsBrackets) this.bracketed(node);
    else this.node(node);
  }

  private bracketed(node: Expression): void {
    this.out.text += "(";
    this.node(node);
    this.out.text += ")";
  }

  private unary(node: Unary): void {
    const { command, right } = node;
    this.commandName(node);
    // `- -a` keeps its space, to read as the two signs that it is.
    if (command.name.length > 1 || (right.kind === "unary" && right.command.name.length === 1))
      this.out.text += " ";
    if (ALWAYS_BRACKETED.has(command.key)) this.bracketed(right);
    else this.operand(right, UNARY_PRECEDENCE);
  }

  /** A long sum leans left, so its left side is followed with a loop and not by recursion. */
  private binary(node: Binary): void {
    const { out, map, waiting } = this;
    const floor = waiting.length;
    let first = node;
    for (;;) {
      waiting.push(first);
      map?.open(first.start, first.end, out.text.length);
      if (first.left.kind !== "binary" || first.left.command.precedence < first.command.precedence) break;
      first = first.left;
    }
    this.operand(first.left, first.command.precedence);
    while (waiting.length > floor) {
      const link = waiting.pop() as Binary;
      const { command, right } = link;
      if (command.key !== ":") out.text += " ";
      this.commandName(link);
      // An operator's line may break where the source's did; a block's brace stays beside its command.
      if (link.nameStart < 0 && command.name.length <= 2 && (right.kind !== "code" || right.terse))
        out.beforePart(right, " ");
      else out.text += " ";
      this.operand(right, command.precedence + 1);
      map?.close(out.text.length);
    }
  }

  private commandName({ command, nameStart }: Unary | Binary): void {
    const { out } = this;
    const map = nameStart < 0 ? undefined : this.map;
    map?.open(nameStart, nameStart + command.name.length, out.text.length);
    out.text += command.name;
    map?.close(out.text.length);
  }

  private array(node: ArrayLiteral): void {
    const { out } = this;
    const { items } = node;
    let isTall = false;
    out.text += "[";
    for (let index = 0; index < items.length; index++) {
      if (index > 0) out.text += ",";
      const startsLine = out.beforePart(items[index], index > 0 ? " " : "");
      if (index === 0) isTall = startsLine;
      if (startsLine) out.depth++;
      this.node(items[index]);
      if (startsLine) out.depth--;
    }
    if (isTall) out.beforeTallArrayEnd(node, items[items.length - 1]);
    out.text += "]";
  }

  private code(block: Code): void {
    const { out } = this;
    out.text += "{";
    const indent = block.terse ? 0 : 1;
    out.depth += indent;
    this.statements(block);
    out.depth -= indent;
    out.beforeClose(block);
    out.text += "}";
  }

  /** The preprocessor keeps the spaces round an argument, so none are written. */
  private macro({ name, args }: MacroUse): void {
    const { out } = this;
    if (args === undefined) return out.writeLines(name);
    out.text += name;
    out.unbreakable++;
    out.text += "(";
    args.forEach((argument, index) => {
      if (index > 0) out.text += ",";
      if (argument.kind === "binary") this.bracketed(argument);
      else this.node(argument);
    });
    out.text += ")";
    out.unbreakable--;
  }
}
