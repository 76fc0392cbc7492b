import type { Command } from "../../../game/commands/command";
import { MOST_FORMS_SHOWN, sqfForm } from "../../../game/commands/usage";
import type { Diagnostic } from "../../../source/diagnostic";
import type { Draft } from "./draft";

/** A command that stands with operands on the wrong sides. `fault` goes on from its name. */
export function wrongArity(draft: Draft, command: Command, start: number, fault: string): Diagnostic {
  const { name, nular, unary, binary } = command;
  const forms = [...nular, ...unary, ...binary].map((form) => sqfForm(name, form));
  const shown = [...new Set(forms)].slice(0, MOST_FORMS_SHOWN).map((form) => `    ${form}`);
  return draft.error("command-arity", { start, end: start + name.length }, `\`${name}\` ${fault}`, {
    lesson: `\`${name}\` is a command, written as:\n\n${shown.join("\n")}`,
  });
}
