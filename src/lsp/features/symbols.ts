import { SymbolKind, type DocumentSymbol, type SymbolInformation } from "vscode-languageserver/node";
import type { ClassDeclaration, EnumDeclaration, Text } from "../../asl/syntax/ast";
import type { Range, SourceFile } from "../../source/file";
import type { FileNames } from "../names/file-names";
import type { Occurrence } from "../names/occurrence";
import { locationOf, rangeOf } from "./protocol";
import type { Buffers } from "../workspace/buffers";
import type { Snapshot } from "../workspace/snapshot";

const MOST_WORKSPACE_SYMBOLS = 1000;

interface Entry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail?: string;
  readonly at: Range;
  readonly extent: Range;
  readonly holdsOthers: boolean;
}

/** What a file defines. A function or a type holds what is declared in it. */
export function documentSymbols(names: FileNames): DocumentSymbol[] {
  const { file, occurrences, outline } = names;
  const top: DocumentSymbol[] = [];
  const open: { end: number; children: DocumentSymbol[] }[] = [];
  const entries = [
    ...definitionsAmong(occurrences).map((each) => entryOf(each, names)),
    ...outline.types.flatMap(entriesOfType),
  ];
  for (const { name, kind, detail, at, extent, holdsOthers } of entries.sort(
    (a, b) => a.at.start - b.at.start,
  )) {
    const symbol = {
      name,
      kind,
      detail,
      range: rangeOf(file, extent),
      selectionRange: rangeOf(file, at),
      children: [],
    };
    while ((open.at(-1)?.end ?? Infinity) < extent.end) open.pop();
    (open.at(-1)?.children ?? top).push(symbol);
    if (holdsOthers) open.push({ end: extent.end, children: symbol.children });
  }
  return top;
}

function entryOf(at: Occurrence, { file, scan }: FileNames): Entry {
  const { name, head, kind } = at;
  const directive = kind === "macro" ? scan.directives.findLast(({ start }) => start < at.start) : undefined;
  const extent = directive ?? { start: leadStart(file, at), end: Math.max(head?.end ?? 0, at.end) };
  return {
    name,
    kind: kindOf(at, file),
    detail: head && `(${head.parameters.join(", ")})`,
    at,
    extent,
    holdsOthers: head !== undefined,
  };
}

const KIND_OF_MEMBER = {
  field: SymbolKind.Field,
  method: SymbolKind.Method,
  constructor: SymbolKind.Constructor,
};

function entriesOfType(node: ClassDeclaration | EnumDeclaration): Entry[] {
  const entry = (at: Text, kind: SymbolKind, extent: Range): Entry => ({
    name: at.text,
    kind,
    at,
    extent,
    holdsOthers: true,
  });
  if (node.kind === "enum")
    return [
      entry(node.name, SymbolKind.Enum, node),
      ...node.members.map((each) => entry(each, SymbolKind.EnumMember, each)),
    ];
  return [
    entry(node.name, SymbolKind.Class, node),
    ...node.members.map((each) => entry(each.name, KIND_OF_MEMBER[each.role], each)),
  ];
}

/** For an editor that takes no tree. */
export function flattened(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}

export function workspaceSymbols(
  projects: readonly Snapshot[],
  query: string,
  buffers: Buffers,
): SymbolInformation[] {
  const wanted = query.toLowerCase();
  const isWanted = ({ name }: { name: string }): boolean => name.toLowerCase().includes(wanted);
  const symbols = projects.flatMap((project) => [
    ...project.written.configs.functions
      .filter(isWanted)
      .map(({ name, span }) => ({ name, kind: SymbolKind.Function, span })),
    ...project.indexed().flatMap(({ file, occurrences }) =>
      definitionsAmong(occurrences)
        .filter((each) => (each.kind === "global" || each.kind === "macro") && isWanted(each))
        .map((each) => ({
          name: each.name,
          kind: kindOf(each, file),
          span: { file, start: each.start, end: each.end },
        })),
    ),
  ]);
  return symbols
    .slice(0, MOST_WORKSPACE_SYMBOLS)
    .map(({ name, kind, span }) => ({ name, kind, location: locationOf(span, buffers) }));
}

/** Of a variable's plain assignments, only the first counts. */
function definitionsAmong(occurrences: readonly Occurrence[]): Occurrence[] {
  const seen = new Set<unknown>();
  return occurrences.filter(({ role, local, name, head, kind }) => {
    if (role === "use" || local?.isParameter) return false;
    const identity = local ?? name.toLowerCase();
    const isFirst = !seen.has(identity);
    seen.add(identity);
    return isFirst || head !== undefined || kind === "macro";
  });
}

/** The keyword before a declared name, if there is one. */
function keywordBefore({ text }: SourceFile, { start }: Range): string {
  return /\b(?:var|const|func|private)[ \t]+$/.exec(text.slice(Math.max(0, start - 20), start))?.[0] ?? "";
}

function leadStart(file: SourceFile, name: Range): number {
  return name.start - keywordBefore(file, name).length;
}

function kindOf(occurrence: Occurrence, file: SourceFile): SymbolKind {
  if (occurrence.head || occurrence.script) return SymbolKind.Function;
  const isConstant = occurrence.kind === "macro" || keywordBefore(file, occurrence).startsWith("const");
  return isConstant ? SymbolKind.Constant : SymbolKind.Variable;
}
