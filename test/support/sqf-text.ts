import fc from "fast-check";

export const SQF_MACROS = "#define LIMIT 5\n#define TAGGED(name) tag_##name\n#define SAY(text) hint #text;\n";

/** Random SQF that parses once `SQF_MACROS` is before it, with odd spacing, comments and directives. */
export function sqfText() {
  const pick = (...items) => fc.constantFrom(...items);
  const gap = fc.oneof(
    { weight: 30, arbitrary: fc.constant(" ") },
    { weight: 4, arbitrary: pick("\n", "\n\n\n\t", "  ") },
    {
      weight: 1,
      arbitrary: pick(" /* note */ ", " // note\n", "\n// asl-ignore x\n", "\n/* two\nlines */ "),
    },
  );
  const row = (...parts) =>
    fc
      .tuple(...parts.flatMap((part) => [typeof part === "string" ? fc.constant(part) : part, gap]))
      .map((texts) => texts.join(""));
  const some = (part, separator) => fc.array(part, { maxLength: 4 }).map((texts) => texts.join(separator));
  const leaf = pick(
    ..."_a _someLongerLocal total player true 1 .5 2e-3 $1F LIMIT TAGGED(x) __LINE__".split(" "),
    ...['"a  ""b"" // c"', "'it''s  so'", '"two\n  lines"', "TAGGED(a )"],
  );
  const { statements } = fc.letrec((tie) => {
    const deeper = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: "tree" }, ...choices);
    const [expression, operand] = [tie("expression"), tie("operand")];
    const block = row("{", tie("statements"), "}");
    const statement = deeper(
      row(pick("_a =", "private _b =", "TAGGED(y)=", "0 =", ""), expression),
      row("if", operand, pick("then", "exitWith"), block),
      row("if", operand, "then", block, "else", block),
      row("case", operand, ":", block),
      row(block, "forEach", operand),
      row("\nSAY(a  b)\n", "hint", operand),
      row("\n#ifdef LIMIT\n", expression, ";\n  #else\nhint 1;\n#endif\n"),
      pick("", "\n  #define OTHER \\\n  1\n"),
    );
    return {
      statements: row(some(statement, ";"), pick("", ";")),
      operand: deeper(
        leaf,
        row("(", expression, ")"),
        row("[", some(expression, ","), "]"),
        block,
        row(pick("-", "!", "+", "str ", "count "), operand),
      ),
      expression: deeper(
        leaf,
        operand,
        row(expression, pick(..."+ - * && || == >> # select call".split(" ")), operand),
      ),
    };
  });
  return statements;
}
