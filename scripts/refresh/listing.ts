// Reads a checkout of kayler-renslow/arma-commands-syntax. It ends at Arma 3 1.82, but has what the wiki's data lacks:
// parameters of several types, the elements of results, and fixed words.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { typeNotation, unionNotation } from "./type-names";

export interface Listed {
  readonly name: string;
  readonly type: string;
  readonly optional: boolean;
  readonly words: readonly string[];
  /** Set for an array of fixed shape. */
  readonly items?: readonly Listed[];
}

export interface ListedSyntax {
  readonly left: Listed | undefined;
  readonly right: Listed | undefined;
  readonly result: Listed | undefined;
}

export function listedSyntaxes(listing: string, command: string): ListedSyntax[] {
  const path = join(listing, "command_xml", `${command.toLowerCase()}.xml`);
  if (!existsSync(path)) return [];
  const { root } = parseXml(readFileSync(path, "utf8"), { ignoreUndefinedEntities: true });
  return childrenOf(root, "syntax").map((syntax) => {
    const operands = childrenOf(syntax, "param", "array").map(listed);
    const result = childrenOf(childrenOf(syntax, "return")[0], "value", "array").map(listed).at(0);
    return { left: operands.at(-2), right: operands.at(-1), result };
  });
}

function childrenOf(element: XmlElement | null | undefined, ...names: string[]): XmlElement[] {
  return (element?.children ?? [])
    .filter((child) => child instanceof XmlElement && names.includes(child.name))
    .map((child) => child as XmlElement)
    .sort((a, b) => Number(a.attributes.order ?? 0) - Number(b.attributes.order ?? 0));
}

function listed(element: XmlElement): Listed {
  const { name = "", type, unbounded } = element.attributes;
  const optional = element.attributes.optional === "t";
  if (element.name !== "array") {
    const others = childrenOf(childrenOf(element, "alt-types")[0], "t").map((each) => each.attributes.type);
    const words = childrenOf(element, "literal").flatMap(({ text }) => /^"(.+)"$/.exec(text)?.[1] ?? []);
    return { name, optional, words, type: unionNotation([type, ...others].map(typeNotation)) };
  }
  const items = childrenOf(element, "param", "value", "array").map(listed);
  if (unbounded !== "t") return { name, optional, words: [], type: "ARRAY", items };
  const isPlain = items.length === 1 && /^\w+$/.test(items[0].type) && items[0].type !== "ANY";
  return { name, optional, words: [], type: isPlain ? `${items[0].type}[]` : "ARRAY" };
}
