import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readDump } from "../../src/game/commands/dump";
import { factsAbout, spellings } from "../../src/game/commands/facts";
import { resultOf } from "../../src/game/commands/overload";
import { shippedCommands } from "../../src/game/commands/table";
import { ARRAY, CODE, SCALAR, STRING } from "../../src/game/types/type-set";
import { sourceFile } from "../../src/source/file";
import { ROOT } from "../support/cli";

const dump = (text) => readDump(sourceFile("types", text));

test("`types` and the table of facts list the same commands and forms, in the order that lookup needs", () => {
  expect(shippedCommands.names()).toEqual(spellings());
  expect(dump(readFileSync(join(ROOT, "types"), "utf8"))).toBe(shippedCommands.entries.toLowerCase());
  const operands = (forms) => new Set(forms.map(({ left, right }) => `${left} ${right}`));
  for (const name of spellings()) {
    const { key, nular, unary, binary } = shippedCommands.find(name);
    expect(operands([...nular, ...unary, ...binary])).toEqual(operands(factsAbout(key).forms));
  }
});

test("a command is found in any case, with its spelling, version and results", () => {
  expect(shippedCommands.find("FINDIF")).toMatchObject({ name: "findIf", since: "1.82" });
  expect(shippedCommands.find("findI")).toBeUndefined();
  const { binary } = shippedCommands.find("select");
  expect([
    resultOf(binary, ARRAY, CODE),
    resultOf(binary, STRING, ARRAY),
    resultOf(binary, SCALAR, SCALAR),
  ]).toEqual([ARRAY, STRING, 0]);
});

test("both shapes of a dump are read alike, with `:` as a command", () => {
  const expected = "b:switch : code\nu:hint string,text\nn:player\n";
  expect(dump("t:SCALAR\r\nn:player\r\nu:hint STRING,TEXT\r\nb:SWITCH : CODE")).toBe(expected);
  expect(dump('["t:SCALAR","n:player","u:hint STRING,TEXT","b:SWITCH : CODE"]')).toBe(expected);
});

test("what is not a dump is refused at its line", () => {
  expect(dump("n:player\nhello")).toMatchObject({ code: "invalid-types-file", span: { start: 9, end: 14 } });
  expect(dump("")).toMatchObject({ code: "invalid-types-file" });
});
