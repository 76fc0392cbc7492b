import type { Rule } from "../rule";

export const decimalComma: Rule = {
  code: "decimal-comma",
  severity: "warning",
  advisory: true,
  summary: "A number is written with a comma for its decimal point",
  explanation:
    "Outside an array, a comma ends the statement. So `0,75` is the number 0, and then a statement `75` " +
    "that does nothing.",
  example: { language: "sqf", wrong: "player setDamage 0,75;", right: "player setDamage 0.75;" },

  statement({ start }, _types, _next, analysis) {
    const { text } = analysis.file;
    if (text[start - 1] !== ",") return;
    const whole = /(?<![\w.])\d+$/.exec(text.slice(Math.max(0, start - 21), start - 1))?.[0];
    const fraction = /^\d+(?![\w.])/.exec(text.slice(start, start + 20))?.[0];
    if (whole === undefined || fraction === undefined) return;
    // `{1,0,0,1}` is a config's colour, which a macro has brought into a script.
    if (/[{,;][\s-]*$/.test(text.slice(Math.max(0, start - 40), start - 1 - whole.length))) return;
    const span = analysis.span({ start: start - 1 - whole.length, end: start + fraction.length });
    analysis.report(this, span, {
      message: `this comma ends the statement, so the number is ${whole}`,
      help: `write \`${whole}.${fraction}\``,
      edits: [{ span, text: `${whole}.${fraction}` }],
    });
  },
};
