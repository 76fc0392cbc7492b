import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { describeStrayCharacter } from "../../source/characters";
import { CODE_PAGE_WANTED, codePageNamed } from "../../source/code-pages";
import type { SourceFile } from "../../source/file";
import { didYouMean, nearNames } from "../../source/wording";
import { faultAt } from "../files/fault";
import { GAME_VERSION, MACRO_NAME, type SettingValues } from "./values";

interface Shape {
  readonly wanted: string;
  accepts(node: Node): boolean;
  /** For the elements of a list, or the values of an object. */
  readonly members?: Shape;
  readonly keys?: Shape;
}

function text(wanted: string, pattern = /./s): Shape {
  return { wanted, accepts: (node) => node.type === "string" && pattern.test(node.value) };
}

function listOf(members: Shape): Shape {
  return { wanted: "a list in `[ ]`", accepts: (node) => node.type === "array", members };
}

function objectOf(keys: Shape, members: Shape): Shape {
  return { wanted: "an object in `{ }`", accepts: (node) => node.type === "object", keys, members };
}

const SWITCH: Shape = { wanted: "true or false", accepts: (node) => node.type === "boolean" };
const PATH = text("a path in quotes");
const CODE = text('a diagnostic code such as "unused-local"', /^[a-z][a-z\d-]*$/);
const COMMAND_LINE = /^(n:[A-Za-z]\w*|(u:|b:[\w,]+ )[A-Za-z]\w* [\w,]+)$/;
const MACRO_BODY: Shape = {
  wanted: "a text or a number",
  accepts: (node) => node.type === "string" || node.type === "number",
};

export const SHAPES: Readonly<Record<keyof SettingValues | "$schema", Shape>> = {
  $schema: PATH,
  input: PATH,
  output: PATH,
  recursive: SWITCH,
  pretty: SWITCH,
  functions: SWITCH,
  prefix: text("a path in quotes", /^/),
  types: PATH,
  gameVersion: text('a version in quotes, such as "2.14"', GAME_VERSION),
  roots: listOf(PATH),
  defines: objectOf(text("a macro's name", MACRO_NAME), MACRO_BODY),
  disable: listOf(CODE),
  rules: objectOf(CODE, text('"error", "warning", "hint" or "off"', /^(error|warning|hint|off)$/)),
  exclude: listOf(text("a glob in quotes")),
  denyWarnings: SWITCH,
  globals: listOf(text("a variable's name in quotes")),
  commands: listOf(text('a line as `supportInfo` gives it, such as "u:storeOpen STRING"', COMMAND_LINE)),
  encoding: {
    wanted: CODE_PAGE_WANTED,
    accepts: (node) => node.type === "string" && codePageNamed(node.value) !== undefined,
  },
  baseline: PATH,
};

const ABOUT_BACKSLASHES = "in JSON a backslash is written twice, as `\\\\`; a path may also use `/`";

/** Far more than any settings have, and far less than would exhaust the parser's stack. */
const MOST_BRACKETS = 1000;

/** Reads an `asl.json`, which may hold comments and trailing commas. Throws a `UserFault` at its first fault. */
export function parseSettings(file: SourceFile): SettingValues {
  if (file.text.split(/[[{]/).length > MOST_BRACKETS) {
    throw faultAt({ file, start: 0 }, `settings cannot hold more than ${MOST_BRACKETS} brackets`);
  }
  const errors: ParseError[] = [];
  const root = parseTree(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw faultAt({ file, start: errors[0].offset }, syntaxFault(file, errors[0]));
  if (root === undefined) return {};
  if (root.type !== "object") throw faultAt({ file, start: root.offset }, "settings must stand in `{ }`");
  const seen = new Set<string>();
  for (const property of root.children ?? []) {
    const [{ value: key, offset: start }, value] = property.children as Node[];
    if (!Object.hasOwn(SHAPES, key)) throw faultAt({ file, start }, unknownKey(key));
    if (seen.has(key)) throw faultAt({ file, start }, `\`${key}\` is set twice`);
    seen.add(key);
    checkValue(file, value, SHAPES[key as keyof SettingValues], `\`${key}\``);
  }
  return getNodeValue(root);
}

function checkValue(file: SourceFile, node: Node, shape: Shape, subject: string): void {
  if (!shape.accepts(node)) {
    const found = file.text.slice(node.offset, node.offset + Math.min(node.length, 40)).split("\n")[0];
    throw faultAt({ file, start: node.offset }, `${subject} must be ${shape.wanted}, not ${found}`);
  }
  // "out\new" is valid JSON, but holds a line end.
  if (node.type === "string" && shape !== MACRO_BODY && /\p{Cc}/u.test(node.value)) {
    throw faultAt({ file, start: node.offset }, `${subject} holds a control character: ${ABOUT_BACKSLASHES}`);
  }
  if (shape.members === undefined) return;
  for (const child of node.children ?? []) {
    if (shape.keys === undefined) {
      checkValue(file, child, shape.members, `each entry of ${subject}`);
    } else {
      const [key, value] = child.children as Node[];
      checkValue(file, key, shape.keys, `each key of ${subject}`);
      checkValue(file, value, shape.members, `\`${key.value}\` in ${subject}`);
    }
  }
}

function unknownKey(key: string): string {
  const keys = Object.keys(SHAPES).slice(1);
  const begun = key.length > 1 ? keys.filter((known) => known.startsWith(key)) : [];
  const advice = didYouMean(begun.length > 0 ? begun : nearNames(key, keys));
  return `unknown key \`${key}\`; ${advice ?? `the keys are ${keys.join(", ")}`}`;
}

function syntaxFault(file: SourceFile, { error, offset }: ParseError): string {
  if (file.text.charCodeAt(offset) > 0x7f) {
    const { message, help } = describeStrayCharacter(file.text, offset);
    return help === undefined ? message : `${message}; ${help}`;
  }
  const name = printParseErrorCode(error);
  if (name === "InvalidEscapeCharacter" || name === "InvalidUnicode") return ABOUT_BACKSLASHES;
  if (name === "InvalidSymbol") return "this is not valid JSON: keys and texts stand in double quotes";
  return `this is not valid JSON: ${name.replace(/\B[A-Z]/g, " $&").toLowerCase()}`;
}
