import { isAbsolute } from "node:path";
import { UserFault } from "../files/fault";
import { displayPath } from "../files/paths";
import { findIncluder } from "../includes/includers";
import type { Language, SourceFile } from "../../source/file";
import { createPlugin, NotFormatted } from "../../format/create-plugin";
import { completeStyle, type Formatted } from "../../format/format";
import type { ReadOptions } from "../../format/language";
import type { Style } from "../../format/layout/piece";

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
  const style = await styleFor(file.path, fallback);
  try {
    const plugins = [createPlugin(() => seeingIncluders(options))];
    const text = await format(file.text, { ...style, filepath: file.path, parser: language, plugins });
    return { text, diagnostics: [] };
  } catch (error) {
    if (error instanceof NotFormatted) return { text: undefined, diagnostics: error.diagnostics };
    throw error;
  }
}

export function seeingIncluders(options: ReadOptions): ReadOptions {
  return { ...options, includerOf: (file) => findIncluder(file, options.readInclude) };
}

/** Prettier remembers the style files that it has read, which a long-lived process must undo. */
export async function forgetStyles(): Promise<void> {
  await (await import("prettier")).clearConfigCache();
}

export async function styleFor(path: string, fallback: Partial<Style> = {}): Promise<Style> {
  const { resolveConfig } = await import("prettier");
  try {
    const configured = isAbsolute(path) ? await resolveConfig(path, { editorconfig: true }) : undefined;
    return completeStyle({ ...fallback, ...configured });
  } catch (error) {
    const cause = (error as Error).message.split("\n").slice(0, 2).join(" ");
    throw new UserFault(`cannot use the Prettier settings for ${displayPath(path)}: ${cause}`);
  }
}
