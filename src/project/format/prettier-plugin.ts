// The entry point `arma-asl/prettier`.
import { resolve } from "node:path";
import type { Plugin } from "prettier";
import { createIncludeReader } from "../includes/reader";
import { compileOptions } from "../settings/options";
import { loadSettings } from "../settings/settings";
import { createPlugin } from "../../format/create-plugin";
import { seeingIncluders } from "./format-file";

// Nothing is kept between files, since an editor holds a plugin for as long as it runs.
const plugin: Required<Plugin> = createPlugin((path) => {
  const settings = loadSettings(resolve(path));
  return seeingIncluders(compileOptions(settings, createIncludeReader(settings)));
});

export const { languages, parsers, printers, defaultOptions } = plugin;
