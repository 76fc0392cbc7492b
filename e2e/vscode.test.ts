import { read, tempProject } from "../test/support/cli";
import { eventually } from "./support/wait";
import { Workbench } from "./support/workbench";

const folder = tempProject({
  "mission.sqm": "version=54;\n",
  "description.ext": 'author = "Miller";\nrespawnDelay = 5;\n',
  "stringtable.xml": '<Project name="a">\n<Package name="b">\n</Package>\n</Project>\n',
  "faulty.sqf": "hint 5;\n",
  "complete.asl": "player.setDama\n",
  "library.asl": "func MY_fnc_double(_n) {\n    return _n * 2;\n}\n",
  "caller.sqf": "hint str ([2] call MY_fnc_double);\n",
  "slip.asl": 'hint("a")\nhint("b");\n',
  "shown.asl": "player.setDamage(0);\n",
  "old.sqf": "// Heal.\nif (alive player) then {\n    player setDamage 0;\n};\n",
});
const code = new Workbench();
let keyboard;

beforeAll(async () => {
  await code.start(folder);
  keyboard = code.page.keyboard;
  await code.command("Problems: Focus on Problems View");
}, 600_000);
afterAll(() => code.stop());

const problemsHave = (text) => eventually(async () => expect(await code.problems()).toContain(text));
const shows = (file, text) => eventually(async () => expect(await code.text(file)).toContain(text));

test("a fault is listed, and goes when it is mended without saving", async () => {
  await code.open("faulty.sqf", 1, 6);
  await problemsHave("operand-type");
  await keyboard.type("str ");
  await eventually(async () => expect(await code.problems()).not.toContain("operand-type"));
  expect(read(folder, "faulty.sqf")).toBe("hint 5;\n");
});

test("completes a command", async () => {
  await code.open("complete.asl", 1, 15);
  const offer = code.page.locator(".suggest-widget .label-name").getByText("setDamage", { exact: true });
  await code.pressUntil("Control+Space", offer);
  await offer.click();
  await shows("complete.asl", "player.setDamage(");
});

test("renames a function in both languages", async () => {
  await code.open("library.asl", 1, 8);
  const input = code.page.locator(".rename-box input");
  await code.pressUntil("F2", input);
  await input.fill("MY_fnc_twice");
  await input.press("Enter");
  await eventually(() => expect(read(folder, "caller.sqf")).toBe("hint str ([2] call MY_fnc_twice);\n"));
  await shows("library.asl", "func MY_fnc_twice(_n)");
});

test("a quick fix adds what is missing", async () => {
  await code.open("slip.asl", 1, 10);
  await problemsHave("missing-semicolon");
  await code.pressUntil(
    "Control+.",
    code.page.locator(".action-widget .monaco-list-row", { hasText: "Add the" }),
  );
  await keyboard.press("Enter");
  await shows("slip.asl", 'hint("a");');
});

test.each([
  ["description.ext", 3, "respawnDelay = 9;", "duplicate-entry"],
  ["stringtable.xml", 3, '<Key ID="STR_a"><English>A & B</English></Key>', "malformed-xml"],
])("checks %s as it is typed", async (file, line, typed, expected) => {
  await code.open(file, line);
  expect(await code.problems()).not.toContain(file);
  await keyboard.insertText(typed);
  await problemsHave(expected);
  await code.command("File: Revert File");
  await eventually(async () => expect(await code.problems()).not.toContain(file));
});

test("Show SQF follows the ASL as it is typed", async () => {
  await code.open("shown.asl", 2, 1);
  await code.command("ASL: Show SQF");
  await shows("shown.sqf", "player setDamage 0;");
  await code.open("shown.asl", 2, 1);
  await keyboard.insertText('hint("typed");');
  await shows("shown.sqf", 'hint "typed";');
});

test("converts an SQF file, and replaces no file", async () => {
  const converted = "// Heal.\nif alive(player) {\n    player.setDamage(0);\n}\n";
  const original = read(folder, "old.sqf");
  await code.open("old.sqf");
  await code.command("ASL: Convert this SQF file");
  await shows("old.asl", converted);
  await eventually(() => expect(read(folder, "old.asl")).toBe(converted));
  expect(read(folder, "old.sqf")).toBe(original);

  await code.open("old.sqf");
  await code.command("ASL: Convert this SQF file");
  await code.page.locator(".notification-list-item-message", { hasText: "old.asl exists" }).waitFor();
});
