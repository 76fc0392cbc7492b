/**
 * A construct of another language, known by the tokens round the place where the parser stuck. The patterns
 * see tokens with one space between them, and every string as `""`.
 */
interface Idiom {
  /** The start of the statement. */
  readonly head?: RegExp;
  /** The tokens just before the place. */
  readonly behind?: RegExp;
  /** The token that does not fit, and the next few. */
  readonly ahead?: RegExp;
  /** The grammar's rule and what it wanted, as in "Entry `:`". */
  readonly stuck?: RegExp;
  readonly message: string;
  readonly help: string;
}

const IN_BRACES = /^(Entry `:`|HashMap `\}`)$/;
const IN_CLASS = /^Member_field `;`$/;
const BRACES_MAKE_HASHMAP = "in an expression, braces make a hashmap and not code";
const FOREACH = "write `foreach _item => list { … }`";
const TYPE_AFTER_NAME =
  "a type follows its name: `var _a: Scalar = 1;` or `func f(_a: Scalar): Scalar { … }`";

/** The first that fits applies. */
export const IDIOMS: readonly Idiom[] = [
  {
    ahead: /^& (amp|quot|lt|gt|nbsp|apos) ;/,
    message: "this is HTML's way to write a character",
    help: "the code was copied from a page's source: `&amp;` is `&`, `&quot;` is `\"`, `&lt;` is `<` and `&gt;` is `>`",
  },
  {
    head: /^\[ (\/ )?code (\]|=)/i,
    message: "this is a forum's `[code]` tag",
    help: "delete the tag",
  },
  {
    head: /^(?!waituntil)[wW]ait[uU]ntil \{/,
    message: "`waituntil` is a keyword, and keywords are in lower case",
    help: "write `waituntil(condition);`, or `waituntil { sleep(1); condition }`",
  },
  {
    head: /^(while|if) \{/,
    stuck: IN_BRACES,
    message: "a condition needs no braces in ASL",
    help: "write `while condition { … }` or `if condition { … }`",
  },
  {
    head: /^[^{]/,
    behind: /(& &|\| \|) \{[^{}:]*$/,
    stuck: IN_BRACES,
    message: BRACES_MAKE_HASHMAP,
    help: "leave the braces out: `&&` and `||` work out their right side only if needed",
  },
  {
    head: /^[^{]/,
    behind: /^[^:]*$|\{[^{}:]*$/,
    ahead: /^[;}=]|^(var|if|while|for|foreach|switch|return|waituntil)\b/,
    stuck: IN_BRACES,
    message: BRACES_MAKE_HASHMAP,
    help: 'write code as `func() { … }`, and a hashmap as `{ "key": value }`',
  },
  {
    head: /^for (\( )?((var|let|const) )?\w+ (of|in|:(?! \w+ [=<|])) /,
    message: "`for` counts; it does not go through a list",
    help: FOREACH,
  },
  {
    head: /^foreach (\( )?(var|let|const) \w/,
    message: "`foreach` declares its variable itself",
    help: FOREACH,
  },
  {
    head: /^(if|else|while|for|foreach)\b/,
    ahead: /^(?!then|do|exitwith)\w+ [(.=;[]|^return\b/i,
    behind: /(\)|else)$/,
    stuck: /(a block in braces|`if`)$/,
    message: "the body needs braces, even for one statement",
    help: "write `{` before it and `}` after it",
  },
  {
    ahead: /^\{/,
    head: /^finally \{/,
    message: "ASL has no `finally`",
    help: "put these statements after the `catch` block",
  },
  {
    head: /^with\b/,
    ahead: /^do\b/i,
    message: "ASL has no `do` here",
    help: "leave it out: `with uiNamespace { … }`",
  },
  {
    head: /^(import|export) (?![(=])/,
    message: "ASL has no modules",
    help: "every script sees every global and function; share macros with `#include`",
  },
  {
    stuck: /^Class /,
    ahead: /^(extends|implements)\b/,
    message: "a base class follows a `:`",
    help: "write `class Patrol : Convoy { … }`",
  },
  {
    stuck: /^Class /,
    ahead: /^, /,
    message: "a class has one base at most",
    help: "keep an instance of the other class in a field",
  },
  {
    stuck: IN_CLASS,
    behind: /\b(public|private|protected|static|readonly|override|virtual|abstract)$/,
    message: "a member takes no word before it: a class has no access levels and no statics",
    help: "leave the word out; what all instances share belongs in a global",
  },
  {
    stuck: IN_CLASS,
    behind: /\b(var|const|let)$/,
    message: "a field is declared by its name alone",
    help: "write `label: String;` or `count = 0;`",
  },
  {
    stuck: IN_CLASS,
    behind: /[;{}] constructor$/,
    message: "a constructor is called `new`",
    help: "write `new(_label: String) { self.label = _label; }`",
  },
  {
    stuck: IN_CLASS,
    behind: /[;{}] \w+$/,
    ahead: /^\( /,
    message: "a method starts with `func`",
    help: "write `func name(_a) { … }`, and the constructor as `new(_a) { … }`",
  },
  {
    stuck: IN_CLASS,
    behind: /[;{}] (\w+|class \w+)$/,
    ahead: /^\[ \] =|^\w+ [{:]/,
    message: "this looks like a config's class",
    help: "that belongs in `description.ext` or `config.cpp`; a class of ASL holds fields, methods and `new`",
  },
  {
    stuck: /^(ClassBody|EnumBody) /,
    ahead: /^#/,
    message: "a directive cannot stand between members",
    help: "put it inside a method, or outside the class or enum",
  },
  {
    stuck: /^EnumBody /,
    ahead: /^= /,
    message: "a member of an enum takes no value",
    help: "its value is its own name, as a string; keep numbers for the members in a hashmap",
  },
  {
    behind: /\b(async|await)$/,
    ahead: /^\w/,
    message: "ASL has no `async` or `await`",
    help: "start a script with `spawn(func() { … })`, and wait with `sleep` or `waituntil`",
  },
  {
    stuck: /^New /,
    message: "`new` needs round brackets after the class",
    help: "write `new Convoy()`, with the constructor's arguments between them",
  },
  {
    behind: /(^|[(,] )(int|float|double|bool|boolean|string|void|auto|object|array|scalar|number)$/i,
    ahead: /^\w+ [=;(,)]/,
    message: "a type cannot stand before a name",
    help: TYPE_AFTER_NAME,
  },
  { head: /^func\b/, ahead: /^- >/, message: "a result's type follows a `:`", help: TYPE_AFTER_NAME },
  {
    behind: /: \w+$/,
    ahead: /^\[ \]/,
    message: "a type takes no square brackets",
    help: "write an array of strings as `Array<String>`",
  },
  {
    head: /^(var|const)\b/,
    ahead: /^, \w+ [=,;:]|^= /,
    behind: /, \w+$|= /,
    stuck: /^Declaration.* `;`$/,
    message: "a declaration with a value names one variable",
    help: "give each a statement of its own, or unpack an array: `var [_a, _b] = [1, 2];`",
  },
  {
    ahead: /^([-+*/%] )?= (?![=>])|^(\+ \+|- -) [;)]/,
    head: /^(?!if|while|else|for)/,
    behind: /[=(,] \w+$/,
    stuck: /^(?!Param|Binder|Entry).* `[;)]`$/,
    message: "an assignment is a statement, and has no value",
    help: "give it a statement of its own; to compare, write `==`",
  },
  { behind: /\*$/, ahead: /^\* /, message: "ASL has no `**`", help: "write a power with `^`" },
  {
    behind: /\?$/,
    ahead: /^\. /,
    message: "ASL has no `?.`",
    help: 'give a default with `??`, or test with `isNil("name")`',
  },
  {
    ahead: /^\. \. \./,
    message: "ASL has no `...`",
    help: "join arrays with `+`; a function has all its arguments in `_this`",
  },
];
