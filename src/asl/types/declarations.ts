import type { FunctionSignature, GlobalDeclaration } from "../../game/globals";
import { unionOf } from "../../game/types/type-relations";
import { CODE } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import { positionAt } from "../../source/lines";
import type { CheckContext } from "../model/context";
import { ALL_TYPES, definitionName, memberEntry, typeEntry } from "../model/declared-types";
import { exitsItself } from "../model/flow";
import { bindingOf, functionIn, type Binding, type Source } from "../model/meaning";
import type { ClassDeclaration, EnumDeclaration, FunctionValue } from "../syntax/ast";
import { annotatedType } from "./annotation";
import { Evidence } from "./evidence";
import { classShape, evidentType } from "./shapes";
import { writtenSignature } from "./signature";

/** The globals that a file declares or sets. They depend on no other file, so one more pass settles a build. */
export function declarationsOf(context: CheckContext, { guesses }: Evidence): GlobalDeclaration[] {
  const declarations: GlobalDeclaration[] = [];
  for (const binding of context.free.values()) {
    const { kind, annotation, constant, sources } = binding;
    const name = binding.declaration ?? sources.at(0)?.name;
    // A name with brackets is the use of an unknown macro, which may stand for another in each file.
    if (kind !== "global" || name === undefined || name.text.includes("(")) continue;
    const { line, column } = positionAt(context.file, name.start);
    const node = functionIn(binding);
    declarations.push({
      name: name.text,
      place: { path: context.file.path, line, column },
      type: annotation
        ? annotatedType(annotation)
        : unionOf(sources.filter((source) => source.kind !== "update").map(evidentIn)),
      annotated: annotation !== undefined,
      constant,
      signature: node && publicSignature(context, node, guesses),
      throughMacro:
        binding.throughMacro === "declared" ? "declared" : macroSetsIt(binding) ? "assigned" : undefined,
    });
  }
  return declarations.concat(
    context.declaredTypes.ofThisFile().flatMap((node) => typeDeclarations(context, node, guesses)),
  );
}

function macroSetsIt({ throughMacro, sources }: Binding): boolean {
  return throughMacro === "assigned" || (sources.length > 0 && sources.every(({ isUnseen }) => isUnseen));
}

/** With what other files must know of how it was compiled. */
function publicSignature(
  context: CheckContext,
  node: FunctionValue,
  guesses: Evidence["guesses"],
): FunctionSignature {
  const signature = writtenSignature(context, node);
  const parameters = signature.parameters.map((parameter, index) => {
    const takenFor = guesses.get(bindingOf(node.parameters[index].name) as Binding);
    return takenFor === undefined ? parameter : { ...parameter, takenFor };
  });
  const last = node.body.statements.at(-1);
  const returns = context.functions.get(node)?.returns ?? [];
  const returnsEarly =
    node.form !== "code" && (exitsItself(node.body) || returns.some((each) => each.value && each !== last));
  return { ...signature, parameters, returnsEarly };
}

function evidentIn({ kind, value }: Source): ValueType {
  return kind === "value" && value !== undefined ? evidentType(value) : UNKNOWN;
}

/** The entries under which other files look for a class or an enum, and the function that a class becomes. */
function typeDeclarations(
  context: CheckContext,
  node: ClassDeclaration | EnumDeclaration,
  guesses: Evidence["guesses"],
): GlobalDeclaration[] {
  const { text } = node.name;
  const shape: GlobalDeclaration["shape"] =
    node.kind === "enum"
      ? { kind: "enum", name: text, members: node.members.map((each) => each.text) }
      : classShape(node, (each) => publicSignature(context, each, guesses));
  const members = node.members.map((each) => ("name" in each ? each.name : each).text);
  const place = { path: context.file.path, ...positionAt(context.file, node.name.start) };
  const common = { place, type: UNKNOWN, annotated: false, constant: false, signature: undefined };
  const entries = [ALL_TYPES, typeEntry(text), ...members.map(memberEntry)].map((name) => ({
    ...common,
    name,
    shape,
  }));
  if (node.kind === "enum") return entries;
  return [
    ...entries,
    {
      ...common,
      name: definitionName(text),
      type: { types: CODE },
      signature: writtenSignature(context, node.value),
    },
  ];
}
