import { sourceFile } from "../../src/source/file";
import { renderDiagnostic } from "../../src/source/render/diagnostic";

function spanIn(file, text) {
  const start = file.text.indexOf(text);
  return { file, start, end: start + text.length };
}

function marked(text, part) {
  const span = spanIn(sourceFile("a.asl", text), part);
  return renderDiagnostic({ code: "c", severity: "error", message: "m", span }).split("\n").slice(3, 5);
}

test("draws labels, the lesson, the edit and notes", () => {
  const file = sourceFile("loadout.asl", '\n\n\naddItem(player, "Map");\n');
  const text = renderDiagnostic({
    code: "binary-command-call",
    severity: "error",
    message: "`addItem` needs two pairs of brackets",
    span: spanIn(file, "addItem"),
    label: "takes a value on each side",
    related: [{ span: spanIn(file, 'player, "Map"'), text: "both values are in one pair" }],
    lesson: "ASL writes each side in its own brackets.",
    help: "give each a pair",
    edits: [{ span: spanIn(file, ", "), text: ")(" }],
    notes: ["the signature is addItem(unit)(item)"],
  });
  expect(text).toBe(`error[binary-command-call]: \`addItem\` needs two pairs of brackets
 --> loadout.asl:4:1
  |
4 | addItem(player, "Map");
  | ^^^^^^^ ------------- both values are in one pair
  | |
  | takes a value on each side

ASL writes each side in its own brackets.

help: give each a pair
  |
4 - addItem(player, "Map");
4 + addItem(player)("Map");
  |
  = note: the signature is addItem(unit)(item)
`);
});

test("shows a place in another file under its own name", () => {
  const span = spanIn(sourceFile("a.asl", "GO(1);"), "GO");
  const header = sourceFile("m.hpp", `${"\n".repeat(11)}#define GO(x) oops`);
  const related = [{ span: spanIn(header, "oops"), text: "defined here" }];
  expect(renderDiagnostic({ code: "c", severity: "warning", message: "m", span, related })).toContain(
    "  ::: m.hpp:12:15\n   |\n12 | #define GO(x) oops\n   |               ---- defined here\n",
  );
});

test("lines up the mark after tabs and wide characters", () => {
  expect(marked('\t"😀日" bad', "bad")).toEqual(['1 |     "😀日" bad', "  |            ^^^"]);
});

test("shows a window on a very long line", () => {
  const [line, mark] = marked(`${"a + ".repeat(5000)}bad${" + b".repeat(5000)}`, "bad");
  expect(line.length).toBeLessThan(160);
  expect(mark.indexOf("^^^")).toBe(line.indexOf("bad"));
});

test("lets no control character of the source reach the terminal", () => {
  const span = spanIn(sourceFile("a\x1B[2J.asl", '"\x1B[31m\x07\u202E" bad'), "bad");
  const text = renderDiagnostic({ code: "c", severity: "error", message: "`\x1B]0;x\r`", span });
  for (const control of "\x1B\x07\r\u202E") expect(text).not.toContain(control);
});
