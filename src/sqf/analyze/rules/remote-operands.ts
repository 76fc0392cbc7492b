import { blameOf, resultOf } from "../../../game/commands/overload";
import { ARRAY, describeTypes, NOTHING } from "../../../game/types/type-set";
import { counted, eitherOf } from "../../../source/wording";
import type { Binary, Unary } from "../../syntax/tree";
import type { Rule } from "../rule";
import { rightItems } from "../shapes";
import { checkArrayOperands } from "./array-operand";
import { checkWords } from "./unknown-word";

export const remoteOperands: Rule = {
  code: "remote-operands",
  severity: "warning",
  advisory: true,
  summary: "A command that `remoteExec` sends is not given the operands that it takes",
  explanation:
    "The array on the left of `remoteExec` holds the command's operands: `[left, right]`, or `[right]`. " +
    "An operand that is itself an array therefore needs its own brackets.",
  example: {
    language: "sqf",
    wrong: '["Welcome", "PLAIN"] remoteExec ["titleText"];',
    right: '[["Welcome", "PLAIN"]] remoteExec ["titleText"];',
  },
  commands: ["remoteexec", "remoteexeccall"],

  command(use, analysis) {
    const name = rightItems(use)?.at(0);
    const command = name?.kind === "string" ? analysis.options.commands.find(name.value) : undefined;
    if (name === undefined || command === undefined) return;
    const { values } = analysis;
    const given = use.kind === "binary" ? use.left : undefined;
    if (given !== undefined && given.kind !== "array" && (values.typesOf(given) & (ARRAY | NOTHING)) !== 0)
      return;
    const operands = given === undefined ? [] : given.kind === "array" ? given.items : [given];
    const arities = [command.nular, command.unary, command.binary];
    // A command without operands is often sent with a dummy.
    if (command.nular.length > 0 || analysis.mayHoldMacro(operands)) return;
    const forms = arities.at(operands.length) ?? [];
    if (forms.length === 0) {
      const counts = arities.flatMap((each, count) => (each.length > 0 ? counted(count, "operand") : []));
      return analysis.report(this, given ?? name, {
        message: `\`${command.name}\` takes ${eitherOf(counts)}, but is sent with ${operands.length}`,
        help: "send `[left, right]` or `[right]`, with an array operand in brackets of its own",
      });
    }
    const [right, left] = operands.toReversed() as [(typeof operands)[number], (typeof operands)[number]?];
    const [before, after] = [left ? values.typesOf(left) : 0, values.typesOf(right)];
    if (resultOf(forms, before, after) === 0) {
      const { blamesLeft, expected } = blameOf(forms, before);
      const blamed = left && blamesLeft ? left : right;
      const side = left === undefined ? "" : blamesLeft ? " on its left" : " on its right";
      return analysis.reportInferred(this, blamed, operands, {
        message: `\`${command.name}\` needs ${describeTypes(expected)}${side}, but is sent with ${describeTypes(values.typesOf(blamed))}`,
      });
    }
    const shared = { start: use.start, end: use.end, nameStart: name.start + 1, command, right };
    const sent: Unary | Binary = left ? { ...shared, kind: "binary", left } : { ...shared, kind: "unary" };
    checkArrayOperands(sent, analysis);
    checkWords(sent, analysis);
  },
};
