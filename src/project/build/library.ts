import { dirname, join } from "node:path";
import { functionName } from "../../game/globals";
import type { Unit } from "../compilation/unit";
import { scriptPath, type Layout } from "../outputs/layout";
import { foldedPath, pathBelow } from "../files/paths";
import type { Outputs } from "./outputs";
import type { OutputRecord, Registration } from "../outputs/record";

export function functionKey(entry: Pick<Registration, "tag" | "name">): string {
  return functionName(entry).toLowerCase();
}

/**
 * Gives each library function a file in the folder that mirrors its source's, where its includes resolve.
 * It is `fn_name.sqf`, or `fn_TAG_name.sqf` when anything else would have that name too.
 */
export function addFunctions(
  outputs: Outputs,
  units: readonly Unit[],
  layout: Layout,
  prefix: string,
  kept: OutputRecord,
): void {
  const wishes = units.flatMap(({ file, functions }) => {
    const folder = dirname(scriptPath(layout, file.path));
    return functions.map((each, order) => {
      const path = join(folder, `fn_${each.name}.sqf`);
      return { each, order, source: file.path, folder, path, folded: foldedPath(path) };
    });
  });
  const demand = new Map<string, number>();
  for (const { folded } of wishes) demand.set(folded, (demand.get(folded) ?? 0) + 1);
  const holders = new Map([...kept].map(([path, entry]) => [foldedPath(path), entry.function]));
  const isFree = (path: string, key: string): boolean => {
    const holder = holders.get(foldedPath(path));
    return !outputs.occupies(path) && (holder ? functionKey(holder) === key : !holders.has(foldedPath(path)));
  };
  const add = ({ each, order, source }: (typeof wishes)[number], path: string): void => {
    const { tag, name, preInit, postInit, text } = each;
    const file = prefix + pathBelow(layout.output, path)?.replaceAll("/", "\\");
    outputs.add(path, { text, sources: [source], function: { tag, name, file, order, preInit, postInit } });
  };
  const contested: typeof wishes = [];
  for (const wish of wishes) {
    if (demand.get(wish.folded) === 1 && isFree(wish.path, functionKey(wish.each))) add(wish, wish.path);
    else contested.push(wish);
  }
  for (const wish of contested) {
    const stem = join(wish.folder, `fn_${wish.each.tag}_${wish.each.name}`);
    let path = `${stem}.sqf`;
    for (let number = 2; !isFree(path, functionKey(wish.each)); number++) path = `${stem}_${number}.sqf`;
    add(wish, path);
  }
}
