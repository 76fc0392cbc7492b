// In 2.0.0, `asl convert out` builds the folder `convert`. No later subcommand may change that.
import { Command } from "commander";
import { normalizeArguments } from "../../src/cli/start/arguments";
import { addSubcommands } from "../../src/cli/start/subcommands";
import { filesIn } from "../project/support";
import { asl, tempProject } from "../support/cli";

const RELEASED = ["build", "init", "check", "explain", "preprocess", "fmt", "run", "test", "lsp"];

function program() {
  const command = new Command("asl");
  addSubcommands(command);
  return command;
}

describe("a subcommand that is added later", () => {
  function chosen(line, files) {
    const withLater = program();
    withLater.command("later").option("-r").option("--only-later");
    return normalizeArguments(withLater, line.split(" "), tempProject(files))[0];
  }

  test.each([
    "later out",
    "later",
    "-r later out",
    "-R -PRETTY later out",
    "later out --format json -DA=1 --exclude=x",
    "-rw later .",
    "later -- out",
  ])("leaves `asl %s` to a folder of sources", (line) => {
    expect(chosen(line, { "later/a.asl": "" })).toBe("build");
    expect(chosen(line, { "later/deep/er/A.ASL": "" })).toBe("build");
  });

  test.each([
    ["no such folder", {}],
    ["a folder without sources", { "later/a.sqf": "" }],
    ["a file of its name", { later: "" }],
  ])("runs where there is %s", (_, files) => {
    expect(chosen("-r later out", files)).toBe("later");
  });

  test.each(["later out --only-later", "later a b", "later note.txt", "later --help"])(
    "takes `asl %s`, which never was a build",
    (line) => {
      expect(chosen(line, { "later/a.asl": "", "note.txt": "" })).toBe("later");
    },
  );
});

test.each(RELEASED)("%s still wins over a folder", (name) => {
  const folder = tempProject({ [`${name}/a.asl`]: "" });
  expect(normalizeArguments(program(), [name, "out"], folder)).toEqual([name, "out"]);
});

const added = program()
  .commands.map((command) => command.name())
  .filter((name) => !RELEASED.includes(name));

test.each([...new Set(["convert", "log", ...added])])("the CLI builds a folder named %s", (name) => {
  const folder = tempProject({ [`${name}/a.asl`]: "a = 1;", [`${name}/sub/b.asl`]: "b = 2;" });
  expect(asl(folder, [name, "flat"]).status).toBe(0);
  expect(filesIn(folder, "flat")).toEqual(["a.sqf"]);
  expect(asl(folder, ["-r", name, "deep"]).status).toBe(0);
  expect(filesIn(folder, "deep")).toEqual(["a.sqf", "sub/b.sqf"]);
});
