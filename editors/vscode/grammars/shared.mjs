// The TextMate rules that ASL and SQF have in common.
import { CONSTANTS } from "../../words.mjs";

export const NAME = String.raw`[A-Za-z_]\w*`;

export function include(...names) {
  return names.map((name) => ({ include: `#${name}` }));
}

/** Matches any of the space-separated words, as written. */
export function words(list) {
  return String.raw`\b(?:${list.trim().split(/\s+/).join("|")})\b`;
}

export function inAnyCase(pattern) {
  return `(?i:${pattern})`;
}

/** A string that may span lines, in which `escape` does not end it. */
export function quoted(language, quote, escape) {
  return {
    name: `string.quoted.${quote === '"' ? "double" : "single"}.${language}`,
    begin: quote,
    end: quote,
    applyEndPatternLast: true,
    patterns: [{ name: `constant.character.escape.${language}`, match: escape }],
  };
}

/** @param commands the name of every command that is a word */
export function sharedRules(language, commands) {
  const rule = (scope, match) => ({ name: `${scope}.${language}`, match });
  const scoped = (scope) => ({ name: `${scope}.${language}` });
  const directive = (keywords, operand, operandScope, patterns) => ({
    ...scoped("meta.preprocessor"),
    begin: String.raw`^\s*(#[ \t]*(?:${keywords}))\b[ \t]*(${operand})?`,
    beginCaptures: { 1: scoped("keyword.control.directive"), 2: scoped(operandScope) },
    end: String.raw`(?=\n)`,
    patterns: [
      rule("constant.character.escape.line-continuation", String.raw`\\\n`),
      // Unlike a string in code, one that a macro leaves open ends with the directive.
      rule("string.quoted.double", String.raw`"[^"\n]*?(?:"|(?=\\$)|$)`),
      ...include("comments"),
      ...patterns,
    ],
  });
  const macroName = "entity.name.function.preprocessor";
  return {
    comments: {
      patterns: [
        rule("comment.line.double-slash", "//.*$"),
        { ...scoped("comment.block"), begin: String.raw`/\*`, end: String.raw`\*/` },
      ],
    },
    directives: {
      patterns: [
        directive("include", `"[^"]*"|<[^>]*>|'[^']*'`, "string.quoted.other.include", []),
        directive("define|undef|ifdef|ifndef|if|else|endif|line|pragma", NAME, macroName, [
          rule("keyword.operator.preprocessor", "##?"),
          rule("string.quoted.single", "'[^']*'"),
          ...include("numbers", "constants", "names", "operators"),
        ]),
      ],
    },
    numbers: rule(
      "constant.numeric",
      String.raw`(?<!\w)(?:(?:0[xX]|\$)\h+|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)\b`,
    ),
    constants: rule("constant.language", inAnyCase(words(CONSTANTS))),
    names: {
      patterns: [
        rule("variable.language", inAnyCase(words("_this _x _y _forEachIndex _exception _thisScript _self"))),
        rule(macroName, String.raw`\b(?:__[A-Z][A-Z\d_]*__\b|[A-Z][A-Z\d_]+(?=\())`),
        rule("variable.other.local", String.raw`\b_\w*`),
        rule("entity.name.function", inAnyCase(String.raw`\b\w+_fnc_\w+`)),
        rule("support.function", inAnyCase(words(commands.join(" ")))),
        ...(language === "asl" ? [rule("entity.name.function", String.raw`\b${NAME}(?=\s*\()`)] : []),
        rule("variable.other.global", String.raw`\b${NAME}`),
      ],
    },
    operators: {
      patterns: [
        rule("keyword.operator", String.raw`[=!]==?|[-+*/%<>=]=?|&&|\|\||[!^#?:]`),
        rule("punctuation.terminator.statement", ";"),
        rule("punctuation.separator", ","),
      ],
    },
  };
}
