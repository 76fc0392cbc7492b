// Which parts of a rule reach its action. The test that holds the parser against ohm-js follows the same rules.
import { pexprs, type Grammar } from "./ohm";

export const isSyntactic = (ruleName: string): boolean => /^[A-Z]/.test(ruleName);

/** Terminals have no value, and nor have rules such as `if = "if" ~wordPart` that only guard one. */
export function hasValue(grammar: Grammar, ruleName: string): boolean {
  const { body } = grammar.rules[ruleName];
  const [first, second, ...rest] = body.factors ?? [];
  const guardsTerminal =
    first instanceof pexprs.Terminal && second instanceof pexprs.Not && rest.length === 0;
  return body !== pexprs.end && !guardsTerminal;
}
