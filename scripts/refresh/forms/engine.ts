// The two lists that come from the game itself.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { addTo } from "../../../src/source/groups";
import type { FormTable } from "./form";

/** As `supportInfo` spells them, in the order in which `types` lists them. */
export const TYPE_NAMES = `SCALAR NaN BOOL ARRAY STRING NOTHING ANY NAMESPACE CODE HASHMAP IF WHILE FOR SWITCH
  EXCEPTION WITH OBJECT GROUP SIDE TEXT SCRIPT CONFIG DISPLAY CONTROL LOCATION TASK DIARY_RECORD TEAM_MEMBER
  NetObject SUBGROUP TARGET VECTOR TRANS ORIENT EXPRESSION`.split(/\s+/);

/** The `supportInfo` dump in SkaceKamen/sqflint. It has the operators and every operand type, but no results. */
export function dumpedForms(sqflint: string): FormTable {
  const table: FormTable = new Map();
  const text = readFileSync(join(sqflint, "src/res/commands.txt"), "utf8");
  for (const [, kind, entry] of text.matchAll(/^([bun]):(.*)/gm)) {
    const words = entry.trim().split(" ");
    const left = kind === "b" ? words.shift()!.split(",") : [];
    addTo(table, words[0], { left, right: words.at(1)?.split(",") ?? [], result: [] });
  }
  return table;
}

/** The engine's table in intercept/intercept, whose names read `binary__select__array__code__ret__array`. */
export function listedForms(intercept: string): { table: FormTable; version: string } {
  const table: FormTable = new Map();
  const text = readFileSync(join(intercept, "src/client/headers/client/sqf_assignments.hpp"), "utf8");
  for (const [, signature, result, name] of text.matchAll(/^__sqf::(\w+)__ret__(\w+) = .*?\("(\w+)"sv/gm)) {
    const [right = [], left = []] = signature.split("__").slice(2).map(typesIn).reverse();
    addTo(table, name, { left, right, result: typesIn(result) });
  }
  const [, major, minor] = /Arma 3 (\d)(\d\d)/.exec(text) ?? [];
  if (table.size === 0 || major === undefined) throw new Error(`${intercept} holds no table of commands`);
  return { table, version: `${major}.${minor}` };
}

function typesIn(joined: string): string[] {
  return (joined.match(/diary_record|team_member|[a-z]+/g) ?? []).map((word) => {
    const type = TYPE_NAMES.find((each) => each.toLowerCase() === word);
    if (type === undefined) throw new Error(`the engine's table has the unknown type \`${word}\``);
    return type;
  });
}
