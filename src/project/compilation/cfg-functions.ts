import type { Diagnostic } from "../../source/diagnostic";
import { fileName, textOf, type SourceFile } from "../../source/file";
import { addTo } from "../../source/groups";
import { stringLiteral } from "../../source/string-literal";
import type { Provenance, Registration } from "../outputs/record";

export const CFG_FUNCTIONS_NAME = "CfgFunctions.hpp";
const FIRST_LINE = "// Written by asl: change the .asl files, not this one.\n";

export function isBuiltList({ text }: SourceFile): boolean {
  return text.startsWith(FIRST_LINE);
}

/** Whether a finding says that the list is not there, as it is not before the first build. */
export function missesBuiltList({ code, span }: Diagnostic): boolean {
  const isMissing = code === "missing-include" || code === "missing-header";
  return (
    isMissing &&
    fileName(textOf(span).replace(/["<>]/g, "")).toLowerCase() === CFG_FUNCTIONS_NAME.toLowerCase()
  );
}

/** The config that registers the functions among `entries`: by tag, then in the order of their sources. */
export function printCfgFunctions(entries: readonly Provenance[]): string {
  const listed = entries.flatMap((entry) =>
    entry.function ? [{ ...entry.function, source: entry.sources[0] }] : [],
  );
  listed.sort((a, b) => (a.source === b.source ? a.order - b.order : a.source < b.source ? -1 : 1));
  const byTag = new Map<string, Registration[]>();
  for (const each of listed) addTo(byTag, each.tag.toLowerCase(), each);
  return [
    FIRST_LINE,
    "// To include it inside a CfgFunctions of your own, define ASL_TAGS_ONLY first.\n",
    "#ifndef ASL_TAGS_ONLY\nclass CfgFunctions {\n#endif\n",
    ...[...byTag.values()].map(printTag),
    "#ifndef ASL_TAGS_ONLY\n};\n#endif\n",
  ].join("");
}

function printTag(functions: readonly Registration[]): string {
  const classes = functions.map(printFunction).join("");
  return `    class ${functions[0].tag} {\n        class asl {\n${classes}        };\n    };\n`;
}

function printFunction({ name, file, preInit, postInit }: Registration): string {
  const attributes = (preInit ? " preInit = 1;" : "") + (postInit ? " postInit = 1;" : "");
  return `            class ${name} { file = ${stringLiteral(file)};${attributes} };\n`;
}
