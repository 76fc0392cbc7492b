import type { Command } from "../../../commands/command";
import { typeNames, type TypeSet } from "../../../commands/type-set";
import type { Diagnostic } from "../../../source/diagnostic";
import type { Draft } from "./draft";

const MOST_FORMS_SHOWN = 6;

/** A command that stands with operands on the wrong sides. `fault` goes on from its name. */
export function wrongArity(draft: Draft, command: Command, start: number, fault: string): Diagnostic {
  const { name, nular, unary, binary } = command;
  const side = (types: TypeSet): string => typeNames(types).join("|");
  const forms = [...nular, ...unary, ...binary].map((form) =>
    `${side(form.left)} ${name} ${side(form.right)}`.trim(),
  );
  const shown = [...new Set(forms)].slice(0, MOST_FORMS_SHOWN).map((form) => `    ${form}`);
  return draft.error("command-arity", { start, end: start + name.length }, `\`${name}\` ${fault}`, {
    lesson: `\`${name}\` is a command, written as:\n\n${shown.join("\n")}`,
  });
}
