import { ASL_CONTROL } from "../../words.mjs";
import { include, NAME, quoted, sharedRules, words } from "./shared.mjs";

const ESCAPED_QUOTE = String.raw`\\"|""`;

const ARROW_PARAMETERS = String.raw`(?<![\w)\]])\((?:[^()]|\([^()]*\))*\)`;
const BEFORE_VALUE = "var const func if case while return throw switch".split(" ");
/** What follows a value on its line: there a word that is also a name can only be a keyword. */
const AFTER_VALUE = String.raw`(?<=[\w)\]"'\x60]\s)(?<!${BEFORE_VALUE.map((word) => String.raw`\b${word}\s`).join("|")})`;

/** A type is told from the `:` of a case, a hashmap or `?` by standing only where a name is declared. */
const annotation = {
  name: "meta.type.annotation.asl",
  begin: String.raw`:|(?<=\w\s)\b(is)\b(?=\s+[A-Za-z])`,
  beginCaptures: { 1: { name: "keyword.operator.word.asl" } },
  end: String.raw`(?=[^\w\s<|])|$`,
  patterns: include("type"),
};

const type = {
  patterns: [
    { name: "support.type.asl", match: NAME },
    { begin: "<", end: ">|(?=[;={)])", patterns: include("type") },
  ],
};

const parameters = {
  begin: String.raw`\(`,
  end: String.raw`\)|(?=[{;])`,
  patterns: [
    ...include("comments", "annotation"),
    { name: "variable.parameter.asl", match: NAME },
    {
      begin: "=",
      beginCaptures: { 0: { name: "keyword.operator.asl" } },
      end: "(?=[,);])",
      patterns: include("nested"),
    },
  ],
};

/** Between the members of a class, a name is a field's. A method's body is a block like any other. */
const members = {
  begin: String.raw`\{`,
  end: String.raw`\}`,
  patterns: [
    ...include("comments"),
    {
      begin: String.raw`\bnew(?=\s*\()`,
      beginCaptures: { 0: { name: "storage.type.function.asl" } },
      end: String.raw`(?<=\))`,
      patterns: include("parameters"),
    },
    {
      begin: String.raw`(?=\bfunc\b)`,
      end: String.raw`(?=[{;}])`,
      patterns: include("comments", "declarations"),
    },
    { name: "variable.other.property.asl", match: NAME },
    ...include("annotation"),
    {
      begin: "=",
      beginCaptures: { 0: { name: "keyword.operator.asl" } },
      end: "(?=[;}])",
      patterns: include("nested"),
    },
    {
      begin: String.raw`\{`,
      end: String.raw`\}`,
      patterns: [{ name: "variable.language.asl", match: words("self") }, ...include("nested")],
    },
  ],
};

const typeDeclaration = (word, patterns) => ({
  begin: String.raw`\b(${word})\s+(?!is\b)(${NAME})(?:\s*:\s*(${NAME}))?`,
  beginCaptures: {
    1: { name: `storage.type.${word}.asl` },
    2: { name: "entity.name.type.asl" },
    3: { name: "entity.other.inherited-class.asl" },
  },
  end: String.raw`(?<=\})|(?=[^\s{/])`,
  patterns: [...include("comments"), ...patterns],
});

const declarations = {
  patterns: [
    typeDeclaration("class", [members]),
    typeDeclaration("enum", [
      {
        begin: String.raw`\{`,
        end: String.raw`\}`,
        patterns: [...include("comments"), { name: "variable.other.enummember.asl", match: NAME }],
      },
    ]),
    {
      match: String.raw`\b(new)\s+(${NAME})(?=\s*\()`,
      captures: { 1: { name: "keyword.operator.new.asl" }, 2: { name: "entity.name.type.asl" } },
    },
    {
      // Only a list that closes on its line can be told from round brackets of another kind.
      begin: String.raw`(?=${ARROW_PARAMETERS}\s*=>)`,
      end: String.raw`(?<=\))`,
      patterns: include("parameters"),
    },
    { name: "variable.parameter.asl", match: String.raw`\b${NAME}(?=\s*=>)` },
    {
      begin: String.raw`\b(func)\b\s*(?:(${NAME})(?:\([\w\s,]*\)(?=\())?)?`,
      beginCaptures: { 1: { name: "storage.type.function.asl" }, 2: { name: "entity.name.function.asl" } },
      end: String.raw`(?=[^\s(:/])`,
      patterns: include("comments", "parameters", "annotation"),
    },
    {
      // `const` is a name wherever it declares nothing.
      begin: String.raw`\b(?:(var|const(?=\s+[\w\[]|\[[^\]]*,))|(foreach|catch))\b`,
      beginCaptures: { 1: { name: "storage.type.asl" }, 2: { name: "keyword.control.asl" } },
      end: String.raw`(?=[^\w\s,:\[\]()])|$`,
      patterns: include("annotation", "names"),
    },
  ],
};

const template = {
  name: "string.interpolated.asl",
  begin: String.raw`\$"`,
  end: '"',
  applyEndPatternLast: true,
  patterns: [
    { name: "constant.character.escape.asl", match: String.raw`${ESCAPED_QUOTE}|\{\{|\}\}` },
    {
      name: "meta.embedded.line.asl",
      begin: String.raw`\{`,
      end: String.raw`\}`,
      captures: { 0: { name: "punctuation.section.embedded.asl" } },
      patterns: include("nested"),
    },
  ],
};

const backticks = {
  name: "meta.embedded.block.sqf",
  begin: "`",
  end: "`",
  captures: { 0: { name: "punctuation.section.embedded.asl" } },
  // A line comment ends at a backtick, which SQF's own rule would run past.
  patterns: [{ name: "comment.line.double-slash.sqf", match: "//[^`\n]*" }, { include: "source.sqf" }],
};

const keywords = {
  patterns: [
    { name: "keyword.control.asl", match: words(ASL_CONTROL) },
    {
      name: "keyword.control.asl",
      match: String.raw`\b(?:(?:break|continue)(?=\s*(?:[;}]|$))|throw\b(?!\s*=))`,
    },
    {
      name: "keyword.control.asl",
      match: String.raw`${AFTER_VALUE}${words("from to step")}|\bwith(?=\s+\w|\s*\(.*\)\s*\{)`,
    },
    {
      match: String.raw`${AFTER_VALUE}(is)\s+(${NAME}(?:\s*\|(?!\|)\s*${NAME})*)`,
      captures: { 1: { name: "keyword.operator.word.asl" }, 2: { patterns: include("type") } },
    },
    { name: "storage.type.function.arrow.asl", match: "=>" },
    { name: "keyword.operator.asl", match: String.raw`\?\?=?` },
    { name: "variable.language.asl", match: String.raw`\bself(?=\.)` },
    { name: "variable.other.property.asl", match: String.raw`(?<=\.)${NAME}\b(?!\s*\()` },
    { name: "storage.type.function.asl", match: words("code") },
    { name: "storage.modifier.attribute.asl", match: `@${NAME}` },
  ],
};

export function aslGrammar(commands) {
  const code = include(
    "comments",
    "directives",
    "strings",
    "numbers",
    "declarations",
    "keywords",
    "constants",
    "names",
    "operators",
  );
  const brackets = ["()", "[]", "{}"].map(([open, close]) => ({
    begin: `\\${open}`,
    end: `\\${close}`,
    patterns: include("nested"),
  }));
  return {
    name: "ASL",
    scopeName: "source.asl",
    patterns: code,
    repository: {
      ...sharedRules("asl", commands),
      strings: {
        patterns: [template, backticks, quoted("asl", '"', ESCAPED_QUOTE), quoted("asl", "'", "''")],
      },
      nested: { patterns: [...brackets, ...code] },
      annotation,
      type,
      parameters,
      declarations,
      keywords,
    },
  };
}
