import { commandPages, versionOf, type CommandPage, type Dated } from "./wiki-pages";
import { tableText } from "./corrected";
import { corrected } from "./forms/corrections";
import { dumpedForms, listedForms, TYPE_NAMES } from "./forms/engine";
import { isSameArity, type Form } from "./forms/form";
import { mergeForms } from "./forms/merge";
import { formOf, printSyntax } from "./wiki-forms";

const HEADER = ["name", "since", "group", "forms (left|right|result|since)", "syntaxes (left|right|since)"];

/** `data/commands.tsv` */
export function commandsTable(wiki: string, sqflint: string, intercept: string): string {
  const dumped = dumpedForms(sqflint);
  const listed = listedForms(intercept);
  const pages = new Map(
    commandPages(wiki).map((page) => [page.name.toLowerCase(), page as CommandPage & Dated]),
  );
  const keys = [...new Set([...dumped.keys(), ...listed.table.keys(), ...pages.keys()])].sort();
  const rows = keys.flatMap((key) => {
    const page = pages.get(key);
    const since = page ? versionOf(page) : "";
    const described = page?.syntax.map(formOf) ?? [];
    const sources = { dumped: dumped.get(key) ?? [], listed: listed.table.get(key) ?? [], described, since };
    const forms = mergeForms(sources, listed.version);
    if (forms.length === 0) return [];
    const syntaxes = (page?.syntax ?? [])
      .filter((syntax) => forms.some((form) => isSameArity(form, formOf(syntax))))
      .map(printSyntax)
      .filter((syntax) => syntax !== "|");
    return [
      [page?.name ?? key, since, page?.groups[0] ?? "", forms.map(printForm).join(";"), syntaxes.join(";")],
    ];
  });
  return tableText(HEADER, corrected(rows));
}

/** `types`: the forms of `commands`, as `supportInfo` would list them. */
export function typesFile(commands: string): string {
  const entries = commands
    .trimEnd()
    .split("\n")
    .slice(1)
    .flatMap((row) => {
      const [name, , , forms] = row.split("\t");
      const key = name.toLowerCase();
      return forms.split(";").map((form) => {
        const [left, right] = form.split("|");
        return left ? `b:${left} ${key} ${right}` : right ? `u:${key} ${right}` : `n:${key}`;
      });
    });
  return `${[...TYPE_NAMES.map((name) => `t:${name}`), ...entries].join("\n")}\n`;
}

function printForm({ left, right, result, since }: Form): string {
  return [left, right, result, ...(since ? [since] : [])].join("|");
}
