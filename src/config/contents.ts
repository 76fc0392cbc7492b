import { spanOf, type Range, type SourceFile } from "../source/file";
import { NO_NAMES, type NameFacts, type Reference } from "../sqf/analyze/name-facts";
import { looksLikePath, looksLikeTextKey, Vocabulary } from "../sqf/names/vocabulary";
import type { ClassDefinition } from "./checked";
import { contextOfProperty } from "./code-properties";
import type { EmbeddedCode } from "./embedded-code";
import { filesOf } from "./rules/file-properties";
import { textsIn, visitClasses, type ConfigClass, type Property, type Text } from "./syntax/tree";

const TEXT_KEY = /^[$@](STR\w+)$/i;
const MACRO = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/;
/** The lists of `CfgPatches` and `CfgMagazineWells`, and where the classes that they name are. */
const LISTED_IN: Readonly<Record<string, string>> = { units: "CfgVehicles", weapons: "CfgWeapons" };

/** Gathers the names that a config uses and defines. The spans are in its preprocessed text. */
export class Contents {
  readonly classes: ClassDefinition[] = [];
  readonly references: Reference[] = [];
  readonly markers: NameFacts["markers"][number][] = [];
  private readonly vocabulary = new Vocabulary();

  constructor(
    private readonly file: SourceFile,
    private readonly code: EmbeddedCode,
  ) {}

  readConfig(root: ConfigClass): void {
    visitClasses(root, ({ entries = [] }, path) => {
      const scope = path.map(({ key }) => key).join("/");
      for (const entry of entries) {
        if (entry.kind === "property") this.readProperty(entry, path);
        if (entry.kind !== "class") continue;
        this.classes.push({ name: entry.name, scope, span: spanOf(this.file, entry) });
        // Scripts make variables of the names of parameters and their like, but not of permissions or functions.
        if (!/^cfg(remoteexec|functions)$/.test(path[0]?.key ?? "")) this.vocabulary.words.add(entry.key);
      }
    });
  }

  readText(value: Text): void {
    const { text } = value;
    if (text.charCodeAt(0) <= 57 && !Number.isNaN(Number(text))) return;
    const key = TEXT_KEY.exec(text)?.[1];
    if (key !== undefined) this.refer("text", key, value);
    else if (looksLikeTextKey(text)) this.refer("loose-text", text, value);
    else if (looksLikePath(text)) this.refer("path", text, value);
    else if (!value.isQuoted && MACRO.test(text)) this.refer("macro", text, value);
    else this.vocabulary.add(text);
  }

  names(lacksHeader: boolean): NameFacts {
    const { references, markers, vocabulary } = this;
    const [words, patterns] = [[...vocabulary.words], [...vocabulary.patterns]];
    return { ...NO_NAMES, references, markers, words, patterns, lacksHeader };
  }

  private readProperty(property: Property, path: readonly ConfigClass[]): void {
    const { key, value } = property;
    const top = path[0]?.key;
    this.vocabulary.words.add(key);
    const context = contextOfProperty(property, path);
    if (context !== undefined && value.kind === "text") return this.code.check(value, context);
    if (top === "cfgfunctions") return;
    const scope =
      top === "cfgmagazinewells"
        ? "CfgMagazines"
        : top === "cfgpatches" && Object.hasOwn(LISTED_IN, key) && LISTED_IN[key];
    const files = filesOf(property)?.texts;
    for (const each of textsIn(value)) {
      if (files?.includes(each)) this.refer("path", each.text, each);
      else if (scope && /^\w+$/.test(each.text)) this.refer("class", each.text, each, scope);
      else this.readText(each);
    }
  }

  private refer(kind: Reference["kind"], name: string, range: Range, scope?: string): void {
    this.references.push({ kind, name, span: spanOf(this.file, range), scope });
  }
}
