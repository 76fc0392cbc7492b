// Fails if folders import each other in a circle. Imports of types count.
//   node scripts/check-cycles.mjs FOLDER
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

const [root] = process.argv.slice(2);

function* importsBelow(folder) {
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith(".ts"))) {
    const from = posix.join(folder, name.replaceAll("\\", "/"));
    for (const { fileName } of ts.preProcessFile(readFileSync(from, "utf8")).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const target = posix.join(posix.dirname(from), fileName);
      const isFolder = !existsSync(`${target}.ts`) && existsSync(`${target}/index.ts`);
      yield [from, isFolder ? `${target}/index` : target];
    }
  }
}

/** The two folders at which the files' paths part. A folder's own files count as one more beside its subfolders. */
function partingFolders(files) {
  const [a, b] = files.map((file) => posix.dirname(file).split("/"));
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return [a, b].map((steps) => steps.slice(0, shared + 1).join("/"));
}

/** For each folder, the folders that it imports, each with one import that shows it. */
const graph = new Map();
for (const files of importsBelow(root)) {
  const [from, to] = partingFolders(files);
  if (from !== to) graph.set(from, (graph.get(from) ?? new Map()).set(to, files));
}

const finished = new Set();

function visit(trail) {
  for (const next of graph.get(trail.at(-1))?.keys() ?? []) {
    if (trail.includes(next)) report([...trail.slice(trail.indexOf(next)), next]);
    else if (!finished.has(next)) visit([...trail, next]);
  }
  finished.add(trail.at(-1));
}

function report(cycle) {
  console.error(`cycle: ${cycle.join(" > ")}`);
  cycle.slice(1).forEach((to, at) => console.error(`  ${graph.get(cycle[at]).get(to).join(" imports ")}`));
  process.exitCode = 1;
}

for (const folder of graph.keys()) if (!finished.has(folder)) visit([folder]);
