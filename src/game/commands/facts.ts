import type { Form, Operand, Parameter, Syntax } from "./command";
import { COMMAND_FACTS } from "./data.generated";
import { rowsNamed } from "./sorted-lines";
import { parseTypeSet } from "../types/type-set";

/** What `data/commands.tsv` knows beyond `supportInfo`. */
export interface Facts {
  readonly name: string;
  readonly since: string | undefined;
  readonly group: string | undefined;
  readonly forms: readonly Form[];
}

export function factsAbout(key: string): Facts | undefined {
  const [name, since, group, forms] = columnsOf(key);
  if (name === undefined) return undefined;
  return {
    name,
    since: since || undefined,
    group: group || undefined,
    forms: forms.split(";").map(readForm),
  };
}

export function syntaxesOf(key: string): Syntax[] {
  const syntaxes = columnsOf(key).at(4)?.split(";") ?? [];
  return syntaxes.map((syntax) => {
    const [left, right, since] = syntax.split("|");
    return { left: readOperand(left), right: readOperand(right), since };
  });
}

/** Every command's name in the wiki's spelling. */
export function spellings(): string[] {
  return COMMAND_FACTS.match(/^[^\t\n]+/gm) ?? [];
}

function columnsOf(key: string): string[] {
  return rowsNamed(COMMAND_FACTS, key).at(0) ?? [];
}

function readForm(text: string): Form {
  const [left, right, result, since] = text.split("|");
  return { left: parseTypeSet(left), right: parseTypeSet(right), result: parseTypeSet(result), since };
}

function readOperand(text: string): Operand | undefined {
  if (text === "") return undefined;
  return text.startsWith("[") ? text.slice(1, -1).split(/, ?/).map(readParameter) : readParameter(text);
}

function readParameter(text: string): Parameter {
  const [name, type = "ANY"] = text.split(": ");
  return { name: name.replace(/\?$/, ""), type: parseTypeSet(type), optional: name.endsWith("?") };
}
