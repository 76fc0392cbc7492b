// Turns an Ohm grammar into a recursive-descent parser that calls actions as it goes, with no memo table.
import { END, FirstSets, operatorLevels } from "./first-sets";
import { scan } from "./lexical";
import { loadGrammar, pexprs, type Expr, type Grammar } from "./ohm";
import type { Output, ParserOptions } from "./output";
import { syntacticRule } from "./syntactic";
import { hasValue } from "./values";

/** @returns a JavaScript module that exports `parseProgram(text, hooks)` */
export function generateParser(grammarSource: string, options: ParserOptions): string {
  const output = new ParserWriter(loadGrammar(grammarSource), options);
  const start = output.parser(output.grammar.defaultStartRule);
  const { space } = output.grammar.rules;
  if (!(space.body instanceof pexprs.Alt)) throw new Error("`space` must list its alternatives.");
  const blank = new pexprs.Alt(space.body.terms.filter((term) => output.firstSets.isCharacterClass(term)));
  const isBlank = output.mayStart(blank, "code");
  const mayBeSpace = output.mayStart(space.body, "code");
  const scanSpace = output.scanner("space");
  return `// Generated from grammar.ohm by scripts/parser-generator. Do not edit.
import { characterCodes } from "../../source/character-codes";
import { LIMITS } from "../../source/limits";
import * as actions from "./actions";

const FAILED = null;
const DEEPEST = LIMITS.aslNesting;
const LONGEST_CHAIN = LIMITS.chainLength;
${output.tableDeclarations()}

// pos is the end of the last token, at the start of the next one, and next that token's first character.
let text = "", codes = new Uint8Array(0), hooks, pos = 0, at = 0, next = 0, depth = 0;

function characterTable(codes) {
  const table = new Uint8Array(${END + 1});
  for (const code of codes) table[code] = 1;
  return table;
}

function moveTo(p) {
  pos = p;
  let code = codes[p];
  while (${mayBeSpace}) {
    if (${isBlank}) p++;
    else {
      const stop = ${scanSpace}(p);
      if (stop < 0) break;
      hooks.comment(p, stop);
      p = stop;
    }
    code = codes[p];
  }
  at = p;
  next = code;
}

export function parseProgram(input, inputHooks) {
  text = input;
  codes = characterCodes(input);
  hooks = inputHooks;
  depth = 0;
  moveTo(0);
  return ${start}();
}

${[...output.functions.values()].join("\n\n")}
`;
}

/** The functions and tables of the parser, each written when it is first needed. */
class ParserWriter implements Output {
  readonly actions: ReadonlySet<string>;
  readonly firstSets: FirstSets;
  readonly functions = new Map<string, string>();
  readonly #tables = new Map<string, string>();
  #names = 0;

  constructor(
    readonly grammar: Grammar,
    readonly options: ParserOptions,
  ) {
    this.actions = new Set(options.actions);
    this.firstSets = new FirstSets(grammar);
  }

  fresh(prefix: string): string {
    return `${prefix}${this.#names++}`;
  }

  hasValue(ruleName: string): boolean {
    return hasValue(this.grammar, ruleName);
  }

  mayStart(expr: Expr, code: string): string {
    const { codes, empty } = this.firstSets.of(expr);
    const unique = [...new Set(codes)].sort((a, b) => a - b);
    if (empty) return "true";
    if (unique.length === 1) return `${code} === ${unique[0]}`;
    if (!this.#tables.has(`${unique}`)) this.#tables.set(`${unique}`, this.fresh("STARTS"));
    return `${this.#tables.get(`${unique}`)}[${code}] === 1`;
  }

  tableDeclarations(): string {
    return [...this.#tables].map(([codes, name]) => `const ${name} = characterTable([${codes}]);`).join("\n");
  }

  scanner(rule: string): string {
    const write = () => `${scan(this.grammar.rules[rule].body, "return -1;", this)}\nreturn p;`;
    return this.#define(`scan_${rule}`, "p", write);
  }

  parser(rule: string): string {
    const parameters = operatorLevels(this.grammar, rule).levels.length > 0 ? "loosest = 0" : "";
    const plain = this.#define(`match${rule}`, parameters, () => syntacticRule(rule, this));
    if (!this.options.nesting.includes(rule)) return plain;
    const recover = `if (value === FAILED && (value = hooks.recover(start, depth)) !== FAILED) moveTo(value.end);`;
    const guarded = [
      "const start = at;",
      "if (++depth > DEEPEST) hooks.tooDeep(at);",
      `let value = ${plain}();`,
      "depth--;",
      rule === this.options.recovering ? recover : "",
      "return value;",
    ];
    return this.#define(`enter${rule}`, "", () => guarded.join("\n"));
  }

  #define(name: string, parameters: string, write: () => string): string {
    if (!this.functions.has(name)) {
      // Claimed before it is written, since rules refer to each other.
      this.functions.set(name, "");
      this.functions.set(name, `function ${name}(${parameters}) {\n${write()}\n}`);
    }
    return name;
  }
}
