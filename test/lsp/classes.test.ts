import { Editor, sharedEditor } from "./client";

const LIBRARY = {
  "convoy.asl": `// Trucks on the road.
class Convoy {
    label: String;
    new(_label: String) { self.label = _label; }
    // Adds a truck.
    func enlist(_truck: Object, _seat = 0) { }
    func count(): Scalar { return 0; }
}
class Patrol : Convoy { func count(): Scalar { return 1; } }
enum Phase { Briefing, Assault }`,
};
const open = sharedEditor(LIBRARY);
const ask = (feature, text, parameters) => open("asl", text).ask(feature, parameters);
const C = 'var _c = new Convoy("a");\n';
const CONVOY = ["label", "enlist", "count"];

test.each([
  [`${C}_c.¦`, CONVOY],
  [`${C}if _c.en¦ { }`, ["enlist"]],
  [`${C}hint(str(_c.¦`, CONVOY],
  ['new Patrol("a").¦', ["count", "label", "enlist"]],
  ["class A {\n  func f() { self.¦ }\n  size = 1;\n}", ["size", "f"]],
  ["class A {\n  func f() { g(self.¦ }\n  size = 1;\n}", ["size", "f"]],
  ["class A {\n  c: Convoy | Nil;\n  func f() {\n    if self.c.¦ {\n    }\n  }\n}", CONVOY],
  ["func f(_all: Array<Convoy>) { _all.apply(_c => _c.l¦); }", ["label", "enlist"]],
  ["switch a { case Phase.¦", ["Briefing", "Assault"]],
  ["a = new ¦", ["Convoy", "Patrol"]],
  ["class A : Con¦", ["Convoy"]],
  ["class A { a: Pha¦", ["Phase"]],
  ["class A { new(_a: Patr¦", ["Patrol"]],
])("completion at %j", async (text, labels) => {
  expect((await ask("completion", text)).map(({ label }) => label)).toEqual(labels);
});

test("a method is completed with its parameters, and a field's value has its commands", async () => {
  expect(await ask("completion", `${C}_c.enl¦`)).toMatchObject([{ insertText: "enlist(${1:_truck})" }]);
  expect((await ask("completion", `${C}_c.label.toUp¦`))[0].label).toBe("toUpper");
});

test.each([
  [
    `${C}_c.enl¦ist(player);`,
    ["func Convoy.enlist(_truck: Object, _seat?)", "Adds a truck.", "convoy.asl:6"],
  ],
  [`${C}a = _c.cou¦nt();`, ["func Convoy.count(): Scalar"]],
  [`${C}a = [1].cou¦nt();`, ["/wiki/count"]],
  [`${C}hint(_c.la¦bel);`, ["(field) Convoy.label: String"]],
  [`${C}f(_¦c);`, ["_c: Convoy"]],
  ['a = new Con¦voy("a");', ["new Convoy(_label: String)", "Trucks on the road."]],
  ["var a: Ph¦ase;", ["enum Phase { Briefing, Assault }"]],
  ["a = Phase.Ass¦ault;", ['Phase.Assault // \\"Assault\\"']],
  ["class A { func f() { return se¦lf; } }", ["self: A"]],
])("hover at %j", async (text, parts) => {
  const shown = JSON.stringify(await ask("hover", text));
  for (const part of parts) expect(shown).toContain(part);
});

test.each([
  [`${C}hint(_c.la¦bel);`, "convoy.asl:3:5"],
  ['a = new Patrol("a").cou¦nt();', "convoy.asl:9:30"],
  ["func f(_c) { _c.enl¦ist(player); }", "convoy.asl:6:10"],
  ["class A : Con¦voy { }", "convoy.asl:2:7"],
  ["a = Phase.Ass¦ault;", "convoy.asl:10:24"],
])("definition at %j", async (text, place) => {
  const editor = open("asl", text);
  expect(editor.places(await editor.ask("definition"))).toEqual([place]);
});

test.each([
  [`${C}_c.enlist(player, ¦`, "_seat?"],
  ["a = new Patrol(¦", "_label: String"],
])("signature help at %j", async (text, parameter) => {
  const { signatures, activeParameter } = await ask("signatureHelp", text);
  expect(signatures[0].parameters[activeParameter].label).toBe(parameter);
});

test("a class holds its members among the symbols", async () => {
  const tree = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? [name, tree(children)] : name));
  const symbols = await ask(
    "documentSymbol",
    "¦class A { n = 1; new() { var _a = 1; } }\nenum B { C }\nvar d = new A();",
  );
  expect(tree(symbols)).toEqual([["A", ["n", ["new", ["_a"]]]], ["B", ["C"]], "d"]);
});

/** `§` stands for the old name where it must change; any other must stay. */
test.each([
  [
    "size",
    "load",
    "class A { ¦§ = 1; func f() { self.§++; } } class Other { size = 2; }",
    "class B : A { § = 3; } size = new B().§ + new Other().size;",
  ],
  [
    "count",
    "total",
    "class A { func §() { return [].count(); } }",
    "class B : A { func §() { return 2; } } func f(_a: A) { return _a.¦§(); }",
  ],
  ["go", "run", "class A { func ¦§() { } }", "func go(_a) { _a.§(); }"],
  ["Post", "Tower", "class § { next: § | Nil; }", "class B : § { } var post: Array<§> = [new ¦§()];"],
  ["Start", "Begin", "enum Phase { ¦§, End } enum Other { Start }", "a = [Phase.§, Other.Start];"],
  ["Phase", "Stage", "enum § { Start }", "var phase: § = ¦§.Start;"],
  ["phase", "stage", "enum Phase { Start }", "var ¦§ = Phase.Start; hint(§);"],
])("renaming %s to %s", async (oldName, newName, first, second) => {
  const files = { "a.asl": first, "b.asl": second };
  const filled = (name) => Object.entries(files).map(([path, text]) => [path, text.replaceAll("§", name)]);
  const editor = await Editor.on(Object.fromEntries(filled(oldName)));
  const expected = filled(newName)
    .filter(([path]) => files[path].includes("§"))
    .map(([path, text]) => [path, text.replace("¦", "")]);
  expect(editor.applied(await editor.ask("rename", { newName }))).toEqual(Object.fromEntries(expected));
  expect(editor.messages).toEqual([]);
});

test("a rename says where SQF may name the member", async () => {
  const editor = await Editor.on({ "a.asl": "class A { ¦size = 1; }", "b.sqf": 'a get "size"' });
  await editor.ask("rename", { newName: "load" });
  expect(editor.messages).toEqual([expect.stringContaining("b.sqf:1")]);
});

test.each([
  [`${C}hint(_c.la¦bel);`, "Enlist", "already has a member"],
  ["func f(_c) { _c.enl¦ist(player); }", "append", "would call instead"],
  ["var a: Ph¦ase;", "Group", "already a type"],
  ["class A { func f() { return se¦lf; } }", "me", "fixed"],
])("renaming at %j to %s is refused", async (text, newName, reason) => {
  await expect(ask("rename", text, { newName })).rejects.toThrow(reason);
});
