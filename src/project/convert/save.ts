import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { encodeText } from "../../source/decode";
import { fileFault } from "../files/fault";
import { foldersUpFrom, isWithin } from "../files/paths";
import { isFile } from "../files/read";
import { clearIfAbandoned, writeAtomically } from "../files/write";
import { mirrored } from "../outputs/layout";
import { aslPathOf, type Request } from "./candidates";
import type { ConvertedProject } from "./convert-paths";

/** Tells where an addon's files lie for the game, and so where its `#include` lines lead. */
const PREFIX_FILE = "$PBOPREFIX$";

/** Writes each file whole or not at all, and returns how many headers it copied. Throws a `UserFault`. */
export function saveConverted(request: Request, { converted, headers }: ConvertedProject): number {
  const prepared = new Set<string>();
  const save = (path: string, bytes: Uint8Array): void => {
    if (!prepared.has(dirname(path))) prepare(dirname(path));
    prepared.add(dirname(path));
    writeAtomically(path, bytes);
  };
  const copy = (path: string): boolean => {
    const target = mirrored(request, path);
    // One that is there already may be a script, and no `.sqf` is ever replaced.
    if (target === undefined || isFile(target)) return false;
    save(target, readFileSync(path));
    return true;
  };
  const copied = [...headers].filter(copy);
  const folders = new Set(copied.flatMap((path) => foldersUpFrom(dirname(path))));
  for (const folder of folders)
    if (isWithin(request.input, folder) && isFile(join(folder, PREFIX_FILE))) copy(join(folder, PREFIX_FILE));
  for (const { source, asl } of converted) {
    const format = { encoding: "utf-8", byteOrderMark: false, lineEnd: source.format.lineEnd } as const;
    save(aslPathOf(request, source.file.path), encodeText(asl, format));
  }
  return copied.length;
}

function prepare(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(folder)) clearIfAbandoned(join(folder, name));
  } catch (error) {
    throw fileFault("write", folder, error);
  }
}
