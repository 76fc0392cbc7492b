import { shippedCommands } from "../../../src/game/commands/table";
import { sourceFile } from "../../../src/source/file";
import { LIMITS } from "../../../src/source/limits";
import { positionAt } from "../../../src/source/lines";
import { parseSqf } from "../../../src/sqf/parse/parser";

const parse = (text, lacksHeader = false) => parseSqf(sourceFile("a", text), shippedCommands, lacksHeader);
const codes = (text, lacksHeader) => parse(text, lacksHeader).diagnostics.map(({ code }) => code);

function show(node) {
  if (node.kind === "binary") return `(${show(node.left)} ${node.command.name} ${show(node.right)})`;
  if (node.kind === "unary") return `(${node.command.name} ${show(node.right)})`;
  if (node.kind === "assignment") return `${node.target.word.name} := ${show(node.value)}`;
  if (node.kind === "code") return `{${node.body.map(show).join("; ")}}`;
  return node.word?.name ?? node.command?.name ?? node.value ?? node.kind;
}

test.each([
  ["2^3^2", "((2 ^ 3) ^ 2)"],
  ["-2^2", "((- 2) ^ 2)"],
  ["count _a # 0", "((count _a) # 0)"],
  ["_a select 1 + 1", "(_a select (1 + 1))"],
  ["a || b && c == $1F", "(a || (b && (c == 31)))"],
  ["if a then {} else {b}", "((if a) then ({} else {b}))"],
  ['private _a = 1, private "_b";;', "_a := 1; (private _b)"],
  ["0 = a; time = 1", "0 := a; time := 1"],
  ['a;\n  #line 4 "x"\nb', "a; b"],
  ["force force a = 1", "invalid; invalid; a := 1"],
])("reads %s", (text, expected) => {
  const { tree, diagnostics } = parse(text);
  expect([show(tree), diagnostics]).toEqual([`{${expected}}`, []]);
});

// The `§` marks where the one error must be.
const MISTAKES = [
  ["missing-semicolon", "a = 1§\nb = 2", "a = 1;\nb = 2"],
  ["missing-semicolon", 'if (a) then {b}§\nhint "x"', 'if (a) then {b};\nhint "x"'],
  ["missing-comma", '["a"§\n"b"]', '["a",\n"b"]'],
  ["trailing-comma", "[1§,]", "[1]"],
  ["missing-keyword", "if (a)§ {b}", "if (a) then {b}"],
  ["missing-keyword", 'for "_i" from 0 to 1§ {}', 'for "_i" from 0 to 1 do {}'],
  ["else-if", "if a then {} §else if b then {}", "if a then {} else { if b then {} }"],
  ["misplaced-assignment", "if (a §= 1) then {}", "if (a == 1) then {}"],
  ["misplaced-assignment", "a = b §= 1"],
  ["misplaced-assignment", "_a select 0 §= 1"],
  ["unknown-command", '§hnit "x"', 'hint "x"'],
  ["unknown-command", "_u §setDri -1", "_u setDir -1"],
  ["unknown-command", "player §frobnicate 1"],
  ["unknown-command", "§return _a"],
  ["command-arity", "§hint"],
  ["command-arity", "§setDamage [player, 1]"],
  ["command-arity", 'player §hint "x"'],
  ["command-arity", "a = §time()"],
  ["stray-character", "hint §“a b”", 'hint "a b"'],
  ["stray-character", "a§\u00A0=\u00A01", "a = 1"],
  ["stray-character", "gr§öße = 1"],
  ["unexpected-token", "if a then {b}§;\nelse {c}", "if a then {b}\nelse {c}"],
  ["unexpected-token", "_a §+= 1"],
  ["unexpected-token", "_a§[0] = 1"],
  ["unexpected-token", "myFunction§(1, 2)"],
  ["unexpected-token", "§default: {}"],
  ["unexpected-token", "a = (1§]"],
  ["unexpected-token", "a = [(1§])"],
  ["unexpected-token", "a = [1§; 2]"],
  ["unexpected-token", "f = {\n    if a then\n        _b = 1;\n    §};\n}"],
  ["unclosed-bracket", "a = §(1 + 2"],
  ["unclosed-bracket", "f = {\n    if a then §{\n        b;\n    c;\n}"],
  ["unclosed-bracket", "a = [\n    §[1, 2,\n    [3, 4]\n]"],
  ["unclosed-string", 'hint §"a;\nhint "b"'],
  ["unclosed-string", 'a = [§"b, "c"]'],
];

describe.each(MISTAKES.map(([code, marked, mended]) => ({ code, marked, mended })))(
  "$code in $marked",
  ({ code, marked, mended }) => {
    const text = marked.replace("§", "");

    test("is one error, with an edit only where the remedy is sure", () => {
      const { diagnostics } = parse(text);
      expect(diagnostics.map((each) => [each.code, each.span.start])).toEqual([[code, marked.indexOf("§")]]);
      const edited = diagnostics[0].edits?.reduceRight(
        (result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end),
        text,
      );
      expect(edited).toBe(mended);
    });

    test("hides no error before or after it", () => {
      expect(codes(`x = [1,];\n${text};\ny = 1\nz = 2;`)).toEqual([
        "trailing-comma",
        code,
        "missing-semicolon",
      ]);
    });
  },
);

test("a missing `;` hides no error in the next statement", () => {
  expect(codes('hint "x"\nhnit "y";')).toEqual(["missing-semicolon", "unknown-command"]);
});

test("a wrong arity shows the command's forms", () => {
  expect(parse("setDir 1").diagnostics[0].lesson).toContain("Object setDir Scalar");
});

test("an assignment with a faulty value still assigns", () => {
  expect(show(parse("_a = cuont _b; c").tree)).toBe("{_a := invalid; c}");
});

test("what may be an unknown macro is an error only if no header is missing", () => {
  const text = 'LOG("a")\nprivate GVAR(x) = PATH(ui\\it\'s.paa);\nSETUP\nif (a OP b) then {};\nTrace(_v);';
  expect(codes(text, true)).toEqual([]);
  expect(codes(text, false)).not.toEqual([]);
  expect(parse(text, true).tree.body.at(-1)).toMatchObject({
    kind: "invalid",
    parts: [{ word: { name: "_v" } }],
  });
  expect(codes(`${text}\nhnit "x"; a = 1\nb = 2`, true)).toEqual(["unknown-command", "missing-semicolon"]);
});

describe("limits", () => {
  test.each([
    ["(", ")"],
    ["[", "]"],
    ["call {", "}"],
    ["a = if b then {} else {", "}"],
    ["a + b * call {", "}"],
    ["! ", ""],
  ])("%s nests up to the limit, and no further", (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;
    expect(codes(nested(LIMITS.sqfNesting))).toEqual([]);
    expect(codes(nested(100_000))).toEqual(["limit-exceeded"]);
  });

  test("a chain is refused just past the limit", () => {
    expect(codes(`1${"+1".repeat(LIMITS.chainLength)}`)).toEqual([]);
    expect(codes(`1${"+1".repeat(LIMITS.chainLength + 1)}`)).toEqual(["limit-exceeded"]);
  });

  test("an array may have 200,000 elements", () => {
    expect(parse(`[${"1,".repeat(199_999)}1]`).tree.body[0].items).toHaveLength(200_000);
  });

  test.each(["a = [1,];\n", "}\n", "§\n", "a = (1;\n"])(
    "the errors of many lines of %j end at the limit",
    (line) => {
      const { diagnostics } = parse(line.repeat(5000));
      expect(diagnostics).toHaveLength(LIMITS.syntaxErrors);
      expect(positionAt(diagnostics[0].span.file, diagnostics[0].span.start).line).toBe(1);
    },
  );
});
