import { correctedTable } from "./corrected";
import { listedSyntaxes, type Listed } from "./listing";
import { typeNotation } from "./type-names";
import { commandPages, type WikiSyntax } from "./wiki-pages";

const LIST_OF =
  /^(?:array |list )?(?:of )?(?:all )?\[*(object|string|number|group|control|display|location|config|task)(?:\|\w+)?\]*s?\.?$/i;

/** `data/results.tsv`: what the array from a command holds, where all of its syntaxes agree. */
export function resultsTable(wiki: string, listing: string): string {
  const rows = commandPages(wiki).flatMap(({ name, syntax }) => {
    const arrays = syntax.map(arrayFrom).filter((type) => type !== undefined);
    const older = listedSyntaxes(listing, name).map(({ result }) => listedArray(result));
    // A syntax that the listing lacks may give anything.
    const fallback = older.length >= syntax.length ? older.filter((type) => type !== undefined) : [];
    const types = new Set(
      arrays.flatMap((type) => (type === "ARRAY" && fallback.length > 0 ? fallback : type)),
    );
    return types.size === 1 && !types.has("ARRAY") ? [[name, ...types]] : [];
  });
  return correctedTable("results", ["name", "result"], rows);
}

function arrayFrom({ ret: [written, description] }: WikiSyntax): string | undefined {
  if (/^(Position|Vector)3d/i.test(written)) return "<SCALAR SCALAR SCALAR>";
  const type = written === "Unknown" ? "ARRAY" : typeNotation(written);
  if (type !== "ARRAY") return type.endsWith("[]") ? type : undefined;
  const element = LIST_OF.exec(description ?? "")?.[1];
  return element === undefined ? type : `${typeNotation(element)}[]`;
}

function listedArray(result: Listed | undefined): string | undefined {
  return result?.type === "ARRAY" || result?.type.endsWith("[]") ? result.type : undefined;
}
