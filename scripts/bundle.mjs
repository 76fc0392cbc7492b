// Bundles each entry point into `dist`. The CLI's bundles are shaped for src/cli/start/launch.ts to start them quickly.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { loadTypeScript } from "./load-typescript.mjs";

const ENTRY_POINTS = {
  asl: "src/cli/start/launch.ts",
  index: "src/index.ts",
  prettier: "src/project/format/prettier-plugin.ts",
  worker: "src/project/threads/worker.ts",
};

/** What every bundle shares, the VS Code extension's included. */
export const FOR_NODE = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  format: "cjs",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

const OPTIONS = {
  ...FOR_NODE,
  outdir: "dist",
  external: ["prettier", "vscode-languageserver"],
  // Code that is run from the code cache can load packages only with `require`.
  supported: { "dynamic-import": false },
  minifySyntax: true,
};

/** @param commandData the texts that src/game/commands/data.generated.ts exports, by name */
export async function bundle(commandData) {
  await build({ ...OPTIONS, entryPoints: ENTRY_POINTS });
  for (const [name, text] of Object.entries(commandData)) writeFileSync(`dist/${name}.txt`, text);
  const { LARGE_SUBCOMMANDS } = loadTypeScript("src/cli/start/bundles.ts");
  const large = new RegExp(`^\\.\\./commands/(${LARGE_SUBCOMMANDS.join("|")})$`);
  for (const [name, omitted] of Object.entries({ "cli-compile": large, cli: /^$/ })) {
    const plugins = [quickStart(omitted, commandData)];
    const minify = process.env.ASL_DEBUG === undefined;
    const { outputFiles } = await build({
      ...OPTIONS,
      entryPoints: ["src/cli/start/main.ts"],
      plugins,
      minify,
      write: false,
    });
    // One character beyond ASCII, as in a regular expression, would double the size of the source in memory.
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape);
    writeFileSync(`dist/${name}.js`, `(function (require, __dirname) {${code}})`);
  }
}

function quickStart(omitted, commandData) {
  // In the bundle, the command table would be loaded twice: as source and from the code cache.
  const readData = ([name, text]) => {
    const encoding = /[\u0080-\uffff]/.test(text) ? "utf8" : "latin1";
    return `export const ${name} = readFileSync(__dirname + "/${name}.txt", "${encoding}");`;
  };
  const data = ['import { readFileSync } from "node:fs";', ...Object.entries(commandData).map(readData)].join(
    "\n",
  );
  return {
    name: "quick-start",
    setup(bundler) {
      bundler.onResolve({ filter: omitted }, () => ({ external: true }));
      bundler.onLoad({ filter: /data\.generated\.ts$/ }, () => ({ contents: data }));
      // Commander loads this, and with it Node's network stack, for subcommands that are programs. We have none.
      bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
        importer.includes("commander") ? { path: "unused", namespace: "empty" } : undefined,
      );
      // Lets the JSON parser's formatter, which fills tables as it loads, be dropped.
      bundler.onResolve(
        { filter: /^\.\/(impl\/)?(format|edit|string-intern)(\.js)?$/ },
        ({ importer, path, resolveDir }) =>
          importer.includes("jsonc-parser")
            ? { path: join(resolveDir, path.replace(/(\.js)?$/, ".js")), sideEffects: false }
            : undefined,
      );
      bundler.onLoad({ filter: /.*/, namespace: "empty" }, () => ({ contents: "" }));
    },
  };
}
