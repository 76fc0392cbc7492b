import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of `src` may import only those before it. */
const LAYERS = [
  "source",
  "game",
  "preprocess",
  "sqf",
  "config",
  "asl",
  "format",
  "convert",
  "project",
  "lsp",
  "cli",
];
const PURE_LAYERS = LAYERS.slice(0, LAYERS.indexOf("project"));

function layerRules(layer, index) {
  const patterns = LAYERS.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `src/${layer} must not depend on src/${later}.`,
  }));
  const isPure = PURE_LAYERS.includes(layer);
  if (isPure) {
    patterns.push({
      regex: `^(node:|(${builtinModules.join("|")})$)`,
      message: "The core takes text and returns values. Inject what it needs.",
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": isPure ? ["error", "process", "Buffer", "console", "require"] : "off",
    },
  };
}

export default defineConfig(
  { ignores: ["**/dist", "coverage", "e2e/.node", "**/*.generated.*"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**", "e2e/**"], languageOptions: { globals: globals.jest } },
  LAYERS.map(layerRules),
);
