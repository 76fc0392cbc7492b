import { SAMPLE_COMMANDS } from "../../game/types/samples";
import { ARRAY, BOOL, CODE, SCALAR, STRING } from "../../game/types/type-set";
import type * as sqf from "../../sqf/syntax/tree";
import type { TypeNode, TypeTest } from "../syntax/ast";
import { annotatedType } from "../types/annotation";
import { lowerExpression, unknownValue } from "./expression";
import { Lowering } from "./lowering";

/** `value isEqualType ""`, or `value isEqualTypeAny [0, ""]` */
export function lowerTypeTest(to: Lowering, node: TypeTest): sqf.Expression {
  const { make } = to;
  const value = lowerExpression(to, node.value);
  const samples = samplesOf(to, node.type);
  return samples.length === 1
    ? make.binary(node, value, "isEqualType", samples[0])
    : make.binary(node, value, "isEqualTypeAny", make.array(node.type, samples));
}

/**
 * A value of each of the types, which is how the game names them.
 * @param fallback a parameter's default: scripters repeat it where it is a Boolean
 */
export function samplesOf(to: Lowering, type: TypeNode, fallback?: sqf.Expression): sqf.Expression[] {
  const { make } = to;
  return (type.kind === "unionType" ? type.members : [type]).map((member) => {
    const { types } = annotatedType(member);
    if (types === SCALAR) return make.number(member, 0);
    if (types === STRING) return make.string(member, "");
    if (types === ARRAY) return make.array(member, []);
    if (types === CODE) return make.code(member, [], true);
    if (types === BOOL && fallback?.kind === "nular" && fallback.command.key === "true")
      return make.nular(member, "true");
    const command = SAMPLE_COMMANDS.find(([each]) => each === types)?.[1];
    return command === undefined ? unknownValue(to, member) : make.nular(member, command);
  });
}
