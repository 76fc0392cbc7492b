import { describeTypes, STRING, TEXT } from "../../../game/types/type-set";
import { counted } from "../../../source/wording";
import type { Rule } from "../rule";
import { evidentTypes, rightItems } from "../shapes";

export const formatArguments: Rule = {
  code: "format-arguments",
  severity: "warning",
  summary: "The placeholders of `format` do not match its arguments",
  explanation:
    "`%1` stands for the first value after the text, `%2` for the second, and so on. " +
    "A placeholder without a value prints as nothing, and a value without a placeholder is not shown.",
  example: {
    language: "sqf",
    wrong: 'hint format ["%1 has %2 points", name player];',
    right: 'hint format ["%1 has %2 points", name player, score player];',
  },
  commands: ["format", "formattext"],

  command(use, analysis) {
    const items = rightItems(use);
    if (items === undefined || items.length === 0 || analysis.mayHoldMacro(items)) return;
    const template = items[0];
    if (template.kind !== "string") {
      const types = evidentTypes(template);
      if ((types & (STRING | TEXT)) !== 0) return;
      const message = `\`${use.command.name}\` needs its text first, but is given ${describeTypes(types)}`;
      return analysis.report(this, template, { severity: "error", message });
    }
    const count = items.length - 1;
    const numbers = placeholdersIn(template.value);
    for (const number of numbers) {
      if (number >= 1 && number <= count) continue;
      return analysis.report(this, template, {
        message: `\`%${number}\` has no value: \`${use.command.name}\` is given ${counted(count, "value")} after the text`,
        help: number === 0 ? "placeholders count from `%1`" : "add the value, or correct the number",
      });
    }
    // Older games read `%%1` as a stray sign and a placeholder.
    if (template.value.includes("%%")) return;
    for (let number = 1; number <= count; number++) {
      if (numbers.has(number)) continue;
      return analysis.report(this, items[number], {
        message: `this value is not shown, since the text has no \`%${number}\``,
        help: `add \`%${number}\` to the text, or remove the value`,
      });
    }
  },
};

function placeholdersIn(text: string): Set<number> {
  const numbers = new Set<number>();
  for (let at = text.indexOf("%"); at >= 0; at = text.indexOf("%", at + 1)) {
    let end = at + 1;
    while (text[end] >= "0" && text[end] <= "9") end++;
    if (end > at + 1) numbers.add(Number(text.slice(at + 1, end)));
    else if (text[end] === "%") at++;
  }
  return numbers;
}
