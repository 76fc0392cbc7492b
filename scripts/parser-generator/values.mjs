// Which parts of a rule reach its action. The test that holds the parser against ohm-js follows the same rules.
import { pexprs } from "ohm-js";

export const isSyntactic = (ruleName) => /^[A-Z]/.test(ruleName);

/** Terminals have no value, and nor have rules such as `if = "if" ~wordPart` that only guard one. */
export function hasValue(grammar, ruleName) {
  const { body } = grammar.rules[ruleName];
  const [first, second, ...rest] = body.factors ?? [];
  const guardsTerminal =
    first instanceof pexprs.Terminal && second instanceof pexprs.Not && rest.length === 0;
  return body !== pexprs.end && !guardsTerminal;
}
