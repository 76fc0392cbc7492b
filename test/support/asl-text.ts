import fc from "fast-check";

/** Random ASL that follows the grammar, with every construct and odd spacing. It need not mean anything. */
export function aslText() {
  const pick = (...items) => fc.constantFrom(...items);
  const gap = fc.oneof(
    { weight: 24, arbitrary: fc.constant(" ") },
    { weight: 3, arbitrary: pick("\n", "\n\n\t", "  ") },
    { weight: 1, arbitrary: pick(" /* note */ ", " // note\n") },
  );
  const row = (...parts) =>
    fc
      .tuple(...parts.flatMap((part) => [typeof part === "string" ? fc.constant(part) : part, gap]))
      .map((texts) => texts.join(""));
  const maybe = (part) => fc.oneof(fc.constant(""), part);
  const some = (part, separator, minLength = 0) =>
    fc.array(part, { minLength, maxLength: 3 }).map((texts) => texts.join(separator));
  const list = (part, minLength = 0) =>
    fc
      .tuple(some(part, ", ", minLength), pick("", "", ","))
      .map(([items, comma]) => (items === "" ? "" : items + comma));

  const name = pick(
    "_a",
    "_b",
    "total",
    "variance",
    "iffy",
    "format",
    "hint",
    "player",
    "TAG_fnc_go",
    "forEach",
    "from",
    "step",
    "is",
    "self",
    "enum",
  );
  const literal = pick(
    ...["12", "1.5", ".5", "2e-3", "0x1F", "$1F", "true", "false", '""', "'it''s'", "'dir\\'"],
    ...['"a \\"b\\" ""c"""', '"\\A3\\é.paa // no"', '"two\nlines"', 'code("var y = \\"5\\"; y")'],
  );
  const backticks = pick("`a  select {_x}`", '`"`" + b /* ` */`', "`a +\n  b`");
  const operator = pick(..."?? || && == != === !== < <= > >= >> + - * / % ^".split(" "));

  const { program } = fc.letrec((tie) => {
    const deeper = (maxDepth, depthIdentifier, ...choices) =>
      fc.oneof({ maxDepth, depthIdentifier }, ...choices);
    const [expression, operand, statement, type] = ["expression", "operand", "statement", "type"].map(tie);
    const annotation = maybe(row(":", type));
    const binder = row(name, annotation);
    const statements = some(statement, "");
    const block = row("{", statements, "}");
    const args = row("(", list(fc.oneof({ weight: 12, arbitrary: expression }, pick("data\\icon.paa"))), ")");
    const parameter = row(fc.oneof(binder, row(name, "is", type), pick("_")), maybe(row("=", expression)));
    const pattern = row("[", list(parameter, 1), "]");
    const signature = row("(", list(parameter), ")", annotation);
    const valueBlock = row("{", statements, fc.oneof(name, literal), "}");
    const declared = fc.oneof({ weight: 4, arbitrary: name }, pick("GVAR(a)", "FUNC(default)"));
    const target = fc.oneof(name, row(name, "[", expression, "]"), row(name, ".", name));
    const action = fc.oneof(
      row(name, args),
      row(target, pick("=", "+=", "-=", "*=", "/=", "%=", "??="), expression),
      row(target, pick("++", "--")),
    );
    const member = fc.oneof(
      row(binder, maybe(row("=", expression)), ";"),
      row("func", name, signature, block),
      row("new", "(", list(parameter), ")", block),
      pick(";"),
    );
    const bracketedOrNot = (head) => fc.oneof(head, row("(", head, ")"));
    const label = fc.oneof(row("case", some(expression, ", ", 1), ":"), row("default", ":"));
    return {
      program: some(statement, ""),
      type: deeper(
        2,
        "type",
        pick("Scalar", "string", "T", "Pos3"),
        row("Array", "<", type, ">"),
        row("<", type, ",", type, ">"),
        row(type, "|", type),
      ),
      operand: deeper(
        4,
        "tree",
        fc.oneof(name, literal),
        row("(", expression, ")"),
        row("[", list(expression), "]"),
        row("(", "{", list(row(expression, ":", expression)), "}", ")"),
        row(operand, args),
        row(operand, "[", expression, "]"),
        row(name, ".", name, args),
        row(name, ".", name),
        row("new", "Convoy", args),
        row("func", signature, block),
        row("(", fc.oneof(name, row("(", list(parameter), ")")), "=>", fc.oneof(block, name, action), ")"),
        row("(", operand, "is", pick("String", "Scalar | Array"), ")"),
        row("(", "if", expression, valueBlock, "else", valueBlock, ")"),
        row("(", "switch", name, "{", some(row(label, name, ";"), ""), "}", ")"),
        row("(", "try", valueBlock, "catch", valueBlock, ")"),
        row("code", fc.oneof(block, valueBlock)),
        backticks,
        expression.map((hole) => `$"// {{100%}} { ${hole}} \\"x\\""`),
      ),
      expression: deeper(
        4,
        "tree",
        fc.oneof(name, literal),
        operand,
        row(pick("!", "-", "+"), operand),
        row(expression, operator, expression),
        row(expression, "?", expression, ":", expression),
      ),
      statement: deeper(
        4,
        "tree",
        fc.oneof(
          row(pick("break", "continue", "return", ""), ";"),
          pick("\n#define ONE 1\n", '\n#define TWO(a) \\\n  "a//"\n'),
        ),
        row(action, ";"),
        row("var", declared, annotation, maybe(row("=", expression)), ";"),
        row("var", binder, ",", some(binder, ", ", 1), ";"),
        row("const", binder, "=", expression, ";"),
        row(pick("var", "const"), pattern, "=", expression, ";"),
        row(pick("", "@preInit"), "func", declared, signature, block),
        row(
          "if",
          expression,
          block,
          some(row("else", "if", expression, block), ""),
          maybe(row("else", block)),
        ),
        row("while", expression, block),
        row("class", "Patrol", maybe(row(":", "Convoy")), "{", some(member, ""), "}"),
        row("enum", "Phase", "{", list(name), "}"),
        row(
          "for",
          bracketedOrNot(
            row(
              maybe(row(pick("", "var"), binder, "=", expression)),
              ";",
              maybe(expression),
              ";",
              maybe(action),
            ),
          ),
          block,
        ),
        row(
          "foreach",
          bracketedOrNot(row(fc.oneof(row(binder, maybe(row(",", binder))), pattern), "=>", expression)),
          block,
        ),
        row(
          "for",
          bracketedOrNot(row("_i", "from", expression, "to", expression, maybe(row("step", expression)))),
          block,
        ),
        row("with", name, block),
        row("if", expression, "exitwith", fc.oneof(block, valueBlock)),
        row("waituntil", valueBlock),
        row(
          fc.oneof(pick("NOTE(1)", "FIX"), backticks).map((use) => `\n${use}\n`),
          "return",
          ";",
        ),
        row("switch", expression, "{", some(row(label, statements), ""), "}"),
        row("try", block, "catch", maybe(bracketedOrNot(binder)), block),
        row("return", expression, ";"),
        row("throw", fc.oneof(name, literal), ";"),
        row("exitwith", block),
        row("waituntil", "(", maybe(row(action, ";")), expression, ")", ";"),
      ),
    };
  });
  return program;
}

/** The text with a few characters dropped, added or repeated. */
export function damaged(text) {
  const junk = fc.constantFrom(
    ..."{}()[];,\"'#$@\\/*=+-.:?<>|&` \né“".split(""),
    "",
    "",
    "",
    "if ",
    "case ",
    "/*",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(3), junk);
  return fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([source, edits]) =>
    edits.reduce((result, [where, dropped, added]) => {
      const at = where % (result.length + 1);
      return result.slice(0, at) + added + result.slice(at + dropped);
    }, source),
  );
}
