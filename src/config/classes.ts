import { stringValue } from "../sqf/syntax/lexer";

/** A `class` of a config file. Arrays and inheritance are left out. */
export interface ConfigClass {
  readonly name: string;
  /** Where the name starts. */
  readonly start: number;
  /** By name in lower case, without their quotes. */
  readonly properties: Map<string, string>;
  readonly classes: ConfigClass[];
}

const STRING = String.raw`"[^"]*(?:""[^"]*)*"`;
const ENTRY = [
  String.raw`\bclass\s+(?<className>\w+)\s*(?::\s*\w+\s*)?[{;]`,
  String.raw`\b(?<property>\w+)\s*=[ \t]*(?<value>\s*${STRING}|[^;\n}]*)`,
  STRING,
  "[{}]",
].join("|");

/** Reads preprocessed config text. It passes over what it does not understand, and never fails. */
export function readClasses(text: string): ConfigClass[] {
  const root: ConfigClass = { name: "", start: 0, properties: new Map(), classes: [] };
  const open = [root];
  for (const match of text.matchAll(new RegExp(ENTRY, "g"))) {
    const { className, property, value } = match.groups as Record<string, string | undefined>;
    const current = open[open.length - 1];
    if (className !== undefined) {
      const start = text.indexOf(className, match.index + "class".length);
      const inner: ConfigClass = { name: className, start, properties: new Map(), classes: [] };
      current.classes.push(inner);
      // `class name;` has no body, and is enough to register a function.
      if (match[0].endsWith("{")) open.push(inner);
    } else if (property !== undefined && value !== undefined) {
      current.properties.set(property.toLowerCase(), unquoted(value.trim()));
    } else if (match[0] === "{") {
      open.push(current);
    } else if (match[0] === "}" && open.length > 1) {
      open.pop();
    }
  }
  return root.classes;
}

function unquoted(value: string): string {
  return /^["']/.test(value) ? stringValue(value) : value;
}
