import { transformSync } from "esbuild";

/** Lets Jest load TypeScript and ES modules. Types are checked by `tsc`, not here. */
export default {
  process: (source, sourcefile) =>
    transformSync(source, {
      sourcefile,
      loader: sourcefile.endsWith(".ts") ? "ts" : "js",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      sourcemap: "inline",
    }),
};
