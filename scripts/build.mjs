// Builds `dist`: generates the sources that are not committed, then bundles each entry point.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generateParser } from "./parser-generator/generate.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

const ENTRY_POINTS = {
  asl: "src/cli/launch.ts",
  index: "src/index.ts",
  prettier: "src/editor/prettier/plugin.ts",
  worker: "src/project/worker.ts",
};

const BUNDLING = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20.19",
  format: "cjs",
  mainFields: ["module", "main"],
  external: ["prettier", "vscode-languageserver"],
  // Code that is run from the code cache can load packages only with `require`.
  supported: { "dynamic-import": false },
  minifySyntax: true,
  logLevel: "warning",
};

/** In the shape that src/cli/launch.ts expects. */
async function bundleCli() {
  const { outputFiles } = await build({ ...BUNDLING, entryPoints: { cli: "src/cli/main.ts" }, write: false });
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape);
  writeFileSync("dist/cli.js", `(function (require, __dirname) {${code}})`);
}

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
  const actions = readdirSync("src/asl/syntax/actions").flatMap(
    (name) => read(`src/asl/syntax/actions/${name}`).match(/(?<=^export (?:function|const) )\w+/gm) ?? [],
  );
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
await build({ ...BUNDLING, entryPoints: ENTRY_POINTS });
await bundleCli();
if (process.argv.includes("--declarations")) writeDeclarations();
