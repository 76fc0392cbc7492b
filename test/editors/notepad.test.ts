import { parseXml } from "@rgrove/parse-xml";
import { notepadLanguages } from "../../editors/notepad.mjs";
import { commandNames } from "../../editors/words.mjs";
import { read, ROOT } from "../support/cli";

const commands = commandNames(read(ROOT, "data/commands.tsv"));
const inside = (parent, name) => parent.children.filter((child) => child.name === name);
const languages = inside(parseXml(notepadLanguages(commands)).root, "UserLang");

test.each([
  ["asl", "func"],
  ["sqf", "exitwith"],
])("the Notepad++ language for .%s lists each word once, in lists that it can hold", (extension, keyword) => {
  const language = languages.find(({ attributes }) => attributes.ext === extension);
  const lists = inside(inside(language, "KeywordLists")[0], "Keywords")
    .filter(({ attributes }) => /^Keywords\d$/.test(attributes.name))
    .map(({ text }) => text.toLowerCase());
  const words = lists.flatMap((list) => list.split(" "));
  const distinct = new Set(words);
  expect(lists[0].split(" ")).toContain(keyword);
  expect(commands.filter((name) => !distinct.has(name.toLowerCase()))).toEqual([]);
  expect(distinct.size).toBe(words.length);
  expect(Math.max(...lists.map((list) => list.length))).toBeLessThan(30_720);
});
