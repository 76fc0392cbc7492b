import type { SourceFile } from "../../source/file";
import { childrenOf, nodesIn } from "../../sqf/syntax/children";
import { localNamesIn } from "../../sqf/syntax/locals";
import type { Statement } from "../../sqf/syntax/tree";
import { fileNameKey, isAsl } from "../files/paths";
import { functionsIn, keyOf } from "./functions";
import type { Script } from "./script";

/** How one file may run others, and be run. Names are in lower case; a script's name is its file's. */
export interface Links {
  readonly path: string;
  /** Every local that it names anywhere. */
  readonly locals: ReadonlySet<string>;
  /** The globals and scripts that it calls. */
  readonly called: Set<string>;
  /** The globals and scripts that it takes as values, or uses in code that it passes on. They may run anywhere. */
  readonly taken: Set<string>;
  /** The globals and scripts that its strings name. */
  readonly named: Set<string>;
  /** The globals that it gives code, each with the script that the code is in. */
  readonly defined: [global: string, script: string][];
  /** It calls code that cannot be told from its text. */
  callsAnything: boolean;
}

const COMPILING = /^(compile(final|script)?|preprocessfile(linenumbers)?|loadfile)$/;
const NAME = /[\w-]+\.sqf|\w+/g;
const CALL = /\bcall\b/i;

/** For ASL, a config, an FSM or a script that is not wholly known: whatever it names, it may lend to anyone. */
export function linksOfText({ path, text }: SourceFile): Links {
  // ASL adds the `_` to a parameter, and calls without the word.
  const locals = localNamesIn(isAsl(path) ? text.replace(/\b[a-z]/gi, "_$&") : text);
  return { ...noLinks(path, locals), callsAnything: isAsl(path) || CALL.test(text) };
}

export function linksOfScript(script: Script): Links {
  const { path, text } = script.file;
  const links = noLinks(path, localNamesIn(`${text} ${script.preprocessed.output.text}`));
  links.callsAnything = !script.isWhollyKnown;
  const explained = new Set<Statement>();
  for (const node of nodesIn(script.tree)) {
    if (explained.has(node)) continue;
    const key = keyOf(node);
    if (node.kind === "assignment") {
      explained.add(node.target);
      const source = sourceOf(node.value);
      if (node.target.word.isLocal || (source.kind !== "code" && source === node.value)) continue;
      if (source.kind === "code") links.defined.push([node.target.word.key, fileNameKey(path)]);
      else if (isScriptPath(source)) {
        links.defined.push([node.target.word.key, fileNameKey(source.value)]);
        explained.add(source);
      }
    } else if (node.kind === "variable" && !node.word.isLocal) links.taken.add(node.word.key);
    else if (node.kind === "string") {
      for (const name of namesIn(node.value)) links.named.add(name);
      links.callsAnything ||= CALL.test(node.value);
    } else if (key === "getvariable") takeAllIn(childrenOf(node).at(-1)!, links);
    else if (key === "call" || key === "spawn" || key === "execvm") {
      const source = sourceOf(childrenOf(node).at(-1)!);
      const isGlobal =
        source.kind === "variable" && !source.word.isLocal && source === childrenOf(node).at(-1);
      if (isGlobal || isScriptPath(source)) explained.add(source);
      // What `spawn` and `execVM` start has no caller.
      if (key !== "call" || source.kind === "code") continue;
      if (isGlobal) links.called.add(source.word.key);
      else if (isScriptPath(source)) links.called.add(fileNameKey(source.value));
      else links.callsAnything = true;
    }
  }
  for (const { code, entry } of functionsIn(script.tree)) if (entry === "unknown") takeAllIn(code, links);
  return links;
}

function takeAllIn(root: Statement, { taken }: Links): void {
  for (const node of nodesIn(root)) {
    if (node.kind === "variable" && !node.word.isLocal) taken.add(node.word.key);
    if (node.kind === "string") for (const name of namesIn(node.value)) taken.add(name);
  }
}

function namesIn(text: string): string[] {
  return text.toLowerCase().match(NAME) ?? [];
}

function noLinks(path: string, locals: readonly string[]): Links {
  return {
    path,
    locals: new Set(locals),
    called: new Set(),
    taken: new Set(),
    named: new Set(),
    defined: [],
    callsAnything: false,
  };
}

/** What is left without the commands that read and compile it. */
function sourceOf(node: Statement): Statement {
  if (node.kind !== "unary" || !COMPILING.test(node.command.key)) return node;
  return node.right.kind === "array" ? (node.right.items.at(0) ?? node) : sourceOf(node.right);
}

function isScriptPath(node: Statement): node is Statement & { kind: "string" } {
  return node.kind === "string" && /^[^;=]*\.sqf$/i.test(node.value);
}
