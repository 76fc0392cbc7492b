// Builds `dist`: generates the sources that are not committed, then bundles each entry point.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.mjs";
import { loadTypeScript } from "./load-typescript.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

function embedData() {
  const table = (name) => read(`data/${name}.tsv`).replace(/^name\t.*\n/, "");
  const constants = {
    SHIPPED_TYPES: read("types").replace(/^t:.*\n/gm, ""),
    COMMAND_FACTS: table("commands"),
    EVENT_FACTS: table("events"),
    FUNCTION_FACTS: table("functions"),
    OPERAND_FACTS: table("operands"),
    RESULT_FACTS: table("results"),
    WORD_FACTS: table("words"),
  };
  const declare = ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`;
  writeFileSync("src/game/commands/data.generated.ts", Object.entries(constants).map(declare).join(""));
  writeFileSync("src/version.generated.ts", declare(["VERSION", JSON.parse(read("package.json")).version]));
  writeFileSync("src/project/cache/build-id.generated.ts", declare(["BUILD_ID", buildId(constants)]));
  return constants;
}

/** Changes with anything that could change a result, so that no build reads another's cache. */
function buildId(constants) {
  const sources = ["src", "scripts/parser-generator"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
    .filter((path) => path.endsWith(".ts") && !path.includes(".generated."));
  const texts = [
    ...Object.values(constants),
    ...["package.json", "grammar.ohm", ...sources.sort()].map(read),
  ];
  return createHash("sha256").update(texts.join("\0")).digest("hex").slice(0, 16);
}

function writeParser() {
  const { generateParser } = loadTypeScript("scripts/parser-generator/generate.ts");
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
  const flags = ["--project", "scripts/tsconfig.declarations.json"];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
const commandData = embedData();
writeParser();
await bundle(commandData);
if (process.argv.includes("--declarations")) writeDeclarations();
