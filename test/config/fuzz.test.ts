import fc from "fast-check";
import { decodeBinarized } from "../../src/config/binarized";
import { checkConfig } from "../../src/config/check";
import { shippedCommands } from "../../src/game/commands/table";
import { sourceFile } from "../../src/source/file";
import { binarize, SCENARIO } from "./support";

const RUNS = { seed: 13, numRuns: 600 };
const BYTES = binarize(SCENARIO);
const TEXT = decodeBinarized("mission.sqm", BYTES).file.text;
const TABLE =
  '<?xml version="1.0"?>\n<Project><!-- 😀 --><Key ID="STR_A_b"><English>a &amp; %1</English><Czech>%1</Czech></Key></Project>';
const PIECES = [..."{}[]();,=:\"'<>&/\\\n+#", "class ", "import ", "enum", "__EVAL(", "A", "[] = {", "\\n"];

function expectSoundFindings(name, text) {
  const { diagnostics } = checkConfig(sourceFile(name, text), { commands: shippedCommands });
  for (const { span, message } of diagnostics) {
    expect(message).not.toContain("undefined");
    expect(0 <= span.start && span.start <= span.end && span.end <= span.file.text.length).toBe(true);
  }
  return diagnostics;
}

test.each([
  ["mission.sqm", TEXT],
  ["description.ext", TEXT],
  ["part.hpp", TEXT],
  ["stringtable.xml", TABLE],
])("a garbled %s gets findings that lie in it", (name, sound) => {
  const edit = fc.tuple(fc.nat(sound.length), fc.nat(4), fc.constantFrom("", ...PIECES));
  const garbled = (edits) =>
    edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sound);
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 5 }), (edits) => void expectSoundFindings(name, garbled(edits))),
    RUNS,
  );
});

test("a file that is cut anywhere gets a message", () => {
  for (let length = 4; length < BYTES.length; length++) {
    const { diagnostics } = decodeBinarized("mission.sqm", BYTES.subarray(0, length));
    expect(diagnostics.map(({ code }) => code)).toEqual(["damaged-config"]);
  }
  for (let length = TEXT.indexOf("{", TEXT.indexOf("class")) + 1; length < TEXT.lastIndexOf("}"); length++)
    expect(expectSoundFindings("mission.sqm", TEXT.slice(0, length)).map(({ code }) => code)).toContain(
      "config-syntax",
    );
  for (let length = 0; length < TABLE.length; length++)
    expect(expectSoundFindings("stringtable.xml", TABLE.slice(0, length)).at(-1).code).toBe("malformed-xml");
});

test("a corrupt binarized file gives a message or a text of bounded size", () => {
  const change = fc.tuple(
    fc.integer({ min: 4, max: BYTES.length - 1 }),
    fc.constantFrom(0, 1, 3, 16, 127, 128, 255),
  );
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), (changes) => {
      const bytes = BYTES.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      const { file, diagnostics } = decodeBinarized("mission.sqm", bytes);
      expect(diagnostics.length === 1).toBe(file.text === "" && bytes[17] !== 0);
      expect(file.text.length).toBeLessThan(20 * bytes.length);
      expectSoundFindings("mission.sqm", file.text);
    }),
    RUNS,
  );
});

test("a binarized class that holds itself is damage", () => {
  const bytes = binarize({ A: {} });
  bytes[21] = 16;
  expect(decodeBinarized("mission.sqm", bytes).diagnostics[0].code).toBe("damaged-config");
});

test.each([
  ["config.cpp", "class A {".repeat(50_000), "limit-exceeded"],
  ["config.cpp", `a[] = ${"{".repeat(50_000)}`, "limit-exceeded"],
  ["stringtable.xml", "<a>".repeat(200_000), "malformed-xml"],
])("deep nesting in %s is refused", (name, text, code) => {
  expect(expectSoundFindings(name, text).map((each) => each.code)).toEqual([code]);
});

test("entities of a DTD are not expanded", () => {
  const text =
    '<!DOCTYPE p [<!ENTITY a "%1 %2">]><Project><Key ID="STR_A"><English>&a;</English></Key></Project>';
  const { keys } = checkConfig(sourceFile("stringtable.xml", text), { commands: shippedCommands });
  expect(keys.map((key) => key.text)).toEqual(["&a;"]);
});
