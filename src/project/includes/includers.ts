import { dirname, resolve } from "node:path";
import type { IncludeReader } from "../../preprocess/options";
import { outlineOf } from "../../preprocess/outline";
import type { SourceFile } from "../../source/file";
import { findFiles } from "../files/find";
import { fileNameKey, foldersUpFrom } from "../files/paths";
import { readIfPossible } from "../files/read";
import { Listings } from "./listings";
import { HOME_FILES } from "./mounts";

const EXTENSIONS = [".sqf", ".asl", ".hpp", ".h", ".inc"];

/** Searches the mission or addon of `fragment`, or else its own folder, for a file that includes it. */
export function findIncluder(fragment: SourceFile, readInclude?: IncludeReader): SourceFile | undefined {
  const listings = new Listings();
  const own = resolve(fragment.path);
  const folder = dirname(own);
  const home = foldersUpFrom(folder).find((above) => HOME_FILES.some((name) => listings.child(above, name)));
  if (listings.names(folder).length === 0) return undefined;
  const name = fileNameKey(fragment.path);
  const search = { extensions: EXTENSIONS, recursive: home !== undefined, lenient: true };
  for (const path of findFiles([home ?? folder], search)) {
    const file = readIfPossible(path)?.file;
    if (file === undefined || path === own || !file.text.toLowerCase().includes(name)) continue;
    const includesIt = outlineOf(file).parts.some(
      (part) => part.kind === "include" && readInclude?.(part.operand, file)?.path === own,
    );
    if (includesIt) return file;
  }
  return undefined;
}
