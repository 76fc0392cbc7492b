// ASL and SQF as user-defined languages of Notepad++, in its format 2.1.
import { CONSTANTS, KEYWORDS } from "./words.mjs";

/** Notepad++ cuts a list at 30,720 characters, so the commands are spread over its last four. */
const COMMAND_LISTS = [5, 6, 7, 8];
const DIRECTIVES = "#include #define #undef #ifdef #ifndef #if #else #endif #line #pragma";

/** Each pair of delimiters has three numbers: for its start, its escape and its end. */
const DELIMITERS = {
  asl: `00" 01\\ 02" 03' 04 05' 06\` 07 08\``,
  sqf: `00" 01 02" 03' 04 05'`,
};

const BOLD = 1;
/** The colour of the letters is ours, and that behind them is the theme's. */
const FOREGROUND_ONLY = 1;
const STYLES = [
  [["COMMENTS", "LINE COMMENTS"], "008000"],
  [["NUMBERS", "KEYWORDS2"], "B35900"],
  [["KEYWORDS1"], "0000FF", BOLD],
  [["KEYWORDS3"], "007A8A"],
  [["KEYWORDS4", "DELIMITERS3"], "8000A0"],
  [COMMAND_LISTS.map((number) => `KEYWORDS${number}`), "795E26"],
  [["DELIMITERS1", "DELIMITERS2"], "A31515"],
];
const UNCOLOURED = ["DEFAULT", "OPERATORS", "FOLDER IN CODE1"];

/** @param commands the name of every command that is a word */
export function notepadLanguages(commands) {
  const languages = ["asl", "sqf"].flatMap((language) => userLanguage(language, commands));
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...element("NotepadPlus", languages), ""].join("\r\n");
}

function userLanguage(language, commands) {
  const settings = [
    '<Global caseIgnored="yes" allowFoldOfComments="yes" foldCompact="no" forcePureLC="0" decimalSeparator="0" />',
    '<Prefix Keywords3="yes" />',
  ];
  const lists = Object.entries(keywordLists(language, commands)).map(
    ([name, words]) => `<Keywords name="${name}">${escaped(words)}</Keywords>`,
  );
  const styles = [
    ...UNCOLOURED.map((name) => style(name, "000000", 0, 0)),
    ...STYLES.flatMap(([names, colour, font = 0]) =>
      names.map((name) => style(name, colour, font, FOREGROUND_ONLY)),
    ),
  ];
  return element(
    "UserLang",
    [...element("Settings", settings), ...element("KeywordLists", lists), ...element("Styles", styles)],
    ` name="${language.toUpperCase()}" ext="${language}" udlVersion="2.1"`,
  );
}

function keywordLists(language, commands) {
  const constants = CONSTANTS.split(/\s+/);
  const listed = new Set([...KEYWORDS[language], ...constants].map((word) => word.toLowerCase()));
  const others = commands.filter((name) => !listed.has(name.toLowerCase()));
  const share = Math.ceil(others.length / COMMAND_LISTS.length);
  const commandLists = COMMAND_LISTS.map((number, index) => [
    `Keywords${number}`,
    others.slice(index * share, (index + 1) * share).join(" "),
  ]);
  return {
    Comments: "00// 01 02 03/* 04*/",
    "Numbers, prefix2": "0x",
    "Numbers, extras1": "A B C D E F a b c d e f",
    Operators1: "( ) [ ] , ; : . ? ! = < > + - * / % ^ & |",
    "Folders in code1, open": "{",
    "Folders in code1, close": "}",
    Keywords1: KEYWORDS[language].join(" "),
    Keywords2: constants.join(" "),
    Keywords3: "_",
    Keywords4: DIRECTIVES,
    ...Object.fromEntries(commandLists),
    Delimiters: DELIMITERS[language],
  };
}

function style(name, colour, font, colourStyle) {
  const colours = `fgColor="${colour}" bgColor="FFFFFF" colorStyle="${colourStyle}"`;
  return `<WordsStyle name="${name}" ${colours} fontStyle="${font}" nesting="0" />`;
}

function element(name, lines, attributes = "") {
  return [`<${name}${attributes}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
