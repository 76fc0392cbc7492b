// Builds `dist`: generates the sources that are not committed, then bundles each entry point.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generateParser } from "./parser-generator/generate.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

const ENTRY_POINTS = {
  asl: "src/cli/main.ts",
  index: "src/index.ts",
  prettier: "src/editor/prettier/plugin.ts",
  worker: "src/project/worker.ts",
};

function embedData() {
  const constants = {
    SHIPPED_TYPES: read("types").replace(/^t:.*\n/gm, ""),
    COMMAND_FACTS: read("data/commands.tsv").replace(/^name\t.*\n/, ""),
  };
  const declare = ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`;
  writeFileSync("src/commands/data.generated.ts", Object.entries(constants).map(declare).join(""));
  writeFileSync("src/version.generated.ts", declare(["VERSION", JSON.parse(read("package.json")).version]));
}

function writeParser() {
  const actions = read("src/asl/syntax/actions.ts").match(/(?<=^export (?:function|const) )\w+/gm);
  const nesting = ["Statement", "Expression", "Unary_prefix", "Type"];
  const parser = generateParser(read("grammar.ohm"), { actions, nesting, recovering: "Statement" });
  writeFileSync("src/asl/syntax/parser.generated.js", parser);
  writeFileSync(
    "src/asl/syntax/parser.generated.d.ts",
    `export function parseProgram(text: string, hooks: import("./recovery").Recovery): import("./ast").Block;\n`,
  );
}

function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck"];
  execFileSync(process.execPath, [tsc, ...flags, "--outDir", "dist/types"], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
embedData();
writeParser();
await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20.19",
  format: "cjs",
  mainFields: ["module", "main"],
  external: ["chokidar", "prettier", "vscode-languageserver"],
  logLevel: "warning",
});
if (process.argv.includes("--declarations")) writeDeclarations();
