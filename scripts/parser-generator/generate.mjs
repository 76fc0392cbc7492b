// Turns an Ohm grammar into a recursive-descent parser that calls actions as it goes, with no memo table.
import * as ohm from "ohm-js";
import { END, FirstSets, operatorLevels } from "./first-sets.mjs";
import { scan } from "./lexical.mjs";
import { syntacticRule } from "./syntactic.mjs";
import { hasValue } from "./values.mjs";

/**
 * @param options.actions the rules that have an action
 * @param options.nesting rules that every recursion passes through, where depth is counted
 * @param options.recovering the rule whose failure is offered to `hooks.recover`
 * @returns a JavaScript module that exports `parseProgram(text, hooks)`
 */
export function generateParser(grammarSource, options) {
  const output = new Output(ohm.grammar(grammarSource), options);
  const start = output.parser(output.grammar.defaultStartRule);
  const { space } = output.grammar.rules;
  const blank = new ohm.pexprs.Alt(
    space.body.terms.filter((term) => output.firstSets.isCharacterClass(term)),
  );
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
class Output {
  functions = new Map();
  #tables = new Map();
  #names = 0;

  constructor(grammar, options) {
    this.grammar = grammar;
    this.options = options;
    this.actions = new Set(options.actions);
    this.firstSets = new FirstSets(grammar);
  }

  fresh(prefix) {
    return `${prefix}${this.#names++}`;
  }

  hasValue(ruleName) {
    return hasValue(this.grammar, ruleName);
  }

  /** A condition that is false only if `expr` cannot start with the character `code`. */
  mayStart(expr, code) {
    const { codes, empty } = this.firstSets.of(expr);
    const unique = [...new Set(codes)].sort((a, b) => a - b);
    if (empty) return "true";
    if (unique.length === 1) return `${code} === ${unique[0]}`;
    if (!this.#tables.has(`${unique}`)) this.#tables.set(`${unique}`, this.fresh("STARTS"));
    return `${this.#tables.get(`${unique}`)}[${code}] === 1`;
  }

  tableDeclarations() {
    return [...this.#tables].map(([codes, name]) => `const ${name} = characterTable([${codes}]);`).join("\n");
  }

  scanner(rule) {
    const write = () => `${scan(this.grammar.rules[rule].body, "return -1;", this)}\nreturn p;`;
    return this.#define(`scan_${rule}`, "p", write);
  }

  parser(rule) {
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

  #define(name, parameters, write) {
    if (!this.functions.has(name)) {
      // Claimed before it is written, since rules refer to each other.
      this.functions.set(name, "");
      this.functions.set(name, `function ${name}(${parameters}) {\n${write()}\n}`);
    }
    return name;
  }
}
