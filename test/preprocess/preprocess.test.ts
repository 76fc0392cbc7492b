import { sourceFile, textOf } from "../../src/source/file";
import { MacroScope } from "../../src/preprocess/macro-scope";
import { atOrigin, preprocess } from "../../src/preprocess/preprocess";

function withHeaders(headers = {}, options = {}) {
  const files = Object.fromEntries(
    Object.entries(headers).map(([path, text]) => [path, sourceFile(path, text)]),
  );
  return { ...options, readInclude: (path) => files[path] };
}
const run = (text, headers, options) =>
  preprocess(sourceFile("dir/main.sqf", text), withHeaders(headers, options));
const codes = (text, headers) => run(text, headers).diagnostics.map(({ code }) => code);

describe("expansion", () => {
  test.each([
    ["an object macro, as a whole word", "#define R 5\nR R2 _R a.R", "5 R2 _R a.5"],
    ["nothing in double quotes", "#define R 5\n\"R // x\" 'R'", "\"R // x\" '5'"],
    ["arguments with their spaces", "#define W( a ,b) <a|b>\nW( 1,2 )", "< 1|2 >"],
    [
      "arguments before # and ##",
      "#define P tag\n#define J(a,b) a##_##b\n#define Q(a) #a\nQ(J(P,x))",
      '"tag_x"',
    ],
    ["# before any name", "#define M #word #1 # x\nM", '"word" 1  x'],
    ["# outside a body", "#define M 0\n_a#M", "_a#0"],
    ["a lone # as an argument", "#define L2(h) h##line 4\n#define L() L2(#)\nL()", "#line 4"],
    ["## beside a macro", "#define P tag\nP##_x a##P", "tag_x atag"],
    ["no comma that quotes protect", '#define I(a) a\nI("x, y") I(f(1,2))', '"x y" f(12)'],
    ["the commas of an inner macro", "#define I(a) a\n#define TWO(a,b) a,b\nI([TWO(1,2)])", "[1,2]"],
    ["no function macro without brackets", "#define F(a) a\nF + F (1)", "F + F (1)"],
    ["a macro in its own argument", "#define F(a) (a)\nF(F(1))", "((1))"],
    ["no macro in its own body", "#define A B A\n#define B A\nA", "A A"],
    ["a continued line outside a directive", "1 + \\\n2; a\\\nb", "1 + 2; ab"],
    ["a continued line in a string", '"a test\\\n" "x" "b\\\n\\\nc\\"', '"a test" "x" "bc\\"'],
    ["no continued comment", "a // b\\\nc", "a \nc"],
    [
      "no # in an argument before a word that is no parameter",
      "#define Q(w) #w\n#define NAME(w) Q(w)\n#define SPOT NAME(door$#left)\nSPOT",
      '"door$#left"',
    ],
    ["# in an argument before a parameter", "#define I(a) a\n#define Q(w) I(#w)\nQ(x)", '"x"'],
    ["a continued body", "#define M a \\\n b\\\nc\nM", "a  bc"],
    ["a body with a long comment", "#define M a /* x\ny */b\nM", "a b"],
    ["arguments across lines and comments", "#define F(a,b) a+b\nF(1, // one, two\n2)", "1+ \n2"],
    ["the latest definition", "#define A 1\n#define A 2\nA\n#undef A\nA", "2\n\nA"],
    [
      "the line and the file",
      "\n__LINE__ __FILE__ __FILE_NAME__ __FILE_SHORT__",
      '2 "dir/main.sqf" "main.sqf" "main"',
    ],
    ["the line of the use", "#define L __LINE__\n\nL", "3"],
    ["the counter", "__COUNTER__ __COUNTER__ __COUNTER_RESET__ __COUNTER__", "0 1  0"],
  ])("gives %s", (_, text, expected) => {
    const { output, diagnostics } = run(text);
    expect([output.text.trim(), diagnostics]).toEqual([expected, []]);
  });

  test("dates and random numbers have the game's shapes", () => {
    expect(run("__DATE_STR__ __DATE_STR_ISO8601__ [__DATE_ARR__] __RAND_UINT8__").output.text).toMatch(
      /^"\d{4}\/\d\d\/\d\d, \d\d:\d\d:\d\d" "\d{4}-\d\d-\d\dT[\d:]{8}Z" \[\d{4}(,\d+){5}\] \d{1,3}$/,
    );
  });

  test("text with nothing to do comes back as it is", () => {
    const file = sourceFile("a", "  _a = _b # 0 / 2;\n");
    expect(preprocess(file).output).toBe(file);
  });

  test("exact white space drops indentation outside strings, and the lines of a branch not taken", () => {
    const text = '#define M 1 \\\n  +2\n\t M "a\n b"\n#ifdef X\nx\n#endif\ny';
    expect(run(text, {}, { exactWhiteSpace: true }).output.text).toBe('\n\n1   +2 "a\n b"\n\ny');
  });
});

describe("conditions", () => {
  test.each([
    ["#if TWO", true],
    ["#if UNKNOWN", false],
    ["#if TWO == 2", true],
    ["#if TWO>=10", false],
    ["#if __GAME_VER_MIN__ < 16", true],
    ["#if __A3_DEBUG__", false],
    ["#ifdef __ARMA3__", true],
    ["#ifndef TWO", false],
    ['#if __has_include("\\there.hpp")', true],
    ['#if __has_include("near.hpp")', false],
  ])("%s is %s", (line, holds) => {
    const options = { defines: { TWO: "2" }, gameVersion: "2.14" };
    const { output } = run(`${line}\nyes\n#else\nno\n#endif`, { "\\there.hpp": "", "near.hpp": "" }, options);
    expect(output.text.trim()).toBe(holds ? "yes" : "no");
  });

  test("nothing counts in a branch that is not taken", () => {
    const text = '#if 0\n#if 0\n#else\na\n#endif\n#define b c\n#include "x"\n#bogus\n#endif\nb';
    expect([run(text).output.text.trim(), codes(text)]).toEqual(["b", []]);
  });
});

describe("faults", () => {
  const doubling = (leaf) =>
    [
      `#define M0 ${leaf}`,
      ...Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`),
      "M40",
    ].join("\n");
  test.each([
    ["unknown-directive", "#DEFINE A"],
    ["unknown-directive", "#if 1\n#elif 2\n#endif"],
    ["malformed-directive", "#define"],
    ["malformed-directive", "#define F(a"],
    ["malformed-directive", "#include x.hpp"],
    ["malformed-directive", "#if A && B\n#endif"],
    ["unbalanced-conditional", "#ifdef A"],
    ["unbalanced-conditional", "#endif"],
    ["unbalanced-conditional", "#if 1\n#else\n#else\n#endif"],
    ["broken-continuation", "#define A 1 \\ \n+ 2"],
    ["macro-arguments", "#define F(a) a\nF([1,2])"],
    ["unclosed-bracket", "#define F(a) a\nF((1);"],
    ["unclosed-comment", "a /* b"],
    ["missing-include", '#include "gone.hpp"'],
    ["missing-header", "#include <\\a3\\gone.hpp>"],
    ["limit-exceeded", doubling("x")],
    ["limit-exceeded", doubling("")],
    ["limit-exceeded", `#define D(a) a a\n${"D(".repeat(40)}x${")".repeat(40)}`],
    ["limit-exceeded", `#define I(a) a\n${"I(".repeat(100_000)}`],
  ])("%s, case %#", (code, text) => expect(codes(text)).toEqual([code]));

  test("a cycle is one error, unless a guard ends it", () => {
    expect(codes('#include "a"', { a: '#include "b"', b: '#include "a"\n#include "a"' })).toEqual([
      "include-cycle",
    ]);
    expect(codes('#include "a"', { a: '#ifndef A\n#define A\n#include "a"\n#endif' })).toEqual([]);
  });

  test("a large macro that is used twice expands in full, and anew where it may differ", () => {
    const twelve = (leaf) => `${doubling(leaf).slice(0, -"M40".length)}M12`;
    const words = (text) => run(text).output.text.trim().split(/\s+/);
    expect(words(`${twelve("a")}\n#undef M0\n#define M0 b\nM12`).join("")).toBe(
      "a".repeat(4096) + "b".repeat(4096),
    );
    expect(words(twelve("__COUNTER__")).at(-1)).toBe("4095");
  });

  test("headers that each include the next twice are refused", () => {
    const headers = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [n, `#include "${n + 1}"\n`.repeat(2)]),
    );
    expect(codes('#include "0"', { ...headers, 40: "" })).toEqual(["limit-exceeded"]);
  });

  test("a header's fault is reported once, in the header", () => {
    const { diagnostics } = run('#include "a"\n#include "a"', { a: "#oops" });
    expect(diagnostics.map(({ span }) => span.file.path)).toEqual(["a"]);
  });
});

describe("a header that starts several files", () => {
  const inner = sourceFile("inner", "#define A 1");
  const outer = sourceFile("outer", '#include "inner"\n#ifdef EARLY\n#define A 3\n#endif\n');
  const expand = (text, headers = { inner, outer }, defines) =>
    preprocess(sourceFile("a", text), { defines, readInclude: (path) => headers[path] }).output.text.trim();

  test("carries nothing from one file to the next", () => {
    const texts = [
      '#include "outer"\n#undef A\nA',
      '#include "outer"\nA',
      '#define EARLY\n#include "outer"\nA',
    ];
    expect([...texts, ...texts].map((text) => expand(text))).toEqual(["A", "1", "3", "A", "1", "3"]);
  });

  test("follows a change to an inner header or to the predefined macros", () => {
    const text = '#include "outer"\nA';
    const changed = { outer, inner: sourceFile("inner", "#define A 2") };
    expect([expand(text), expand(text, changed), expand(text, changed, { EARLY: "" })]).toEqual([
      "1",
      "2",
      "3",
    ]);
  });
});

describe("origins", () => {
  const result = run('/* c */ #include "h"\nfirst /* c */ + SHOW(_value + 1) + last', {
    h: "#define SHOW(a) hint str (a)\ninHeader;",
  });
  const spanAt = (text) => {
    const start = result.output.text.indexOf(text);
    return { file: result.output, start, end: start + text.length };
  };
  const moved = (span) => atOrigin({ span, edits: [{ span, text: "x" }] }, result);

  test.each(["first", "last", "_value + 1"])("%s is where it was written, and can be edited", (text) => {
    const { span, edits, related } = moved(spanAt(text));
    expect([textOf(span), edits, related]).toEqual([text, [{ span, text: "x" }], undefined]);
  });

  test("text from a body shows the use and the definition, and cannot be edited", () => {
    const { span, edits, related } = moved(spanAt("hint"));
    expect([textOf(span), textOf(related[0].span), edits]).toEqual([
      "SHOW(_value + 1)",
      "#define SHOW(a) hint str (a)",
      undefined,
    ]);
  });

  test("text from a header shows the include", () => {
    const { span, related } = moved(spanAt("inHeader"));
    expect([span.file.path, textOf(span), textOf(related[0].span)]).toEqual(["h", "inHeader", '"h"']);
  });

  test("an edit that would wipe out a comment is dropped", () => {
    expect(moved(spanAt("first  +")).edits).toBeUndefined();
  });

  test("an insertion after an expansion goes after the use", () => {
    const { end } = spanAt("1)");
    const [{ span }] = moved({ file: result.output, start: end, end }).edits;
    expect(span.file.text.slice(span.start)).toBe(" + last");
  });
});

test("a macro scope knows both branches, headers and built-ins", () => {
  const file = sourceFile(
    "a",
    '#include "h"\n#ifdef X\n#define A 1\n#else\n#define B(x) x\n#endif\n#undef GONE',
  );
  const scope = new MacroScope(
    withHeaders({ h: "#define G(n) P##_##n\n#define GONE" }, { defines: { P: "tag" } }),
  );
  for (const { 0: line, index } of file.text.matchAll(/.+/g))
    scope.learn(file, { start: index, end: index + line.length });
  expect(["A", "B", "G", "P", "__LINE__", "GONE"].map((name) => scope.find(name)?.varies)).toEqual([
    ...[true, true, false, false, true],
    undefined,
  ]);
  expect([scope.expand("G(x)"), textOf(scope.find("B").definition), scope.lacksHeader]).toEqual([
    "tag_x",
    "#define B(x) x",
    false,
  ]);
});
