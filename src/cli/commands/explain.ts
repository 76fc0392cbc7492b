import { MANUAL } from "../manual";
import { UserFault } from "../../project/files/fault";
import type { CodeManual } from "../../source/diagnostic";
import { didYouMean, nearNames } from "../../source/wording";

const LINE_LENGTH = 100;

/** Prints what a code means, or lists the codes. */
export function explain(code: string | undefined): number {
  process.stdout.write(code === undefined ? listOfCodes() : pageOf(entryFor(code)));
  return 0;
}

/** Also takes a code as a diagnostic shows it: `error[operand-type]`. */
function entryFor(given: string): CodeManual {
  const code = given.toLowerCase().replace(/^\w*\[(.*)\]:?$/, "$1");
  const entries = MANUAL.flatMap((section) => section.entries);
  const entry = entries.find((each) => each.code === code);
  if (entry !== undefined) return entry;
  const codes = entries.map((each) => each.code);
  const near = [...nearNames(code, codes), ...codes.filter((each) => code.length > 3 && each.includes(code))];
  const advice = didYouMean([...new Set(near)]) ?? "`asl explain` lists them all";
  throw new UserFault(`there is no diagnostic \`${given}\`; ${advice}`);
}

function listOfCodes(): string {
  const width = Math.max(...MANUAL.flatMap(({ entries }) => entries.map(({ code }) => code.length)));
  const line = ({ code, severity, summary }: CodeManual): string =>
    `  ${code.padEnd(width)}  ${severity.padEnd(7)}  ${summary}\n`;
  return MANUAL.map(({ title, entries }) => `${title}\n${entries.map(line).join("")}`).join("\n");
}

function pageOf({ code, severity, summary, explanation, example }: CodeManual): string {
  const parts = [`${severity}[${code}]: ${summary}`, wrapped(explanation)];
  if (example !== undefined) {
    const language = example.language.toUpperCase();
    parts.push(`Wrong (${language}):`, indented(example.wrong), "Right:", indented(example.right));
  }
  return `${parts.join("\n\n")}\n`;
}

function wrapped(text: string): string {
  return text.replace(new RegExp(`(?=.{${LINE_LENGTH + 1}})(.{1,${LINE_LENGTH}}) `, "g"), "$1\n");
}

function indented(code: string): string {
  return code.trimEnd().replace(/^(?=.)/gm, "    ");
}
