// Assembles the VS Code extension in editors/vscode/dist, with the server inside, and packs it to a .vsix.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { grammars } from "../editors/vscode/grammars/index.mjs";
import { FOR_NODE } from "./bundle.mjs";
import { installTools } from "./install-tools.mjs";
import { licenceNotices } from "./licence-notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SOURCE = "editors/vscode";
const STAGE = `${SOURCE}/dist`;
const read = (path) => readFileSync(path, "utf8");
const node = (script, args, cwd) =>
  execFileSync(process.execPath, [resolve(script), ...args], { stdio: "inherit", cwd });

/** Returns the paths of the files that went into the bundles. */
async function bundle() {
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: { extension: `${SOURCE}/src/extension.ts`, "server/asl": "src/cli/start/main.ts" },
    outdir: STAGE,
    // VS Code brings its own Node, which may be an earlier 20.
    target: "node20",
    external: ["vscode", "prettier"],
    metafile: true,
  });
  // Prettier finds its own files at run time, so it cannot be bundled. It reads settings with its YAML plugin.
  cpSync("node_modules/prettier", `${STAGE}/server/node_modules/prettier`, {
    recursive: true,
    dereference: true,
    filter: (path) => !/\.d\.ts$|plugins[\\/](?!yaml\.mjs)/.test(path),
  });
  return Object.keys(metafile.inputs);
}

function writeAssets(version) {
  const manifest = { ...JSON.parse(read(`${SOURCE}/package.json`)), version, devDependencies: undefined };
  writeFileSync(`${STAGE}/package.json`, JSON.stringify(manifest, null, 2));
  writeFileSync(`${STAGE}/.vscodeignore`, "");
  for (const [language, grammar] of Object.entries(grammars(read("data/commands.tsv")))) {
    writeFileSync(`${STAGE}/${language}.tmLanguage.json`, JSON.stringify(grammar));
  }
  for (const path of [
    `${SOURCE}/README.md`,
    `${SOURCE}/language-configuration.json`,
    "LICENSE",
    "asl.schema.json",
  ]) {
    cpSync(path, join(STAGE, basename(path)));
  }
}

const { name, version } = JSON.parse(read("package.json"));
installTools(SOURCE);
node("node_modules/typescript/bin/tsc", ["--project", SOURCE]);
rmSync(STAGE, { recursive: true, force: true });
const bundled = await bundle();
writeFileSync(`${STAGE}/ThirdPartyNotices.txt`, licenceNotices(bundled));
writeAssets(version);
const flags = [
  "--no-dependencies",
  "--allow-missing-repository",
  "--out",
  resolve(`${name}-${version}.vsix`),
];
node(`${SOURCE}/node_modules/@vscode/vsce/vsce`, ["package", ...flags], STAGE);
