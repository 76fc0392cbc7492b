import type { Diagnostic } from "../source/diagnostic";
import { textOf, type SourceFile } from "../source/file";
import { localNamesIn } from "./syntax/locals";

/** How sqflint and HEMTT are told of locals that a caller has. CBA also has the first as a macro. */
const VOUCHER =
  /(?:\b(?:IGNORE_PRIVATE_WARNING|USES_VARIABLES)|#pragma[ \t]+hemtt[ \t]+ignore_(?:variables|not_private))[ \t]*\[([^\]]*)\]/g;
const CODES = ["undefined-local", "not-private", "unused-local"];

const known = new WeakMap<SourceFile, readonly string[]>();

/** Drops the findings about locals that one of `files` vouches for. Their spans are in the preprocessed text. */
export function withoutVouchedLocals(
  diagnostics: readonly Diagnostic[],
  files: readonly SourceFile[],
): readonly Diagnostic[] {
  if (!diagnostics.some(({ code }) => CODES.includes(code))) return diagnostics;
  const vouched = new Set(files.flatMap(vouchedIn));
  if (vouched.size === 0) return diagnostics;
  return diagnostics.filter(
    ({ code, span }) => !CODES.includes(code) || !vouched.has(localNamesIn(textOf(span))[0]),
  );
}

function vouchedIn(file: SourceFile): readonly string[] {
  if (!known.has(file))
    known.set(
      file,
      [...file.text.matchAll(VOUCHER)].flatMap(([, list]) => localNamesIn(list)),
    );
  return known.get(file)!;
}
