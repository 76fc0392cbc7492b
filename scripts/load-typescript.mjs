// Node 20 runs no TypeScript, so a script loads it through esbuild.
import { createRequire } from "node:module";
import { buildSync } from "esbuild";

/** The exports of a TypeScript module. */
export function loadTypeScript(path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    mainFields: ["module", "main"],
    platform: "node",
    write: false,
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
