import type { FunctionSignature, GlobalDeclaration } from "../../game/globals";
import { unionOf } from "../../game/types/type-relations";
import { ARRAY, BOOL, CODE, HASHMAP, SCALAR, STRING } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import { positionAt } from "../../source/lines";
import type { CheckContext } from "../model/context";
import { exitsItself } from "../model/flow";
import { bindingOf, functionIn, type Binding, type Source } from "../model/meaning";
import type { FunctionValue } from "../syntax/ast";
import { annotatedType } from "./annotation";
import { Evidence } from "./evidence";
import { signatureOf } from "./signature";

const OF_KIND = new Map([
  ["number", SCALAR],
  ["string", STRING],
  ["template", STRING],
  ["boolean", BOOL],
  ["array", ARRAY],
  ["hashmap", HASHMAP],
  ["function", CODE],
]);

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
        : unionOf(sources.filter((source) => source.kind !== "update").map(evidentType)),
      annotated: annotation !== undefined,
      constant,
      signature: node && publicSignature(context, node, guesses),
      throughMacro:
        binding.throughMacro === "declared" ? "declared" : macroSetsIt(binding) ? "assigned" : undefined,
    });
  }
  return declarations;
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
  const signature = signatureOf(context, node);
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

function evidentType({ kind, value }: Source): ValueType {
  if (kind !== "value" || value === undefined) return UNKNOWN;
  const meaning = "meaning" in value ? value.meaning : undefined;
  const makesHashMap = meaning?.kind === "command" && meaning.command.key.startsWith("createhashmap");
  const types = makesHashMap ? HASHMAP : OF_KIND.get(value.kind);
  return types === undefined ? UNKNOWN : { types };
}
