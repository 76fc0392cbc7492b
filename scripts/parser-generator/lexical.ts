// Lexical rules become functions from an offset to the end of their match, or -1. They build nothing.
import { END } from "./first-sets";
import { pexprs, type Expr, type Terminal } from "./ohm";
import type { Output } from "./output";

/** Code that moves `p` over the expression, or runs `fail`. */
export function scan(expr: Expr, fail: string, output: Output): string {
  const { firstSets } = output;
  if (firstSets.isCharacterClass(expr)) return `if (${output.mayStart(expr, "codes[p]")}) p++; else ${fail}`;
  if (expr === pexprs.any) return `if (codes[p] !== ${END}) p++; else ${fail}`;
  if (expr === pexprs.end) return `if (codes[p] !== ${END}) ${fail}`;
  if (expr instanceof pexprs.Terminal) return `if (${isAt(expr, "p")}) p += ${expr.obj.length}; else ${fail}`;
  if (expr instanceof pexprs.Apply) {
    const { body } = output.grammar.rules[expr.ruleName];
    if (body === pexprs.any || body === pexprs.end) return scan(body, fail, output);
    const call = `(p = ${output.scanner(expr.ruleName)}(p)) < 0`;
    return `if (!(${output.mayStart(expr, "codes[p]")}) || ${call}) ${fail}`;
  }
  if (expr instanceof pexprs.Seq) return expr.factors.map((factor) => scan(factor, fail, output)).join("\n");
  if (expr instanceof pexprs.Star && firstSets.isCharacterClass(expr.expr)) {
    return `while (${output.mayStart(expr.expr, "codes[p]")}) p++;`;
  }
  if (expr instanceof pexprs.Plus)
    return scan(new pexprs.Seq([expr.expr, new pexprs.Star(expr.expr)]), fail, output);

  const [done, saved] = [output.fresh("done"), output.fresh("saved")];
  const attempt = (inner: Expr, then: string): string => {
    const label = output.fresh("attempt");
    return `${label}: {\n${scan(inner, `break ${label};`, output)}\n${then}\n}\np = ${saved};`;
  };
  const block = (...parts: string[]): string => `${done}: {\nconst ${saved} = p;\n${parts.join("\n")}\n}`;
  if (expr instanceof pexprs.Alt)
    return block(...expr.terms.map((term) => attempt(term, `break ${done};`)), fail);
  if (expr instanceof pexprs.Opt) return block(attempt(expr.expr, `break ${done};`));
  if (expr instanceof pexprs.Not) return block(attempt(expr.expr, fail));
  if (expr instanceof pexprs.Lookahead)
    return block(attempt(expr.expr, `p = ${saved}; break ${done};`), fail);
  if (expr instanceof pexprs.Star) {
    return `for (;;) {\nconst ${saved} = p;\n${attempt(expr.expr, "continue;")}\nbreak;\n}`;
  }
  throw new Error(`The parser generator does not support ${expr} in a lexical rule.`);
}

/** A condition that holds where the terminal stands at an offset. */
export function isAt(terminal: Terminal, offset: string): string {
  const isCharacterAt = (character: string, index: number): string =>
    `codes[${offset}${index ? ` + ${index}` : ""}] === ${character.charCodeAt(0)}`;
  return [...terminal.obj].map(isCharacterAt).join(" && ");
}
