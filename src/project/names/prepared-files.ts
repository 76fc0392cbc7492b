import { dirname } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import { didYouMean, nearNames } from "../../source/wording";
import { isWithin, fileNameKey } from "../files/paths";
import type { KnownNames } from "./known-names";
import { missingFile } from "./missing-file";
import { finding, type NameCheck } from "./name-rule";

const PREP = /\/\*[^]*?(?:\*\/|(?![^]))|^[ \t]*PREP(?:MAIN)?\((\w+)\)/gm;
const LIST = /xeh_prep\.\w+$/i;

/** Where CBA's headers are not on disk, `PREP(name)` gives no path. It still needs a file of that name in its addon. */
export function preparedFiles({ project: { facts, gameFiles } }: KnownNames): NameCheck {
  const judge = (list: string): Diagnostic[] => {
    const file = gameFiles?.read(list);
    if (gameFiles === undefined || file === undefined) return [];
    const prepared = gameFiles
      .paths()
      .filter((path) => isWithin(dirname(list), path))
      .flatMap((path) => /^(?:fnc?_)?(\w+)\.(?:sqf|asl)$/.exec(fileNameKey(path))?.[1] ?? []);
    return [...file.text.matchAll(PREP)].flatMap(({ 0: whole, 1: name, index }) => {
      if (name === undefined || prepared.includes(name.toLowerCase())) return [];
      const end = index + whole.length - 1;
      const start = end - name.length;
      return finding(
        missingFile,
        { span: { file, start, end } },
        `the addon has no file \`fnc_${name}.sqf\``,
        {
          help: didYouMean(nearNames(name, prepared)) ?? "add the file, or remove this line",
        },
      );
    });
  };
  let lists: Map<string, string[]> | undefined;
  return ({ lacksHeader }, path) => {
    if (!lacksHeader) return [];
    lists ??= new Map(
      facts.map((each) => [each.path, [each.path, ...each.includes].filter((at) => LIST.test(at))]),
    );
    return lists.get(path)?.flatMap(judge) ?? [];
  };
}
