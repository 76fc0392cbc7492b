// The files in `2.0.0` were written by that release. Never edit them: a later version may add, but not take away.
import { asl, read, ROOT, tempProject } from "../support/cli";
import CODES from "./2.0.0/codes.json";
import FLAGS from "./2.0.0/flags.json";

/** Each spelling of a flag such as `-D, --define <name>`, with a mark if it needs a value. */
const spellings = (term) =>
  term.match(/(?<=^|, )--?[\w-]+/g).map((name) => (term.includes("<") ? `${name} <>` : name));

test.each(Object.entries(FLAGS))("asl %s has its flags", (name, terms) => {
  const { status, stdout } = asl(ROOT, ["help", name]);
  const listed = stdout.match(/(?<=^ {2})-.*?(?= {2}|$)/gm).flatMap(spellings);
  expect(status).toBe(0);
  expect(listed).toEqual(expect.arrayContaining(terms.flatMap(spellings)));
});

const SHARED = "--types list --game-version 2.14 --root . -D A=1 --define B --disable no-effect --exclude x";
const RUNNING = `${SHARED} --deny-warnings --seed 1 --max-steps 100000 --functions`;

test.each([
  `build in out -r --recursive --pretty --functions --prefix out ${SHARED} --deny-warnings --format text`,
  "-R -PRETTY in out --format github",
  "in/a.asl out",
  `check in a.sqf ${SHARED} --deny-warnings --format json`,
  "check",
  "check -",
  "init mission",
  "explain operand-type",
  "preprocess a.sqf --root . -D A --game-version 2.14 --disable no-effect --deny-warnings",
  "fmt a.sqf in --check --types list --root . -D A --exclude x --format json",
  `run a.sqf --print --unscheduled --clients 1 --join-at 1 --duration 5 --no-init ${RUNNING}`,
  "run -e 1",
  `test . -t sum --junit report.xml ${RUNNING}`,
  "-V",
  "-help",
])("asl %s", (line) => {
  const folder = tempProject({
    "in/a.asl": "diag_log(1);\n",
    "a.sqf": "diag_log 1;\n",
    "a.test.asl": "func test_sum() { assertEqual(2, 2); }\n",
    list: read(ROOT, "types"),
  });
  expect(asl(folder, line.split(" "), { input: "diag_log 1;" })).toMatchObject({ status: 0 });
});

test("every diagnostic code is known, and none has become an error", () => {
  const rows = [...asl(ROOT, ["explain"]).stdout.matchAll(/^ +([\w-]+) +(error|warning|hint) /gm)];
  const now = Object.fromEntries(rows.map(([, code, severity]) => [code, severity]));
  expect(Object.keys(now)).toEqual(expect.arrayContaining(Object.keys(CODES)));
  expect(Object.keys(CODES).filter((code) => now[code] === "error" && CODES[code] !== "error")).toEqual([]);
});

test.each([
  ["check in", { file: "in/a.asl", code: "operand-type", column: 6, endColumn: 7 }],
  ["in out", { file: "in/a.asl", code: "operand-type", column: 6, endColumn: 7 }],
  ["check b.sqf", { file: "b.sqf", code: "operand-type", column: 11, endColumn: 12 }],
  ["run b.sqf", { file: "b.sqf", code: "script-error" }],
  ["test c.test.asl", { file: "c.test.asl", code: "assertion-failed" }],
  ["fmt d.sqf", { file: "d.sqf", code: "unclosed-string" }],
])("asl %s --format json prints one array of findings", (line, expected) => {
  const folder = tempProject({
    "in/a.asl": line.startsWith("test") ? "" : "\nhint(5);",
    "b.sqf": "\n/*😀*/hint 5;",
    "c.test.asl": "func test_it() {\nassertTrue(false); }",
    "d.sqf": '\nhint "a;',
  });
  const { status, stdout } = asl(folder, [...line.split(" "), "--format", "json"]);
  const [column, endColumn, message] = [expect.any(Number), expect.any(Number), expect.any(String)];
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { line: 2, endLine: 2, column, endColumn, severity: "error", message, ...expected },
  ]);
});

test("the exit status is 0 after a warning, 1 if that is denied, and 2 after wrong usage", () => {
  const folder = tempProject({ "a.sqf": "/* open" });
  const lines = ["check", "check --deny-warnings", "check absent", "check --no-such-flag"];
  expect(lines.map((line) => asl(folder, line.split(" ")).status)).toEqual([0, 1, 2, 2]);
});
