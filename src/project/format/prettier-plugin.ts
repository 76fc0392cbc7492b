// The entry point `arma-asl/prettier`.
import { resolve } from "node:path";
import type { Plugin } from "prettier";
import { createIncludeReader } from "../includes/reader";
import { compileOptions } from "../settings/options";
import { loadSettings } from "../settings/settings";
import { createPlugin } from "../../format/create-plugin";

// Nothing is kept between files, since an editor holds a plugin for as long as it runs.
const plugin: Required<Plugin> = createPlugin((path) => {
  const settings = loadSettings(resolve(path));
  return compileOptions(settings, createIncludeReader({ roots: settings.roots }));
});

export const { languages, parsers, printers, defaultOptions } = plugin;
