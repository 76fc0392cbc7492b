import type { GlobalDeclaration } from "../../game/globals";
import { unionOf } from "../../game/types/type-relations";
import { ARRAY, BOOL, CODE, HASHMAP, SCALAR, STRING } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import { positionAt } from "../../source/lines";
import type { CheckContext } from "../model/context";
import type { Source } from "../model/meaning";
import { annotatedType } from "./annotation";
import { functionIn, signatureOf } from "./signature";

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
export function declarationsOf(context: CheckContext): GlobalDeclaration[] {
  const declarations: GlobalDeclaration[] = [];
  for (const binding of context.free.values()) {
    const { kind, annotation, constant, sources } = binding;
    const name = binding.declaration ?? sources.at(0)?.name;
    if (kind !== "global" || name === undefined) continue;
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
      signature: node && signatureOf(context, node),
    });
  }
  return declarations;
}

function evidentType({ kind, value }: Source): ValueType {
  if (kind !== "value" || value === undefined) return UNKNOWN;
  const meaning = "meaning" in value ? value.meaning : undefined;
  const makesHashMap = meaning?.kind === "command" && meaning.command.key.startsWith("createhashmap");
  const types = makesHashMap ? HASHMAP : OF_KIND.get(value.kind);
  return types === undefined ? UNKNOWN : { types };
}
