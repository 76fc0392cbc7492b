// The package as a program written against 2.0.0 uses it.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { read, ROOT, tempProject } from "../support/cli";

/** Runs a module in the package's folder, where its name leads through `exports`. Gives what it prints as JSON. */
function evaluate(type, script) {
  const options = { cwd: ROOT, encoding: "utf8" };
  return JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], options));
}

test("the command, the entry points and the shipped files", () => {
  const manifest = JSON.parse(read(ROOT, "package.json"));
  expect(manifest).toMatchObject({
    name: "arma-asl",
    bin: { asl: "dist/asl.js" },
    engines: { node: ">=20.19" },
  });
  expect(manifest.files).toEqual(expect.arrayContaining(["dist", "types", "grammar.ohm", "asl.schema.json"]));
  expect(manifest.exports["./package.json"]).toBe("./package.json");
  for (const entry of [".", "./prettier"]) {
    const source = manifest.exports[entry].types.replace("dist/types", "src").replace(".d.ts", ".ts");
    expect(existsSync(join(ROOT, source))).toBe(true);
  }
});

test.each([
  ["commonjs", 'const { check, compile, format, run } = require("arma-asl");'],
  ["module", 'import { check, compile, format, run } from "arma-asl";'],
])("the functions and their results, from %s", (type, head) => {
  const results = evaluate(
    type,
    `${head}
    const ran = run('_a = [1, "b", true]; diag_log "x"; 2');
    console.log(JSON.stringify([
      check("hint 5;", { path: "a.sqf" }),
      compile("@preInit func A_fnc_b() { }", { functions: true }),
      format("if a{b();}", { language: "asl", tabWidth: 2 }),
      { ...ran, variable: ran.variable("_a") },
    ]));`,
  );
  const [sqf, message] = [expect.any(String), expect.any(String)];
  expect(results).toMatchObject([
    [
      {
        file: "a.sqf",
        line: 1,
        column: 6,
        endLine: 1,
        endColumn: 7,
        severity: "error",
        code: "operand-type",
        message,
      },
    ],
    { sqf, functions: [{ name: "A_fnc_b", sqf, preInit: true, postInit: false }], diagnostics: [] },
    { text: "if a {\n  b();\n}\n", diagnostics: [] },
    { value: 2, text: "2", output: ["x"], diagnostics: [], variable: [1, "b", true] },
  ]);
});

test("the Prettier plugin", () => {
  const script = `import * as plugin from "arma-asl/prettier"; import { format } from "prettier";
    const formatted = (filepath) => format("a=1;", { filepath, plugins: [plugin] });
    console.log(JSON.stringify([Object.keys(plugin), Object.keys(plugin.parsers), await formatted("a.asl"), await formatted("a.sqf")]));`;
  expect(evaluate("module", script)).toEqual([
    expect.arrayContaining(["languages", "parsers", "printers", "defaultOptions"]),
    expect.arrayContaining(["asl", "sqf"]),
    "a = 1;\n",
    "a = 1;\n",
  ]);
});

const CONSUMER = `
import { check, compile, format, run } from "arma-asl";
import type * as asl from "arma-asl";

const severities: asl.Severity[] = ["error", "warning", "hint"];
const files = { path: "a", types: "", roots: ["r"], defines: { A: 1, B: "b" } };
const source: asl.SourceOptions = {
  path: "a", types: "", roots: ["r"], defines: { A: 1, B: "b" }, gameVersion: "2.14", globals: ["g"],
  rules: { a: "off", b: severities[0] },
};
const compiling: asl.CompileOptions = { ...source, pretty: true, functions: true };
const checking: asl.CheckOptions = { ...source, language: "asl" };
const formatting: asl.FormatOptions = { ...files, language: "sqf", printWidth: 80, tabWidth: 2, useTabs: true };
const running: asl.RunOptions = { ...checking, unscheduled: true, seed: 1, maxSteps: 1, duration: 1, clients: 1 };

const compiled: asl.CompileResult = compile("", compiling);
const formatted: asl.FormatResult = format("", formatting);
const ran: asl.RunResult = run("", running);
const found: asl.Diagnostic[][] = [check(""), check("", checking), compiled.diagnostics, formatted.diagnostics, ran.diagnostics];
const one: asl.CompiledFunction = compiled.functions[0];
const { file, line, column, endLine, endColumn, severity, code, message } = found[0][0];

const texts: string[] = [file, code, message, one.name, one.sqf, ran.text, ...ran.output];
const absent: (string | undefined)[] = [compiled.sqf, formatted.text];
const numbers: number[] = [line, column, endLine, endColumn];
const flags: boolean[] = [one.preInit, one.postInit];
const level: "error" | "warning" | "hint" = severity;
const values: asl.SqfValue[] = [ran.value, ran.variable("a"), undefined, 1, true, "", [], new Map(), { type: "", text: "" }];
`;

test("the exported types", () => {
  const path = join(tempProject({ "consumer.ts": CONSUMER }), "consumer.ts");
  const program = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.Preserve,
    paths: { "arma-asl": [join(ROOT, "src", "index.ts")] },
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
