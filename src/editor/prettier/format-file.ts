import { isAbsolute } from "node:path";
import type { Options } from "prettier";
import { UserFault } from "../../project/fault";
import { displayPath } from "../../project/paths";
import type { SourceFile } from "../../source/file";
import { createPlugin, NotFormatted } from "./create-plugin";
import type { Formatted, Language } from "./format";
import type { ReadOptions } from "./language";
import type { Style } from "./layout/piece";

/**
 * Formats a text through Prettier, in the style that `.prettierrc` and `.editorconfig` set for its path.
 * Throws a `UserFault` if they are faulty.
 * @param fallback holds where they say nothing
 */
export async function formatFile(
  file: SourceFile,
  language: Language,
  options: ReadOptions,
  fallback: Partial<Style> = {},
): Promise<Formatted> {
  const { format } = await import("prettier");
  const style = { ...fallback, ...(await configuredStyle(file.path)) };
  try {
    const plugins = [createPlugin(() => options)];
    const text = await format(file.text, { ...style, filepath: file.path, parser: language, plugins });
    return { text, diagnostics: [] };
  } catch (error) {
    if (error instanceof NotFormatted) return { text: undefined, diagnostics: error.diagnostics };
    throw error;
  }
}

/** Prettier remembers the style files that it has read, which a long-lived process must undo. */
export async function forgetStyles(): Promise<void> {
  await (await import("prettier")).clearConfigCache();
}

async function configuredStyle(path: string): Promise<Options> {
  if (!isAbsolute(path)) return {};
  const fail = (cause: string): never => {
    throw new UserFault(`cannot use the Prettier settings for ${displayPath(path)}: ${cause}`);
  };
  const { resolveConfig } = await import("prettier");
  const config = await resolveConfig(path, { editorconfig: true }).catch((error: Error) =>
    fail(error.message.split("\n").slice(0, 2).join(" ")),
  );
  const style: Options = {};
  for (const key of ["printWidth", "tabWidth"] as const) {
    const value = config?.[key];
    if (value === undefined) continue;
    const isSound = Number.isInteger(value) ? value >= 0 : key === "printWidth" && value === Infinity;
    style[key] = isSound ? value : fail(`\`${key}\` must be a whole number`);
  }
  if (config?.useTabs !== undefined) {
    style.useTabs =
      typeof config.useTabs === "boolean" ? config.useTabs : fail("`useTabs` must be true or false");
  }
  return style;
}
