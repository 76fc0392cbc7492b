import { fileName, type SourceFile } from "../source/file";
import type { ConfigKind } from "./rules/rule";

/** The game's editor writes a `scenario`, which is a `mission.sqm`. */
export type DataKind = ConfigKind | "scenario" | "stringtable";

/** What the game reads a file as, by its name. Nothing for a header, which it reads only where it is included. */
export function kindOfName(path: string): Exclude<DataKind, "fragment"> | undefined {
  const name = fileName(path).toLowerCase();
  if (name === "description.ext") return "mission";
  if (name === "config.cpp") return "addon";
  if (name === "stringtable.xml") return "stringtable";
  return name.endsWith(".sqm") ? "scenario" : undefined;
}

const COMMENT_OR_DIRECTIVE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|^[ \t]*#(?:.*\\\n)*.*/gm;
const CLASS_OR_ARRAY = /^[ \t]*(?:class\s+\w+\s*[:{;(]|\w+\[\][ \t]*\+?=)/m;
const PROPERTY = /^[ \t]*[A-Za-z]\w*[ \t]*=[ \t]*(?:"|-?\d|\$STR|\{[ \t]*["\d])/;
const C_PLUS_PLUS =
  /^[ \t]*(?:#[ \t]*include[ \t]*<\w+(?:\.h)?>|#pragma once|namespace\b|template\s*<|(?:public|private):)|\bstd::/m;

export function isCPlusPlus(text: string): boolean {
  return C_PLUS_PLUS.test(text);
}

/** Whether a file that is no script is a config, a stringtable or a `mission.sqm`, by its name or its look. */
export function holdsData({ path, text }: SourceFile): boolean {
  return kindOfName(path) !== undefined || looksLikeConfig(text);
}

/** Whether a header holds config, as opposed to SQF, C++ or only macros. */
export function looksLikeConfig(text: string): boolean {
  const code = text.replace(COMMENT_OR_DIRECTIVE, "");
  if (isCPlusPlus(text)) return false;
  const lines = code.split("\n").filter((line) => line.trim() !== "");
  return CLASS_OR_ARRAY.test(code) || (lines.length > 0 && lines.every((line) => PROPERTY.test(line)));
}
