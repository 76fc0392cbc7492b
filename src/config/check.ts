import { atOrigin, preprocess, type Preprocessed } from "../preprocess/preprocess";
import { hasErrors, type Diagnostic } from "../source/diagnostic";
import { spanOf, textOf, type Range, type SourceFile, type Span } from "../source/file";
import { lineAt, lineStarts, lineText } from "../source/lines";
import { applyPolicy } from "../source/policy";
import { mapNames, type Reference } from "../sqf/analyze/name-facts";
import { conditionalClassesOf } from "./conditional-classes";
import { mapFacts, type CheckOptions } from "../sqf/check";
import { emptyConfig, type CheckedConfig } from "./checked";
import { Contents } from "./contents";
import { EmbeddedCode } from "./embedded-code";
import { functionsIn, functionsOfLibrary } from "./functions";
import { isCPlusPlus, kindOfName, type DataKind } from "./kinds";
import { remoteLimitsIn } from "./remote-limits";
import { CONFIG_RULES } from "./rules";
import type { ConfigCheck } from "./rules/rule";
import { readScenario, SCENARIO_FILLER } from "./scenario";
import { readStringtable } from "./stringtable";
import { parseConfig, type ParsedConfig } from "./syntax/parser";
import { classNamed, type ConfigClass } from "./syntax/tree";

/** A header that may be meant to stand inside `class CfgFunctions`, though no config includes it yet. */
export const FUNCTION_LIST = /functions\.(hpp|h|cpp)$/i;

/** The headers of the game and of CBA that hold only macros. */
const MACRO_HEADER = /[\\/]a3[\\/].*(?:define|macros|resincl)|[\\/]cba[\\/].*script_/i;

const PLACEHOLDER = /\{\* *\w+ *\*\}|\{\{ *[A-Za-z][\w.]* *\}\}|\$\{\w+\}|<%|%%\w+%%/;

interface Reading extends ParsedConfig {
  readonly source: Preprocessed;
  readonly lacksHeader: boolean;
}

/** Reads and checks a config, a `mission.sqm` or a stringtable, by its name. Any other file is a config's header. */
export function checkConfig(file: SourceFile, options: CheckOptions): CheckedConfig {
  const kind = kindOfName(file.path) ?? "fragment";
  if (kind === "stringtable") {
    const { keys, diagnostics } = readStringtable(file);
    return {
      ...emptyConfig(file.path, kind),
      keys,
      diagnostics: applyPolicy(diagnostics, options.severities),
    };
  }
  if (kind === "addon" && isCPlusPlus(file.text)) return emptyConfig(file.path, kind);
  const reading = read(file, kind, options);
  const { source, root, lacksHeader } = reading;
  const { output } = source;
  const code = new EmbeddedCode(output, options);
  const contents = new Contents(output, code);
  const objects = kind === "scenario" ? readScenario(root, output, contents, code) : [];
  if (kind !== "scenario") contents.readConfig(root);

  const written = (range: Range): Span => source.originOf(range).span;
  const moved = <Use extends { span: Span }>(use: Use): Use => ({ ...use, span: written(use.span) });
  const names = mapNames(contents.names(lacksHeader), written);
  const isBroken =
    source.diagnostics.some(({ blocking }) => blocking) || reading.diagnostics.some(breaksTree);
  const found = [
    ...reading.diagnostics,
    ...(isBroken || kind === "scenario" ? [] : applyRules(reading, kind)),
    ...code.diagnostics,
  ];
  const diagnostics = [
    ...source.diagnostics,
    ...found.map((each) => atOrigin(each, source)).filter(isNoPlaceholder),
  ];
  return {
    ...registrationsOf(reading, kind),
    diagnostics: applyPolicy(diagnostics, options.severities),
    classes: contents.classes.map(moved),
    objects: objects.map(moved),
    lacksClasses: lacksClasses(source),
    conditionalClasses: [...new Set([file, ...source.includes].flatMap(conditionalClassesOf))],
    remoteLimits: isBroken || lacksClasses(source) ? [] : remoteLimitsIn(root),
    names: isBroken ? names : { ...names, references: [...names.references, ...filesOfFunctions(reading)] },
    facts: code.facts.map((each) => mapFacts(each, file.path, written)),
  };
}

/** Only what a config includes and registers, which is all that a build and a run need. */
export function readRegistrations(file: SourceFile, options: CheckOptions): CheckedConfig {
  const kind = kindOfName(file.path) ?? "fragment";
  return registrationsOf(read(file, kind, options), kind);
}

function read(file: SourceFile, kind: DataKind, options: CheckOptions): Reading {
  const passOver = kind === "scenario" ? SCENARIO_FILLER : undefined;
  if (kind === "scenario") {
    // The editor writes no comment and no directive, and the file is large.
    const parsed = parseConfig(file, { passOver });
    const originOf = (range: Range): { span: Span } => ({ span: spanOf(file, range) });
    const source = { output: file, diagnostics: [], lacksHeader: false, includes: [], originOf };
    if (parsed.diagnostics.length === 0) return { ...parsed, source, lacksHeader: false };
  }
  const source = preprocess(file, options);
  const lacksHeader = source.lacksHeader || kind === "fragment";
  return { ...parseConfig(source.output, { lacksHeader, passOver }), source, lacksHeader };
}

function registrationsOf({ source, root, diagnostics }: Reading, kind: DataKind): CheckedConfig {
  const { path, text } = source.output;
  const isList = kind === "fragment" && FUNCTION_LIST.test(path) && !classNamed(root, "cfgfunctions");
  const functions = (isList ? functionsOfLibrary : functionsIn)(root).map((each) => {
    const { name, file: script, preInit, postInit } = each;
    return { name, script, preInit, postInit, span: source.originOf(each).span };
  });
  const isPartial =
    text === "" || hasErrors(source.diagnostics) || diagnostics.some(breaksTree) || hasGap(root);
  return {
    ...emptyConfig(path, kind),
    functions,
    isPartial,
    includes: source.includes.map((each) => each.path),
  };
}

function lacksClasses(source: Preprocessed): boolean {
  return source.diagnostics.some(
    ({ code, span }) =>
      code === "missing-include" || (code === "missing-header" && !MACRO_HEADER.test(textOf(span))),
  );
}

function breaksTree({ code, severity }: Diagnostic): boolean {
  return (code === "config-syntax" && severity === "error") || code === "limit-exceeded";
}

/** Some projects keep templates, whose gaps a script of theirs fills in. */
function isNoPlaceholder({ span: { file, start } }: Diagnostic): boolean {
  const line = lineAt(file, start);
  const isEnd = start >= lineStarts(file)[line - 1] + lineText(file, line).trimEnd().length;
  const text =
    lineText(file, line) + (isEnd && line < lineStarts(file).length ? lineText(file, line + 1) : "");
  return !PLACEHOLDER.test(text);
}

function hasGap({ entries = [] }: ConfigClass): boolean {
  return entries.some((entry) => entry.kind === "gap" || (entry.kind === "class" && hasGap(entry)));
}

function filesOfFunctions({ root, source, lacksHeader }: Reading): Reference[] {
  return functionsIn(root).flatMap((entry): Reference[] => {
    const { file: name, placedBy, isVague } = entry;
    if (isVague || (lacksHeader && name.includes("("))) return [];
    const { span } = source.originOf(placedBy?.isFolder === false ? placedBy.range : entry);
    const folder = placedBy?.isFolder ? source.originOf(placedBy.range).span : undefined;
    return [{ kind: "path", name, span, folder }];
  });
}

function applyRules({ root, source, lacksHeader }: Reading, kind: ConfigCheck["kind"]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const config: ConfigCheck = {
    root,
    kind,
    lacksHeader,
    lacksClasses: lacksClasses(source),
    label: (range, text) => ({ span: spanOf(source.output, range), text }),
    report({ code, severity }, range, message, details) {
      diagnostics.push({ code, severity, message, span: spanOf(source.output, range), ...details });
    },
  };
  for (const rule of CONFIG_RULES) rule.check(config);
  return diagnostics;
}
