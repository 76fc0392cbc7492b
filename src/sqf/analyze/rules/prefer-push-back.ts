import type { Rule } from "../rule";
import { isBinary } from "../shapes";

export const preferPushBack: Rule = {
  code: "prefer-push-back",
  severity: "hint",
  summary: "`a = a + [x]` copies the whole array to add to it",
  explanation:
    "`pushBack` and `append` add in place, which is faster. They also change the array for every other " +
    "variable that shares it, so keep `+` where the copy is the point.",
  example: {
    language: "sqf",
    wrong: "private _units = [];\n_units = _units + [player];",
    right: "private _units = [];\n_units pushBack player;",
  },

  assignment({ target, value, isPrivate }, analysis) {
    if (isPrivate || !isBinary(value, "+") || value.right.kind !== "array") return;
    if (value.left.kind !== "variable" || value.left.word.key !== target.word.key) return;
    const name = analysis.shown(target.word);
    const count = value.right.items.length;
    if (name === undefined || count === 0) return;
    const [command, operand] = count === 1 ? ["pushBack", "…"] : ["append", "[…]"];
    analysis.report(this, value, {
      message: `\`+\` copies all of \`${name}\`; \`${command}\` adds to it in place`,
      help: `write \`${analysis.inLanguage(`${name} ${command} ${operand}`, `${name}.${command}(${operand})`)}\``,
    });
  },
};
