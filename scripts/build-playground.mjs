// Builds the playground as one file, which works from the disk and from any web space.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { commandNames } from "../editors/words.mjs";
import { installTools } from "./install-tools.mjs";
import { licenceNotices } from "./licence-notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const PAGE = "playground/dist/index.html";
const read = (path) => readFileSync(path, "utf8");
const inputs = [];

async function bundle(entryPoint, constants = {}) {
  const define = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  const { outputFiles, metafile } = await build({
    entryPoints: [`playground/src/${entryPoint}`],
    define: Object.fromEntries(define),
    bundle: true,
    minify: true,
    target: "es2023",
    metafile: true,
    write: false,
  });
  inputs.push(...Object.keys(metafile.inputs));
  return outputFiles[0].text;
}

installTools("playground");
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "playground"], {
  stdio: "inherit",
});
const script = await bundle("page/main.ts", {
  WORKER_CODE: await bundle("worker/main.ts"),
  COMMAND_NAMES: commandNames(read("data/commands.tsv")).join(" ").toLowerCase(),
});
const style = await bundle("page/style.css");
const notices = `/*\n${read("LICENSE")}\n${licenceNotices(inputs).replaceAll("*/", "* /")}\n*/`;
// Inside a script, HTML gives `<!--` a meaning of its own.
const inline = `${script}${notices}`.replaceAll("<!--", "\\x3C!--");
const parts = { style: `<style>${style}</style>`, script: `<script>${inline}</script>` };

mkdirSync("playground/dist", { recursive: true });
writeFileSync(
  PAGE,
  read("playground/src/page/index.html").replace(/<!-- (style|script) -->/g, (_, name) => parts[name]),
);
console.log(`wrote ${PAGE}`);
