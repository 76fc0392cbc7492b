// Syntactic rules become functions that move the cursor and return what their action builds, or FAILED.
import { isList, leftRecursion, operatorLevels, type Chain, type Tower } from "./first-sets";
import { isAt } from "./lexical";
import { pexprs, type Expr, type Grammar, type Iter } from "./ohm";
import type { Output } from "./output";
import { isSyntactic } from "./values";

const CHAIN_LIMIT = "if (links > LONGEST_CHAIN) hooks.chainTooLong(start, pos);";

export function syntacticRule(name: string, output: Output): string {
  return new RuleWriter(name, output).write();
}

/** Each `match…` method returns code that runs `fail` on failure, and adds the names of its values to `values`. */
class RuleWriter {
  readonly locals: string[] = [];
  /** The right operands of a tower, each with the call that parses it at its level. */
  readonly calls = new Map<Expr, string>();

  constructor(
    readonly name: string,
    readonly output: Output,
  ) {}

  write(): string {
    const chain = leftRecursion(this.output.grammar, this.name);
    const tower = operatorLevels(this.output.grammar, this.name);
    const body =
      tower.levels.length > 0 ? this.towerBody(tower) : chain ? this.chainBody(chain) : this.plainBody();
    return `const start = at;\n${this.locals.length > 0 ? `let ${this.locals};\n` : ""}${body}`;
  }

  plainBody(): string {
    const values: string[] = [];
    const code = this.match(this.output.grammar.rules[this.name].body, "return FAILED;", values);
    return `${code}\nreturn ${this.built(this.name, values)};`;
  }

  /** Left recursion is a loop. */
  chainBody({ base, links }: Chain): string {
    const first: string[] = [];
    const code = this.match(base, "return FAILED;", first);
    const [left] = first;
    const attempts = links.map(({ name, tail }) =>
      this.attempt(tail, (values) => `${left} = ${this.built(name, [left, ...values])};\ncontinue;`),
    );
    return `${code}\nfor (let links = 0; ; links++) {\n${CHAIN_LIMIT}\n${attempts.join("\n")}\nreturn ${left};\n}`;
  }

  /** One function climbs all levels of precedence, so that an operand does not pass through a call for each. */
  towerBody({ levels, operand }: Tower): string {
    const first: string[] = [];
    const code = this.match(new pexprs.Apply(operand), "return FAILED;", first);
    const [left] = first;
    const attempts = levels.map(({ name, operator, right, isInfix }, level) => {
      const rightOperand = new pexprs.Apply(right);
      if (isInfix) this.calls.set(rightOperand, `${this.output.parser(this.name)}(${level + 1})`);
      const tail = new pexprs.Seq([operator, rightOperand]);
      const link = (values: string[]): string =>
        `${left} = ${this.built(name, [left, ...values])};\ntightest = ${level};\ncontinue;`;
      return `if (loosest <= ${level} && tightest >= ${level}) ${this.attempt(tail, link)}`;
    });
    const anyOperator = this.output.mayStart(new pexprs.Alt(levels.map((level) => level.operator)), "next");
    const loop = `for (let links = 0, tightest = ${levels.length}; ${anyOperator}; links++)`;
    return `${code}\n${loop} {\n${CHAIN_LIMIT}\n${attempts.reverse().join("\n")}\nbreak;\n}\nreturn ${left};`;
  }

  built(rule: string, values: string[]): string {
    if (this.output.actions.has(rule)) return `actions.${rule}(${["start", "pos", ...values]})`;
    if (values.length > 1) throw new Error(`The rule ${rule} has several values, so it needs an action.`);
    return values[0] ?? "true";
  }

  local(values: string[]): string {
    const name = this.output.fresh("value");
    this.locals.push(name);
    values.push(name);
    return name;
  }

  /** Tries an expression, and puts the cursor back unless the code from `then` leaves. */
  attempt(expr: Expr, then: (values: string[]) => string, isAlwaysTried = false): string {
    const [label, saved] = [this.output.fresh("attempt"), this.output.fresh("saved")];
    const values: string[] = [];
    const code = this.match(expr, `break ${label};`, values);
    const guard = startsWithoutSpaces(expr, this.output.grammar)
      ? "true"
      : this.output.mayStart(expr, "next");
    const undo = `if (pos !== ${saved}) moveTo(${saved});`;
    return `${isAlwaysTried ? "" : `if (${guard}) `}{\nconst ${saved} = pos;\n${label}: {\n${code}\n${then(values)}\n}\n${undo}\n}`;
  }

  match(expr: Expr, fail: string, values: string[]): string {
    if (expr instanceof pexprs.Seq) return this.matchSequence(expr.factors, fail, values);
    if (isList(expr)) return this.matchList(expr.args, fail, values);
    if (expr instanceof pexprs.Lex) return this.matchToken(expr.expr, "pos", fail, values);
    if (expr instanceof pexprs.Apply && isSyntactic(expr.ruleName)) {
      const call = this.calls.get(expr) ?? `${this.output.parser(expr.ruleName)}()`;
      return `if ((${this.local(values)} = ${call}) === FAILED) ${fail}`;
    }
    if (expr instanceof pexprs.Apply || expr instanceof pexprs.Terminal)
      return this.matchToken(expr, "at", fail, values);
    if (expr instanceof pexprs.Iter) return this.matchRepeat(expr, values);
    if (expr instanceof pexprs.Not) return this.attempt(expr.expr, () => fail);

    const done = this.output.fresh("done");
    if (expr instanceof pexprs.Lookahead) {
      const back = this.local([]);
      return `${back} = pos;\n${done}: {\n${this.attempt(expr.expr, () => `moveTo(${back}); break ${done};`)}\n${fail}\n}`;
    }
    if (!(expr instanceof pexprs.Alt)) throw new Error(`The parser generator does not support ${expr}.`);
    const chosen = this.local(values);
    const choose = (found: string[]): string => `${chosen} = ${found[0]}; break ${done};`;
    return `${done}: {\n${expr.terms.map((term) => this.attempt(term, choose)).join("\n")}\n${fail}\n}`;
  }

  /** A part that fails after the sequence has begun is what a syntax error says was expected. */
  matchSequence(factors: readonly Expr[], fail: string, values: string[]): string {
    let begun = false;
    const parts = factors.map((factor) => {
      const isPredicate = factor instanceof pexprs.Not || factor instanceof pexprs.Lookahead;
      const code =
        begun && !isPredicate ? this.require(factor, fail, values) : this.match(factor, fail, values);
      begun ||= !this.output.firstSets.of(factor).empty;
      return code;
    });
    return parts.join("\n");
  }

  require(expr: Expr, fail: string, values: string[]): string {
    if (this.cannotFail(expr)) return this.match(expr, fail, values);
    const expected = this.describe(expr);
    const report = `hooks.missing(${JSON.stringify(expected)}, "${this.name}", start, pos, at)`;
    // Only punctuation can be taken for written, since the tree needs nothing of it.
    const isPunctuation = expr instanceof pexprs.Terminal || expected === "`;`";
    const onFailure = isPunctuation ? `if (!${report}) ${fail}` : `{ ${report}; ${fail} }`;
    return this.match(expr, onFailure, values);
  }

  cannotFail(expr: Expr): boolean {
    return expr instanceof pexprs.Iter || (expr instanceof pexprs.Lex && this.cannotFail(expr.expr));
  }

  /** Users read this, so it is never a rule's name. */
  describe(expr: Expr): string {
    if (expr instanceof pexprs.Terminal) return `\`${expr.obj}\``;
    if (expr instanceof pexprs.Lex) return this.describe(expr.expr);
    if (isList(expr)) return this.describe(expr.args[0]);
    if (!(expr instanceof pexprs.Apply)) throw new Error(`${this.name} needs a description for ${expr}.`);
    const { description, body } = this.output.grammar.rules[expr.ruleName];
    return description ?? this.describe(body.factors?.[0] ?? body);
  }

  matchToken(expr: Expr, from: string, fail: string, values: string[]): string {
    if (expr instanceof pexprs.Terminal) {
      return `if (${isAt(expr, from)}) moveTo(${from} + ${expr.obj.length}); else ${fail}`;
    }
    if (!(expr instanceof pexprs.Apply)) throw new Error(`Give ${expr} a lexical rule of its own.`);
    const { ruleName } = expr;
    const build = this.output.actions.has(ruleName)
      ? `actions.${ruleName}(${from}, stop, text)`
      : `text.slice(${from}, stop)`;
    const keep = this.output.hasValue(ruleName) ? `${this.local(values)} = ${build}; ` : "";
    const scanned = `(stop = ${this.output.scanner(ruleName)}(${from})) >= 0`;
    if (!this.locals.includes("stop")) this.locals.push("stop");
    return `if (${scanned}) { ${keep}moveTo(stop); } else ${fail}`;
  }

  matchList([item, separator]: readonly Expr[], fail: string, values: string[]): string {
    const first: string[] = [];
    const code = this.match(item, fail, first);
    const list = this.local(values);
    const more = this.attempt(
      new pexprs.Seq([separator, item]),
      (found) => `${list}.push(${found}); continue;`,
    );
    return `${code}\n${list} = [${first}];\nfor (;;) {\n${more}\nbreak;\n}`;
  }

  /** As in Ohm, each value inside the repeat gets a list of its own; an option gives the value or undefined. */
  matchRepeat(expr: Iter, values: string[]): string {
    if (expr instanceof pexprs.Plus) throw new Error("Write `a a*` for `a+` in a syntactic rule.");
    const isOption = expr instanceof pexprs.Opt;
    const done = this.output.fresh("done");
    const columns: string[] = [];
    const collect = (value: string): string =>
      isOption ? `${this.local(columns)} = ${value};` : `${this.local(columns)}.push(${value});`;
    const leave = `${isOption ? "break" : "continue"} ${done};`;
    // A statement is always tried, so that one which starts with a stray character is recovered from.
    const isAlwaysTried = expr.expr.ruleName === this.output.options.recovering;
    const tried = this.attempt(
      expr.expr,
      (found) => `${found.map(collect).join("\n")}\n${leave}`,
      isAlwaysTried,
    );
    values.push(...columns);
    const reset = columns.map((column) => `${column} = ${isOption ? "undefined" : "[]"};\n`).join("");
    return `${reset}${done}: ${isOption ? `{\n${tried}\n}` : `for (;;) {\n${tried}\nbreak;\n}`}`;
  }
}

/** After `#`, the next token's first character says nothing, since spaces count. */
function startsWithoutSpaces(expr: Expr, grammar: Grammar): boolean {
  if (expr instanceof pexprs.Seq) return startsWithoutSpaces(expr.factors[0], grammar);
  if (expr instanceof pexprs.Alt) return expr.terms.some((term) => startsWithoutSpaces(term, grammar));
  if (expr instanceof pexprs.Apply && !leftRecursion(grammar, expr.ruleName)) {
    return startsWithoutSpaces(grammar.rules[expr.ruleName].body, grammar);
  }
  return expr instanceof pexprs.Lex;
}
