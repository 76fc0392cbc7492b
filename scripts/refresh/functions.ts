import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { correctedTable, type Row } from "./corrected";
import { slotNotation, typeNotation, unionNotation } from "./type-names";

const WIKI_EXPORT = "Parsers/Seed Files/functions.MediaWiki.xml";

/**
 * `data/functions.tsv`. The wiki's prose is too loose for the parameters of `BIS_fnc_…`, so those of the common
 * functions are among the corrections.
 * @param wikiExport a checkout of Ansible2/sqf-language-rework
 * @param cba a checkout of CBATeam/CBA_A3
 */
export function functionsTable(wikiExport: string, cba: string): string {
  const titles = readFileSync(join(wikiExport, WIKI_EXPORT), "utf8").match(
    /(?<=<title>)BI[SN] fnc [\w ]+(?=<)/g,
  );
  const bis = (titles ?? []).map((title) => [title.replaceAll(" ", "_")]);
  const scripts = readdirSync(join(cba, "addons"), { recursive: true, encoding: "utf8" })
    .filter((path) => /^fnc_\w+\.sqf$/.test(basename(path)))
    .map((path) => readFileSync(join(cba, "addons", path), "utf8"));
  return correctedTable("functions", ["name", "parameters", "result"], [...bis, ...scripts.flatMap(cbaRow)]);
}

/** Only the types that `params` enforces are kept. A parameter is optional unless its default is as good as none. */
function cbaRow(script: string): Row[] {
  const name = /^Function: (CBA_fnc_\w+)/m.exec(script)?.[1];
  if (name === undefined) return [];
  const code = script.replace(/\/\*[^]*?\*\/|\/\/.*|^#.*|^SCRIPT\(.*/gm, "").trim();
  const list = /^params \[([^;]*)\];/.exec(code)?.[1];
  if (list === undefined || /\b_this\b/.test(code)) return [[name]];
  const slots = elementsOf(list).map((entry) => {
    const [parameter, fallback, examples] = entry.startsWith("[") ? elementsOf(entry.slice(1, -1)) : [entry];
    const types = examples === undefined ? [] : elementsOf(examples.slice(1, -1)).map(typeOfExample);
    return slotNotation(parameter.replace("_", ""), unionNotation(types), fallback !== undefined);
  });
  return [[name, slots.join("; ")]];
}

function elementsOf(list: string): string[] {
  const elements = [""];
  let depth = 0;
  for (const token of list.match(/"[^"]*"|[^]/g) ?? []) {
    if ("[({".includes(token)) depth++;
    if ("])}".includes(token)) depth--;
    if (token === "," && depth === 0) elements.push("");
    else elements[elements.length - 1] += token;
  }
  return elements.map((element) => element.trim()).filter(Boolean);
}

const EXAMPLES: readonly (readonly [RegExp, string])[] = [
  [/^"/, "string"],
  [/^\[/, "array"],
  [/^\{/, "code"],
  [/^-?\d/, "number"],
  [/^(true|false)$/, "boolean"],
  [/^objNull$/, "object"],
  [/^grpNull$/, "group"],
  [/^(west|east|sideUnknown|sideEmpty)$/, "side"],
  [/Namespace$/, "namespace"],
  [/^(configFile|configNull)$/, "config"],
  [/^createHashMap$/, "hashmap"],
];

function typeOfExample(example: string): string {
  return typeNotation(
    EXAMPLES.find(([pattern]) => pattern.test(example))?.[1] ?? example.replace(/Null$/, ""),
  );
}
