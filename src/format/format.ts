import type { Diagnostic } from "../source/diagnostic";
import type { Language, SourceFile } from "../source/file";
import { readAsl } from "./asl";
import { asFragment, type ReadOptions } from "./language";
import { layOut } from "./layout/layout";
import type { Style } from "./layout/piece";
import { readSqf } from "./sqf";

export const DEFAULT_STYLE: Style = { printWidth: 120, tabWidth: 4, useTabs: false };

const WIDEST_TAB = 32;

/** Fills in the defaults, and throws a `TypeError` for a value that makes no sense. */
export function completeStyle(given: Partial<Style>): Style {
  const {
    printWidth = DEFAULT_STYLE.printWidth,
    tabWidth = DEFAULT_STYLE.tabWidth,
    useTabs = DEFAULT_STYLE.useTabs,
  } = given;
  if (!(Number.isInteger(printWidth) || printWidth === Infinity) || printWidth < 0) {
    throw new TypeError("printWidth must be a whole number");
  }
  if (!Number.isInteger(tabWidth) || tabWidth < 0 || tabWidth > WIDEST_TAB) {
    throw new TypeError(`tabWidth must be a whole number up to ${WIDEST_TAB}`);
  }
  if (typeof useTabs !== "boolean") throw new TypeError("useTabs must be true or false");
  return { printWidth, tabWidth, useTabs };
}

export interface Formatted {
  /** Absent when the file must be left as it is. Lines end in LF. */
  readonly text: string | undefined;
  /** Why it must. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Changes white space only, and reads the result again to be sure that it is the same code. */
export function formatSource(
  file: SourceFile,
  language: Language,
  style: Style,
  options: ReadOptions,
): Formatted {
  const read = language === "asl" ? readAsl : readSqf;
  const before = read(file, options);
  const faults = before.diagnostics.filter(isSyntaxError);
  if (faults.length > 0) {
    const fragment = options.inherited ? undefined : asFragment(file, options);
    return fragment
      ? formatSource(file, language, style, fragment)
      : { text: undefined, diagnostics: faults };
  }
  const text = layOut(before.pieces(), file.text, style);
  if (text === file.text) return { text, diagnostics: [] };
  const after = read({ path: file.path, text }, options);
  if (after.meaning() === before.meaning() && !after.diagnostics.some(isSyntaxError))
    return { text, diagnostics: [] };
  const refusal: Diagnostic = {
    code: "unsafe-format",
    severity: "error",
    message: "formatting would change what this file means, so it is left as it is",
    span: { file, start: 0, end: 0 },
    help: "a macro may depend on the white space round it; put `// prettier-ignore` above that statement",
    blocking: true,
  };
  return { text: undefined, diagnostics: [refusal] };
}

function isSyntaxError({ severity, blocking }: Diagnostic): boolean {
  return severity === "error" && blocking === true;
}
