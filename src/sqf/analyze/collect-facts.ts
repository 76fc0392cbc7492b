import { spanOf } from "../../source/file";
import type { Assignment, Code, Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { collectCalling } from "./collect-calling";
import type { FileFacts, FunctionDefinition } from "./facts";
import { signatureOf } from "./parameters";
import { keyOf } from "./shapes";

const NAME = /^[a-z]\w*$/i;
const ASSIGNED_NAME = /\b[a-z]\w*(?=\s*=(?!=))/gi;
/** `"TAG_fnc_%1"`, `"TAG_fnc_"` and `"%1_fnc_%2"`, of which the part before the gap is kept. */
const COMPUTED_NAME = /^\s*(?:(\w*_fnc_\w*)%\d|(\w*_fnc_)$|(\w*)%\d\w*_fnc)/i;
const SCRIPT_NAME = /[^\\/]+\.sqf$/i;
const COMPILERS = ["compile", "compilefinal", "compilescript"];
const FILE_READERS = ["preprocessfile", "preprocessfilelinenumbers", "loadfile"];

export function collectFacts(tree: Code, analysis: Analysis): Omit<FileFacts, "includes" | "names"> {
  const { file, variables, strings } = analysis;
  const assigned = new Set(analysis.assignedGlobals);
  const computedPrefixes: string[] = [];
  const scripts: string[] = [];
  // What a syntax error swallowed may have been a definition too.
  for (const text of analysis.isPartial ? [...strings, file.text] : strings) {
    if (NAME.test(text)) assigned.add(text);
    else if (text.includes("=")) text.match(ASSIGNED_NAME)?.forEach((name) => assigned.add(name));
    else if (text.length < 300 && /\.sqf$/i.test(text))
      scripts.push(SCRIPT_NAME.exec(text)?.[0].toLowerCase() ?? "");
    const computed = text.length < 300 && text.includes("_fnc") ? COMPUTED_NAME.exec(text) : null;
    if (computed) computedPrefixes.push((computed[1] ?? computed[2] ?? computed[3]).toLowerCase());
  }
  const lent = [...variables.names].filter(([, name]) => name.isLent);

  return {
    path: file.path,
    assigned: [...assigned],
    computedPrefixes,
    calls: analysis.calls
      .filter(({ word }) => !variables.globals.has(word.key))
      .map((callee) => ({ name: callee.word.name, span: spanOf(file, callee) })),
    functions: analysis.definitions.map((each) => definitionOf(each, analysis)),
    signature: analysis.generated ? undefined : signatureOf(tree),
    scripts,
    lent: [
      ...lent.map(([key]) => key),
      ...analysis.scopeNames,
      ...new Set(analysis.handed.flatMap(({ context }) => context.given ?? [])),
    ],
    lentToAnyone: lent.filter(([, name]) => name.isLentToAnyone).map(([key]) => key),
    hasComputedLocals: [variables.scope.frame, ...analysis.functions.values()].some(
      (frame) => frame.hasComputedLocals,
    ),
    borrowed: analysis.undeclaredReads.map(({ node }) => node.word.key),
    doubts: analysis.doubts,
    calling: collectCalling(analysis),
  };
}

function definitionOf({ target, value }: Assignment, { file, generated }: Analysis): FunctionDefinition {
  if (generated) return { name: target.word.name };
  const use = { name: target.word.name, span: spanOf(file, target) };
  const source = unwrapped(value, COMPILERS);
  if (source.kind === "code") return { ...use, signature: signatureOf(source) };
  const path = source.kind === "array" ? source.items.at(0) : unwrapped(source, FILE_READERS);
  return path?.kind === "string" && path !== source ? { ...use, script: path.value } : use;
}

function unwrapped(node: Expression, keys: readonly string[]): Expression {
  return node.kind === "unary" && keys.includes(keyOf(node) ?? "") ? unwrapped(node.right, keys) : node;
}
