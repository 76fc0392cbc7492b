import type { Severity } from "../../source/diagnostic";
import type { Range } from "../../source/file";
import { didYouMean, nearNames } from "../../source/wording";
import type { Scanner } from "./scanner";
import type { Name } from "./tree";

export function syntaxError(scanner: Scanner, range: Range, message: string, help?: string): void {
  scanner.report("config-syntax", range, message, { help });
}

export function expected(scanner: Scanner, what: string, help?: string): void {
  const found = scanner.peek();
  const instead = found === "" ? "the file ends" : `found \`${found}\``;
  syntaxError(scanner, scanner.here(), `expected ${what}, but ${instead}`, help);
}

export function missingSemicolon(scanner: Scanner, at: number, after: string, severity: Severity): void {
  const span = scanner.span({ start: at, end: at });
  scanner.report("config-semicolon", span, `a \`;\` is missing after ${after}`, {
    severity,
    help: "add `;`",
    edits: [{ span, text: ";" }],
  });
}

export function missingComma(scanner: Scanner, at: number): void {
  const span = scanner.span({ start: at, end: at });
  scanner.report("config-syntax", span, "a `,` is missing between two elements of this array", {
    help: "add `,`",
    edits: [{ span, text: "," }],
  });
}

/** At the first of two. Tools differ on whether they refuse this or make an empty element of it. */
export function doubledComma(scanner: Scanner): void {
  const span = scanner.span(scanner.here());
  scanner.report("config-syntax", span, "this array has no element between two commas", {
    severity: "warning",
    help: "remove one",
  });
}

export function missingBrackets(scanner: Scanner, name: Name): void {
  scanner.report(
    "config-array",
    name,
    `\`${name.name}\` is given an array, so it needs \`[]\` after its name`,
    {
      help: `write \`${name.name}[]\``,
      edits: [{ span: scanner.span(name), text: `${name.name}[]` }],
    },
  );
}

export function missingBraces(scanner: Scanner, name: Name, value: Range, isSquare: boolean): void {
  scanner.report("config-array", value, `\`${name.name}[]\` needs its elements between \`{\` and \`}\``, {
    help: isSquare
      ? "a config writes an array as `{1, 2}`, not `[1, 2]`"
      : "add the braces, or remove the `[]`",
  });
}

/** A word that is followed by neither `=` nor `[]`. */
export function strayWord(scanner: Scanner, { name, ...range }: Name): void {
  const next = scanner.peek();
  const keywords = /\w/.test(next) ? nearNames(name, ["class", "delete", "import"]) : [];
  if (keywords.length > 0) {
    syntaxError(scanner, range, `a config has no word \`${name}\``, didYouMean(keywords));
  } else if (next === "(" || /^[A-Z][A-Z\d_]+$/.test(name)) {
    const help = "define the macro before this line, or include its header";
    syntaxError(scanner, range, `\`${name}\` is not a macro here, and has no \`=\` after it`, help);
  } else if (next === "{" || next === ":") {
    syntaxError(scanner, range, `\`${name}\` needs \`class\` before it`, `write \`class ${name}\``);
  } else {
    syntaxError(scanner, range, `\`${name}\` needs \`=\` and a value after it`);
  }
}
