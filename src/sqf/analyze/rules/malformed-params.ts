import {
  ANY,
  ARRAY,
  describeTypes,
  NOTHING,
  SCALAR,
  STRING,
  type TypeSet,
} from "../../../game/types/type-set";
import type { Expression } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { parameterName } from "../parameters";
import type { Rule } from "../rule";
import { evidentTypes, evidentTypesOf, rightItems } from "../shapes";

const ENTRY_FORM = 'an entry is `"_name"` or `["_name", default, [example of each type], [sizes]]`';

export const malformedParams: Rule = {
  code: "malformed-params",
  severity: "error",
  summary: "An entry of `params` has the wrong shape",
  explanation:
    `In \`params\`, ${ENTRY_FORM}, where the last two may be left out. ` +
    "An entry without a name is an error; other faults, such as a name that occurs twice or a default of a type that the entry refuses, are warnings.",
  example: {
    language: "sqf",
    wrong: 'params ["_unit", "_radius", 50];',
    right: 'params ["_unit", ["_radius", 50]];',
  },
  commands: ["params", "param"],

  command(use, analysis) {
    const seen = new Set<string>();
    const entries = rightItems(use) ?? [];
    if (use.command.key === "param") return checkDefault(entries.at(1), entries.at(2), analysis);
    checkFlattened(entries, analysis);
    for (const entry of entries) {
      if (entry.kind === "array") checkEntry(entry, entry.items, analysis);
      else expect(entry, STRING | ARRAY, "this entry of `params` is not a name", analysis);
      const name = parameterName(entry);
      if (name === undefined || !name.value.startsWith("_")) continue;
      const key = name.value.toLowerCase();
      if (/\W/.test(key))
        warn(
          name,
          `\`${name.value}\` cannot be read as a variable`,
          "write one name in each pair of quotes, with no spaces",
          analysis,
        );
      else if (seen.has(key) && key !== "_")
        warn(
          name,
          `\`${name.value}\` occurs twice in this \`params\``,
          'rename one, or skip its argument with `""`',
          analysis,
        );
      seen.add(key);
    }
  },
};

/** `params ["_name", "", [""]]` is one name and two entries that skip an argument. */
function checkFlattened(entries: readonly Expression[], analysis: Analysis): void {
  const isEmpty = (node: Expression | undefined): boolean => node?.kind === "string" && node.value === "";
  const stray = entries.find(
    (entry, index) =>
      entry.kind === "array" &&
      entry.items.length === 1 &&
      isEmpty(entry.items[0]) &&
      entries[index - 1]?.kind === "string",
  );
  if (stray === undefined) return;
  const help = 'a default and types go in brackets with their name: `params [["_name", "", [""]]]`';
  warn(stray, "this is an entry of its own, and does nothing", help, analysis);
}

function checkEntry(entry: Expression, items: readonly Expression[], analysis: Analysis): void {
  if (items.length === 0)
    return analysis.report(malformedParams, entry, {
      message: "this entry of `params` is empty",
      help: ENTRY_FORM,
    });
  const [name, fallback, types, sizes, extra] = items as readonly (Expression | undefined)[];
  expect(name, STRING, "an entry of `params` must start with a name in quotes", analysis);
  // Missions ship with these two, so the game may let them pass.
  if (isNot(types, ARRAY))
    warn(types, "the expected types of `params` must be an array of examples", ENTRY_FORM, analysis);
  if (isNot(sizes, ARRAY | SCALAR))
    warn(sizes, "the expected sizes of `params` must be a number or an array", ENTRY_FORM, analysis);
  checkDefault(fallback, types, analysis);
  if (extra !== undefined) warn(extra, "an entry of `params` has at most four parts", ENTRY_FORM, analysis);
}

function checkDefault(
  fallback: Expression | undefined,
  types: Expression | undefined,
  analysis: Analysis,
): void {
  const expected = types?.kind === "array" ? evidentTypesOf(types.items) : ANY;
  if (!isNot(fallback, expected | NOTHING)) return;
  const message = `this default is ${describeTypes(evidentTypes(fallback))}, but the parameter takes only ${describeTypes(expected)}`;
  warn(fallback, message, "give a default of that type, or add this type to the list", analysis);
}

function isNot(node: Expression | undefined, types: TypeSet): node is Expression {
  return node !== undefined && (evidentTypes(node) & types) === 0;
}

function expect(node: Expression | undefined, types: TypeSet, message: string, analysis: Analysis): void {
  if (isNot(node, types)) analysis.report(malformedParams, node, { message, help: ENTRY_FORM });
}

function warn(node: Expression, message: string, help: string, analysis: Analysis): void {
  analysis.report(malformedParams, node, { severity: "warning", message, help });
}
