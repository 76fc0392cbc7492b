import type { Range } from "../../source/file";
import { contentOf, isOpener, type Token } from "../text/tokens";
import { Outline } from "./outline";

/** Where `Outline.functions` keeps the parameters of the file as a whole. */
export const WHOLE_FILE = -1;

/** The words stand in for a `;` that is not typed yet. */
const ENDS_STATEMENT = new Set([";", ",", "private", "for"]);

export function sqfOutline(tokens: readonly Token[], text: string): Outline {
  const outline = new Outline();
  const blockAround = (token: Token): Range => {
    let brace = token.opener;
    while (brace !== undefined && brace.key !== "{") brace = brace.opener;
    // What the first block of `for [{…}, {…}, {…}]` declares lasts for the loop.
    const loop = brace?.position === 0 && brace.opener?.key === "[" ? brace.opener.previous : undefined;
    if (loop?.key === "for") return { start: loop.start, end: statementEnd(loop) };
    return { start: brace?.end ?? 0, end: brace?.partner?.start ?? text.length };
  };
  const declare = (name: Token, block: Range, from: number, isParameter = false): void => {
    const written = name.kind === "string" ? contentOf(name) : name.text;
    if (!/^_\w*$/.test(written)) return;
    const start = name.kind === "string" ? name.start + 1 : name.start;
    outline.declare(start, { name: written, block, from, needsUnderscore: true, isParameter });
  };
  const noteParameters = (params: Token, entries: readonly Token[]): void => {
    const { opener } = params;
    const owner = opener === undefined ? WHOLE_FILE : functionNamedBefore(opener)?.start;
    const readsArguments = ["{", ";", "_this", undefined].includes(params.previous?.key);
    if (owner === undefined || !readsArguments || outline.functions.get(owner)?.parameters.length) return;
    const parameters = entries.map((entry) => describeParameter(entry, text));
    outline.functions.set(owner, { parameters, result: undefined, end: opener?.partner?.end ?? text.length });
  };

  for (const token of tokens) {
    let operand = token.next;
    if (operand?.key === "(") operand = operand.next;
    if (operand === undefined) continue;
    if (token.key === "private") {
      const block = blockAround(token);
      if (operand.key !== "[")
        declare(operand, block, operand.kind === "word" ? statementEnd(token) : operand.end);
      else for (const name of itemsOf(operand)) if (name.kind === "string") declare(name, block, name.end);
    } else if (token.key === "params" && operand.key === "[") {
      const entries = itemsOf(operand);
      for (const entry of entries) {
        const name = entry.key === "[" ? entry.next : entry;
        if (name?.kind === "string")
          declare(name, blockAround(token), operand.partner?.end ?? name.end, true);
      }
      noteParameters(token, entries);
    } else if (token.key === "for" && operand.kind === "string") {
      const body = restOfStatement(token).find(({ key }) => key === "do");
      declare(operand, { start: token.start, end: statementEnd(token) }, body?.start ?? operand.end);
    } else if (token.key === "{") {
      const name = functionNamedBefore(token);
      const end = token.partner?.end ?? text.length;
      if (name !== undefined) outline.functions.set(name.start, { parameters: [], result: undefined, end });
    }
  }
  return outline;
}

/** `name` in `name = {` and `name = compileFinal {`. */
function functionNamedBefore(brace: Token): Token | undefined {
  const assign = brace.previous?.key === "compilefinal" ? brace.previous.previous : brace.previous;
  const isCalled = brace.partner?.next?.kind === "word";
  if (brace.key !== "{" || assign?.key !== "=" || (isCalled && brace.partner?.next?.next?.key !== "="))
    return undefined;
  // The name may be a macro's, as in `FUNC(name) = {`.
  return assign.previous?.key === ")" ? assign.previous.partner?.previous : assign.previous;
}

/** The tokens after `first` up to the end of its statement, a pair of brackets counting as its first. */
function restOfStatement(first: Token): Token[] {
  const rest: Token[] = [];
  for (
    let token = first.next;
    token !== undefined;
    token = (isOpener(token) ? (token.partner ?? token) : token).next
  ) {
    if (ENDS_STATEMENT.has(token.key) || token === first.opener?.partner) break;
    rest.push(token);
  }
  return rest;
}

function statementEnd(first: Token): number {
  const last = restOfStatement(first).at(-1) ?? first;
  return (last.partner ?? last).end + 1;
}

/** The first token of each item of an array. */
function itemsOf(opener: Token): Token[] {
  const items: Token[] = [];
  for (let token = opener.next; token !== undefined && token !== opener.partner && token.key !== ";";) {
    if (token.previous === opener || token.previous?.key === ",") items.push(token);
    token = (isOpener(token) ? (token.partner ?? token) : token).next;
  }
  return items;
}

/** `"_a"` is `_a`, and `["_a", 0, [0]]` is `_a = 0`. */
function describeParameter(entry: Token, text: string): string {
  const [name = entry, fallback] = entry.key === "[" ? itemsOf(entry) : [];
  const shown = (name.kind === "string" && contentOf(name)) || "_";
  if (fallback === undefined) return shown;
  const last = (fallback.previous && restOfStatement(fallback.previous).at(-1)) ?? fallback;
  return `${shown} = ${text.slice(fallback.start, (last.partner ?? last).end).replace(/\s+/g, " ")}`;
}
