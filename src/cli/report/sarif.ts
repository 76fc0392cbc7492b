import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "../../source/diagnostic";
import type { Span } from "../../source/file";
import { positionAt } from "../../source/lines";
import { VERSION } from "../../version.generated";
import { MANUAL } from "../manual";
import { pathInWorkspace, workspace } from "./workspace";

const LEVELS = { error: "error", warning: "warning", hint: "note" };
const ROOT_ID = "SRCROOT";

/** The diagnostics in the Static Analysis Results Interchange Format 2.1.0, which code scanning services read. */
export function sarifLog(diagnostics: readonly Diagnostic[]): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const run = {
    tool: { driver: { name: "asl", version: VERSION, semanticVersion: VERSION, rules: codes.map(ruleOf) } },
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(join(workspace(), "/")).href } },
    columnKind: "unicodeCodePoints",
    results: diagnostics.map(({ code, severity, message, span, related }) => ({
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: LEVELS[severity],
      message: messageOf(message),
      locations: [{ physicalLocation: locationOf(span) }],
      relatedLocations: related?.map((label, id) => ({
        id,
        physicalLocation: locationOf(label.span),
        message: messageOf(label.text),
      })),
    })),
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

function ruleOf(id: string): object {
  const entry = MANUAL.flatMap(({ entries }) => entries).find(({ code }) => code === id);
  if (entry === undefined) return { id };
  return {
    id,
    shortDescription: messageOf(entry.summary),
    fullDescription: messageOf(entry.explanation),
    help: messageOf(entry.explanation),
    defaultConfiguration: { level: LEVELS[entry.severity] },
  };
}

/** In SARIF `{0}` is a placeholder and `[text](1)` a link, and quoted code may look like either. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}

function locationOf({ file, start, end }: Span): object {
  const { line: startLine, column: startColumn } = positionAt(file, start);
  const { line: endLine, column: endColumn } = positionAt(file, end);
  return { artifactLocation: artifactOf(file.path), region: { startLine, startColumn, endLine, endColumn } };
}

function artifactOf(path: string): object {
  const below = pathInWorkspace(path);
  if (below !== undefined)
    return { uri: below.split("/").map(encodeURIComponent).join("/"), uriBaseId: ROOT_ID };
  return { uri: isAbsolute(path) ? pathToFileURL(path).href : encodeURIComponent(path) };
}
