import { checkAsl } from "../../asl/check/check";
import { blocksOf } from "../../asl/model/flow";
import { bindingOf } from "../../asl/model/meaning";
import type { Binder, Block, Expression, Name, Node, TypeNode } from "../../asl/syntax/ast";
import { walk } from "../../asl/syntax/children";
import { parseAsl } from "../../asl/syntax/parse";
import type { Range, SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import type { Token } from "../text/tokens";
import { declareInBroken, type BrokenStatement } from "./broken-statements";
import { Outline } from "./outline";

/** The checker says what each name stands for. This adds where each local is in sight, for text that did not parse. */
export function aslOutline(file: SourceFile, tokens: readonly Token[], options: CheckOptions): Outline {
  const { program } = parseAsl(file);
  checkAsl(file, program, options);
  const outline = new Outline();
  const wholeFile = { start: 0, end: file.text.length };
  const blockOf = new Map<Node, Range>();
  const names: Name[] = [];
  const broken: BrokenStatement[] = [];
  const written = ({ start, end }: Range): string => file.text.slice(start, end).replace(/\s+/g, " ");

  const noteType = (type: TypeNode | undefined): void => {
    if (type === undefined) return;
    for (const { index } of file.text.slice(type.start, type.end).matchAll(/\w+/g)) {
      outline.typeNames.add(type.start + index);
    }
  };
  const noteWords = (...words: (Range | undefined)[]): void =>
    words.forEach((word) => word && outline.typeNames.add(word.start));
  const declare = (
    { name, type, macro }: Pick<Binder, "name" | "type" | "macro">,
    { start, end }: Range,
    from: number,
    by: Node,
  ): void => {
    noteType(type);
    if (macro !== undefined) outline.declaringMacros.add(macro.start);
    const binding = bindingOf(name);
    if (binding?.kind !== "local" || binding.declaration !== name) return;
    const isBound =
      by.kind !== "declaration" && by.kind !== "variables" && by.kind !== "unpacking" && by.kind !== "func";
    const needsUnderscore = !isBound && name.text.startsWith("_");
    outline.declare(name.start, {
      name: name.text,
      block: { start, end },
      from,
      needsUnderscore,
      isParameter: by.kind === "function",
    });
  };
  const noteFunction = (name: Expression, value: Expression | undefined): void => {
    if (value?.kind !== "function") return;
    const result = value.result && written(value.result);
    outline.functions.set(name.start, { parameters: value.parameters.map(written), result, end: value.end });
  };

  walk(program.statements, (node) => {
    const block = blockOf.get(node) ?? wholeFile;
    for (const inner of blocksIn(node))
      for (const statement of inner.statements) blockOf.set(statement, inner);
    switch (node.kind) {
      case "name":
        return void (bindingOf(node)?.isSelf ? outline.typeNames.add(node.start) : names.push(node));
      case "class":
        outline.types.push(node);
        for (const member of node.members) if (member.role === "field") noteType(member.type);
        return noteWords(node, node.name, node.base, ...node.members.map(({ name }) => name));
      case "enum":
        outline.types.push(node);
        return noteWords(node, node.name, ...node.members);
      case "new":
        return noteWords(node, node.name);
      case "field":
        return node.enumeration === undefined ? undefined : noteWords(node.target);
      case "is":
        return noteType(node.type);
      case "invalid":
        return void broken.push({ start: node.start, end: node.end, block });
      case "declaration":
        declare(node.binder, block, node.value?.kind === "function" ? node.value.start : node.end, node);
        return noteFunction(node.binder.name, node.value);
      case "variables":
      case "unpacking":
        return node.binders.forEach((binder) => declare(binder, block, node.end, node));
      case "func":
        declare({ name: node.name, type: undefined, macro: node.macro }, block, node.start, node);
        return noteFunction(node.name, node.value);
      case "assignment":
        return noteFunction(node.target, node.value);
      case "function":
        noteType(node.result);
        return node.parameters.forEach((parameter) => declare(parameter, node, parameter.end, node));
      case "foreach":
        return [node.element, node.value, ...(node.pattern ?? [])].forEach(
          (binder) => binder && declare(binder, node, node.body.start, node),
        );
      case "try":
        return (
          node.caught &&
          declare(node.caught, { start: node.caught.start, end: node.end }, node.handler.start, node)
        );
      case "range":
        return declare(node.counter, node, node.body.start, node);
      case "for":
        return node.first && declare(node.first.binder, node, node.first.end, node);
    }
  });
  declareInBroken(outline, broken, tokens);
  for (const name of names) {
    const binding = bindingOf(name);
    const declaration = binding?.kind === "local" ? binding.declaration : undefined;
    outline.settled.set(name.start, declaration && outline.declarations.get(declaration.start));
  }
  return outline;
}

function blocksIn(node: Node): readonly Block[] {
  if (node.kind === "function" || node.kind === "waituntil") return [node.body];
  if (node.kind !== "switch") return blocksOf(node);
  // The cursor may stand after a case's last statement.
  return node.cases.map(({ body }, index) => ({ ...body, end: node.cases.at(index + 1)?.start ?? node.end }));
}
