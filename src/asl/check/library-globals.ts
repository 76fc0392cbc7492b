/* A library function runs without its file's script, so the globals which that script sets may not exist. */
import { spanOf, type Span } from "../../source/file";
import { constantValue, type Constant } from "../model/constants";
import type { CheckContext } from "../model/context";
import { isFiller } from "../model/flow";
import { bindingOf, type Binding } from "../model/meaning";
import type { Block, Name, Statement } from "../syntax/ast";
import type { LibraryEntry } from "./library";

/** A global of a script that holds nothing but declarations, and so looks as if it need not be run. */
export interface StrandedGlobal {
  readonly name: string;
  readonly span: Span;
  readonly isReadByOwnLibrary: boolean;
}

/** Has the library's functions take the values of the file's plain constants, and finds the globals left over. */
export function checkLibraryGlobals(
  context: CheckContext,
  program: Block,
  library: readonly LibraryEntry[],
): StrandedGlobal[] {
  if (!context.options.functions) return [];
  const moved = new Set<Statement>(library.map(({ node }) => node));
  const script = program.statements.filter((each) => !moved.has(each) && !isFiller(each));
  const isInLibrary = ({ start }: Name): boolean =>
    library.some(({ node }) => node.start <= start && start < node.end);
  const stranded: StrandedGlobal[] = [];
  for (const statement of script) {
    if (statement.kind !== "declaration" || statement.value === undefined) continue;
    const { name } = statement.binder;
    const binding = bindingOf(name);
    if (binding?.kind !== "global" || binding.sources.some((source) => isInLibrary(source.name))) continue;
    const reads = binding.references.filter(isInLibrary);
    const value = plainValueOf(binding);
    const isCopied = value !== undefined;
    if (isCopied) for (const read of reads) context.copiedConstants.set(read, value);
    stranded.push({
      name: name.text,
      span: spanOf(context.file, name),
      isReadByOwnLibrary: !isCopied && reads.length > 0,
    });
  }
  return script.every(({ kind }) => kind === "declaration") ? stranded : [];
}

/** A number, string or Boolean. An array is shared by reference, so a copy would not do. */
function plainValueOf({ constant, sources }: Binding): Constant | undefined {
  const written = constant && sources.length === 1 ? sources[0].value : undefined;
  const value = written && constantValue(written);
  return typeof value === "string" && value.includes("\n") ? undefined : value;
}
