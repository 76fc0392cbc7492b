import type { CheckContext } from "../model/context";
import { definitionName } from "../model/declared-types";
import { macroOf } from "../model/meaning";
import type { Block, ClassDeclaration, FunctionDeclaration } from "../syntax/ast";
import { isElseBetween } from "./directives";

const LIBRARY_NAME = /^([A-Za-z]\w*?)_fnc_(\w+)$/i;
const ATTRIBUTES = ["@preInit", "@postInit"];

/** A top-level function or a class that gets a file of its own and an entry in CfgFunctions. */
export interface LibraryEntry {
  readonly node: FunctionDeclaration | ClassDeclaration;
  readonly tag: string;
  readonly name: string;
}

export function hasAttribute(node: LibraryEntry["node"], attribute: string): boolean {
  return (
    node.kind === "func" && node.attributes.some(({ text }) => text.toLowerCase() === attribute.toLowerCase())
  );
}

/** Finds the file's library functions, of which there are none unless `functions` is set. */
export function checkLibrary(context: CheckContext, program: Block): LibraryEntry[] {
  const entries = new Map<string, LibraryEntry>();
  for (const node of context.options.functions ? program.statements : []) {
    if (node.kind !== "func" && node.kind !== "class") continue;
    const text =
      node.kind === "class"
        ? definitionName(node.name.text)
        : ((node.macro && macroOf(node.macro)?.named?.text) ?? node.name.text);
    if (text.startsWith("_")) continue;
    const match = LIBRARY_NAME.exec(text);
    const first = entries.get(text.toLowerCase());
    if (match === null) {
      const message = `\`${text}\` does not fit \`TAG_fnc_name\`, so it is not registered in CfgFunctions`;
      context.warn("function-name", node.name, message, {
        lesson: "It stays in this file's script, and exists only once that script has run.",
        help: `name it with your own tag, as in \`TAG_fnc_${text}\``,
      });
    } else if (first !== undefined) {
      if (node.kind === "class") continue;
      context.error("duplicate-function", node.name, `the function \`${text}\` is defined twice`, {
        related: context.label(first.node.name, "first defined here"),
        help: isElseBetween(context, first.node.name, node.name)
          ? "a registered function has one file: define it once, with the `#if` inside its body"
          : "rename or remove one of them",
      });
    } else {
      entries.set(text.toLowerCase(), { node, tag: match[1], name: match[2] });
    }
  }
  const found = [...entries.values()];
  checkAttributes(context, found);
  if (found.length > 0) checkIndependence(context, found);
  return found;
}

function checkAttributes(context: CheckContext, entries: readonly LibraryEntry[]): void {
  for (const attribute of context.attributes) {
    const { text } = attribute;
    if (!ATTRIBUTES.some((known) => known.toLowerCase() === text.toLowerCase())) {
      context.error("unknown-attribute", attribute, `there is no attribute \`${text}\``, {
        help: "write `@preInit` or `@postInit`",
      });
    } else if (!entries.some(({ node }) => node.kind === "func" && node.attributes.includes(attribute))) {
      const help = context.options.functions
        ? "it needs a top-level function named like `TAG_fnc_name`"
        : 'build with `--functions`, or set `"functions": true` in asl.json';
      const message = `\`${text}\` has no effect, since this function is not registered in CfgFunctions`;
      context.warn("ignored-attribute", attribute, message, { help });
    }
  }
}

function checkIndependence(context: CheckContext, entries: readonly LibraryEntry[]): void {
  const values = new Map(entries.map(({ node }) => [node.value, node.name.text]));
  for (const { binding, use, from } of context.captures) {
    let outermost = from;
    while (outermost.parent?.node !== undefined) outermost = outermost.parent;
    const name = outermost.node && values.get(outermost.node);
    if (binding.owner !== undefined || name === undefined) continue;
    const message = `\`${name}\` gets a file of its own, so it cannot see this file's \`${binding.word.name}\``;
    context.error("library-local", use, message, {
      related: context.label(binding.declaration, "declared outside the function"),
      help: "pass the value as an argument, move it into the function, or make it a global that a `@preInit` function sets",
    });
  }
}
