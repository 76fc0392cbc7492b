import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../project/support";
import { asl, CLI, read, ROOT, tempProject } from "../support/cli";

const SOURCES = { "in/a.asl": 'if true { hint("a"); }', "in/sub/b.asl": 'hint("b");' };

test.each(["-v", "-V", "--version"])("%s prints the version", (flag) => {
  const { version } = JSON.parse(read(ROOT, "package.json"));
  expect(asl(tempProject(), [flag])).toEqual({ status: 0, stdout: `asl version ${version}\n`, stderr: "" });
});

test.each(["--help", "--HELP", "-h"])("%s lists the subcommands and a build's flags", (flag) => {
  const { status, stdout } = asl(tempProject(), [flag]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/check[^]*--recursive/);
});

test.each([
  "-R -PRETTY in out",
  "in -r out --pretty",
  "build in out -r -pretty",
  "-r --format text build -Pretty in out",
])("asl %s", (line) => {
  const folder = tempProject(SOURCES);
  expect(asl(folder, line.split(" "))).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^built 2 files: 2 written \(.*\)\n$/),
  });
  expect(filesIn(folder, "out")).toEqual(["a.sqf", "sub/b.sqf"]);
  expect(read(folder, "out/a.sqf")).toMatch(/\{\n\s+hint "a"/);
});

test("a flag's value is neither a subcommand nor an old spelling", () => {
  const folder = tempProject({ "check/a.asl": "x = 1;" });
  expect(asl(folder, ["--exclude", "run", "--exclude", "-V", "./check", "out"]).status).toBe(0);
  expect(filesIn(folder, "out")).toEqual(["a.sqf"]);
});

test.each([
  ["", /no input folder/],
  ["in", /no output folder/],
  ["missing out", /cannot read missing: no such file/],
  ["in out --recursiv", /unknown option '--recursiv'.*--recursive/],
  ["in out extra", /too many arguments/],
  ["in out --format xml", /text, json, github/],
  ["in out --game-version new", /such as 2\.14/],
  ["in out -D 1x", /NAME=VALUE/],
  ["in out --types absent", /cannot read absent/],
  ["in out --root absent", /absent is not a folder/],
  ["in note.txt", /note\.txt: the output must be a folder/],
  ["in note.txt/out", /note\.txt\/out/],
  ["in/a.asl a.sqf", /must be a folder/],
  ["chek in", /did you mean `asl check`/],
  ["format in", /did you mean `asl fmt`/],
  ["check brain.fsm", /brain\.fsm: it is not SQF or ASL/],
  ["run description.ext", /description\.ext: it is not SQF or ASL/],
  ["note.txt out", /not an \.asl file/],
])("`asl %s` gets one line and status 2", (line, message) => {
  const { status, stderr } = asl(
    tempProject({ ...SOURCES, "note.txt": "", "brain.fsm": "", "description.ext": "class A {};" }),
    line.split(" ").filter(Boolean),
  );
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test("says when there is no source, and mentions -r only if that would help", () => {
  const folder = tempProject({ "deep/sub/a.asl": "", "none/a.txt": "" });
  expect(asl(folder, ["deep", "out"]).stderr).toMatch(/no \.asl files found in deep; .*-r/);
  expect(asl(folder, ["none", "out"]).stderr).toBe("warning: no .asl files found in none\n");
  expect(existsSync(join(folder, "out"))).toBe(false);
});

describe("formats", () => {
  const broken = () => tempProject({ "in/a,b.asl": '\thint("😀") 5;', "in/good.asl": "x = 1;" });

  test("text goes to standard error without colour, and the other files still build", () => {
    const folder = broken();
    const { status, stdout, stderr } = asl(folder, ["in", "out"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error\[[a-z-]+\]: .*\n --> in\/a,b\.asl:1:\d+\n/);
    expect(stdout).toMatch(/^built 1 of 2 files: 1 written, 1 error /);
    expect(filesIn(folder, "out")).toEqual(["good.sqf"]);
  });

  test("json is one array, with columns in characters", () => {
    const folder = tempProject({ "in/a.asl": '\thint("😀"); var time = 1;' });
    expect(JSON.parse(asl(folder, ["in", "out", "--format=json"]).stdout)).toEqual([
      {
        file: "in/a.asl",
        line: 1,
        column: 17,
        endLine: 1,
        endColumn: 21,
        severity: "error",
        code: expect.any(String),
        message: expect.stringContaining("time"),
      },
    ]);
  });

  test("github escapes what would end a property", () => {
    expect(asl(broken(), ["in", "out", "--format", "github"]).stdout).toMatch(
      /^::error file=in\/a%2Cb\.asl,line=1,.*::./,
    );
  });
});

test("a reader that leaves early changes neither the work nor the status", async () => {
  const folder = tempProject(SOURCES);
  const child = spawn(process.execPath, [CLI, "in", "out", "--format", "json"], { cwd: folder });
  child.stdout.destroy();
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  expect(await once(child, "close")).toEqual([0, null]);
  expect(stderr).toMatch(/^built 1 file.*\n$/);
});

describe("types", () => {
  const shipped = readFileSync(join(ROOT, "types"), "utf8");
  const source = { "in/a.asl": "brandNew(player)(1);" };

  test("a file in the working folder is used, with a notice", () => {
    const folder = tempProject({
      ...source,
      types: Buffer.from(`\uFEFF${shipped}b:OBJECT brandnew SCALAR\r\n`, "utf16le"),
    });
    expect(asl(folder, ["in", "out"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^note: .*\.\/types.*\n$/),
    });
    expect(read(folder, "out/a.sqf")).toMatch(/player brandnew 1/i);
  });

  test("a copy of the shipped one gets no notice", () => {
    expect(asl(tempProject({ "in/a.asl": "", types: shipped }), ["in", "out"]).stderr).toBe("");
  });

  test("a file that is no dump names its line", () => {
    const { status, stderr } = asl(tempProject({ ...source, dump: "u:hint STRING\nhello" }), [
      "in",
      "out",
      "--types",
      "dump",
    ]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: dump:2:1: .*supportInfo/)]);
  });
});

test("a source that Notepad saved as text is pointed out", () => {
  expect(asl(tempProject({ "in/a.asl.txt": "" }), ["in", "out"]).stderr).toContain("a.asl.txt ends in .txt");
});
