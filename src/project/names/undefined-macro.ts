import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile, Span } from "../../source/file";
import { addTo } from "../../source/groups";
import { nearNames } from "../../source/wording";
import type { NameUse } from "../../sqf/analyze/facts";
import { displayPath } from "../files/paths";
import { lazy } from "./known-names";
import { finding, suggesting, type NameRule } from "./name-rule";

const CAPITALS = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)*$/;
const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)/gm;

export const undefinedMacro: NameRule = {
  code: "undefined-macro",
  severity: "warning",
  summary: "A name in capitals is no macro, though macros with its prefix exist",
  explanation:
    "In a script it is read as a global that nothing assigns, and in a config as a text. Either the name is " +
    "misspelt, or the header that defines it is not included in this file.",
  example: {
    language: "sqf",
    wrong: "#define IDC_LABEL 410\nctrlShow [IDC_GAUGE, true];",
    right: "#define IDC_GAUGE 410\nctrlShow [IDC_GAUGE, true];",
  },

  checker(known) {
    const inHeaders = lazy(() => new Macros(known.filesOnDisk([".hpp", ".h", ".inc"])));
    const inFiles = new Map<SourceFile, Macros>();
    const check = (use: NameUse, isInConfig: boolean): Diagnostic[] => {
      const { name, span } = use;
      const key = name.toLowerCase();
      if (!CAPITALS.test(name) || known.isAssigned(key) || known.referencesOf("global").has(key)) return [];
      const own = inFiles.get(span.file) ?? new Macros([span.file]);
      inFiles.set(span.file, own);
      const definition = own.find(name) ?? inHeaders().find(name);
      const relatives = [...own.relativesOf(name), ...inHeaders().relativesOf(name)];
      if ((definition === undefined && relatives.length === 0) || known.mayDefine(key)) return [];
      const what = isInConfig ? "is not a macro here" : "is not a macro here, and nothing assigns it";
      const help = definition
        ? definition.file === span.file
          ? "define it above this line"
          : `include ${displayPath(definition.file.path)} above this line`
        : "define it, or correct the name";
      const details = suggesting(use, definition ? [] : nearNames(name, relatives), help);
      const related = definition && [{ span: definition, text: "a macro of this name is defined here" }];
      return [finding(this, use, `\`${name}\` ${what}`, { ...details, related })];
    };
    return ({ globals, references, lacksHeader }) =>
      lacksHeader
        ? []
        : [
            ...globals.flatMap(({ name, span, types }) =>
              span && types === 0 ? check({ name, span }, false) : [],
            ),
            ...references.flatMap((each) => (each.kind === "macro" ? check(each, true) : [])),
          ];
  },
};

/** The macros that some files define, whether or not a condition switches them off. */
class Macros {
  private readonly places = new Map<string, Span>();
  private readonly byPrefix = new Map<string, string[]>();

  constructor(files: readonly SourceFile[]) {
    for (const file of files) {
      for (const { 0: whole, 1: name, index } of file.text.matchAll(DEFINITION)) {
        const end = index + whole.length;
        if (!this.places.has(name)) addTo(this.byPrefix, prefixOf(name), name);
        this.places.set(name, { file, start: end - name.length, end });
      }
    }
  }

  find(name: string): Span | undefined {
    return this.places.get(name);
  }

  relativesOf(name: string): readonly string[] {
    return name.includes("_") ? (this.byPrefix.get(prefixOf(name)) ?? []) : [];
  }
}

function prefixOf(name: string): string {
  return name.slice(0, name.indexOf("_") + 1);
}
