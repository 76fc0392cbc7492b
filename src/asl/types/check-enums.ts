import { constantValue } from "../model/constants";
import type { CheckContext } from "../model/context";
import { isComplete } from "../model/flow";
import type { Binary, Expression, Switch } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { enumOf, mayBeText } from "./expectation";
import type { Inference } from "./inference";

/** A `switch` over an enum needs a case for each member, or a `default`. */
export function checkCoverage(context: CheckContext, types: Inference, node: Switch): void {
  const { subject, cases, start } = node;
  const labels = cases.flatMap(({ values }) => values ?? []);
  const hasDefault = cases.some(({ values }) => values === undefined);
  const leader =
    enumOf(types.of(subject)) === undefined && !hasDefault && isComplete(node) ? labels[0] : subject;
  const enumeration = context.declaredTypes.find(enumOf(types.of(leader)) ?? "");
  if (enumeration === undefined) return;
  const fit = labels.map((label) => fitsEnum(context, types, leader, label));
  const covered = labels.map((label) => constantValue(label));
  const isMisspelt = covered.some((text) => !enumeration.members.includes(text as string));
  if (hasDefault || fit.includes(false) || (isMisspelt && covered.every((text) => text !== undefined)))
    return;
  const missing = enumeration.members
    .filter((each) => !covered.includes(each))
    .map((each) => `${enumeration.name}.${each}`);
  if (missing.length === 0) return;
  const message = `this \`switch\` has no case for ${missing.map((each) => `\`${each}\``).join(", ")}`;
  context.error("missing-case", { start, end: start + "switch".length }, message, {
    help: `add \`case ${missing.join(", ")}:\`, or a \`default:\` for all the rest`,
    blocking: false,
  });
}

export function checkComparedMembers(
  context: CheckContext,
  types: Inference,
  { operator, left, right }: Binary,
): void {
  if (
    /^[=!]=/.test(operator) &&
    fitsEnum(context, types, left, right) &&
    withoutBrackets(left).kind === "string"
  )
    fitsEnum(context, types, right, left);
}

/** Reports a value that can never equal the member of an enum that it is compared with. */
function fitsEnum(context: CheckContext, types: Inference, member: Expression, other: Expression): boolean {
  const type = types.of(member);
  const [wanted, found] = [enumOf(type), enumOf(types.of(other))];
  const value = withoutBrackets(other);
  if (wanted === undefined) return true;
  if (value.kind === "string") return mayBeText(context, type, value);
  if (found === undefined || found === wanted) return true;
  context.error("type-mismatch", other, `this is ${found}, but it is compared with ${wanted}`, {
    label: `this is ${found}`,
    related: context.label(member, `this is ${wanted}`),
    blocking: false,
  });
  return false;
}
