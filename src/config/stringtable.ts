import { XmlElement, XmlText } from "@rgrove/parse-xml";
import type { Details, Diagnostic } from "../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../source/file";
import { isSlip } from "../source/slips";
import { eitherOf } from "../source/wording";
import type { NameUse } from "../sqf/analyze/facts";
import { misspeltEntry } from "./rules/misspelt-entry";
import { readXml } from "./xml";

export interface TextKey extends NameUse {
  /** In the original language. Absent if the table is malformed. */
  readonly text: string | undefined;
}

interface Stringtable {
  readonly keys: readonly TextKey[];
  readonly diagnostics: readonly Diagnostic[];
}

const LANGUAGES =
  "Original English Czech French Spanish Italian Polish Portuguese Russian German Korean Japanese Chinese " +
  "Chinesesimp Turkish Swedish Slovak SerboCroatian Norwegian Icelandic Hungarian Greek Finnish Dutch " +
  "Ukrainian Danish Bulgarian Latin";
const KEY_ID = /<Key\s+ID\s*=\s*["']([^"'<>]+)/gi;

export function readStringtable(file: SourceFile): Stringtable {
  const { root, diagnostics } = readXml(file);
  if (root !== undefined) {
    const reader = new TableReader(file);
    reader.read(root);
    return { keys: reader.keys, diagnostics: [...diagnostics, ...reader.diagnostics] };
  }
  // One fault should not make every use of a key look wrong too.
  const keys = [...file.text.matchAll(KEY_ID)].map(({ 0: whole, 1: name, index }) => {
    const end = index + whole.length;
    return { name, span: { file, start: end - name.length, end }, text: undefined };
  });
  return { keys, diagnostics };
}

/** The numbers of a text's `%1`, `%2` and so on, ascending. */
export function placeholdersOf(text: string): number[] {
  if (!text.includes("%")) return [];
  // A `%20` in a web address is none.
  const found = text.replace(/https?:\/\/[^\s"'<]*/g, "").match(/%[1-9]\d?/g) ?? [];
  return [...new Set(found.map((each) => Number(each.slice(1))))].sort((a, b) => a - b);
}

class TableReader {
  readonly keys: TextKey[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly firsts = new Map<string, Span>();
  private readonly languages = new Map(LANGUAGES.split(" ").map((name) => [name.toLowerCase(), name]));

  constructor(private readonly file: SourceFile) {}

  read(root: XmlElement): void {
    const pending = [root];
    for (let element; (element = pending.pop());) {
      const inner = element.children.filter((child) => child instanceof XmlElement);
      const name = Object.entries(element.attributes).find(([key]) => key.toLowerCase() === "id")?.[1];
      if (element.name.toLowerCase() !== "key") for (const child of inner.reverse()) pending.push(child);
      else if (name !== undefined) this.readKey(element, name, inner);
      else this.warn("malformed-text", element, "this key has no `ID`", { help: 'add `ID="STR_…"`' });
    }
  }

  private readKey(element: XmlElement, name: string, translations: readonly XmlElement[]): void {
    const offset = this.file.text.slice(element.start, element.end).indexOf(name, "<Key ID".length);
    const start = element.start + Math.max(0, offset);
    const span = spanOf(this.file, { start, end: start + name.length });
    if (name !== name.trim()) {
      this.warn("malformed-text", element, `the key \`${name.trim()}\` has a space in its \`ID\``, {
        help: "remove the space",
      });
    }
    const first = this.firsts.get(name.toLowerCase());
    if (first === undefined) this.firsts.set(name.toLowerCase(), span);
    else this.diagnostics.push(duplicateKey({ name, span }, first));
    const byLanguage = new Map<string, XmlElement>();
    for (const translation of translations) {
      const key = translation.name.toLowerCase();
      if (byLanguage.has(key)) {
        this.warn("duplicate-text", translation, `\`${name}\` has two texts in ${translation.name}`, {
          help: "remove one, or correct its language",
        });
      } else byLanguage.set(key, translation);
      if (!this.languages.has(key)) this.checkLanguage(translation);
    }
    const padded = translations.find((each) => isPadded(each));
    if (padded !== undefined) {
      const message = `the ${padded.name} text of \`${name}\` starts or ends with a line break and its indentation`;
      this.warn("malformed-text", padded, message, { help: "write the text right between its tags" });
    }
    const original = byLanguage.get("original") ?? byLanguage.get("english") ?? translations.at(0);
    this.keys.push({ name, span, text: original && ownText(original) });
    if (original !== undefined) this.comparePlaceholders(name, original, translations);
  }

  private checkLanguage(translation: XmlElement): void {
    const meant = [...this.languages].find(([key]) => isSlip(translation.name.toLowerCase(), key))?.[1];
    if (meant === undefined) return;
    this.warn(misspeltEntry.code, translation, `the game has no language \`${translation.name}\``, {
      help: `write \`${meant}\`, in the end tag too`,
    });
  }

  private comparePlaceholders(name: string, original: XmlElement, translations: readonly XmlElement[]): void {
    const wanted = placeholdersOf(ownText(original));
    for (const translation of translations) {
      const text = ownText(translation);
      if (translation === original || text.trim() === "") continue;
      const had = placeholdersOf(text);
      const lost = wanted.filter((each) => !had.includes(each));
      // Turkish writes "%50" for "50%".
      const added = had.filter((each) => !wanted.includes(each) && !ownText(original).includes(`${each}%`));
      if (lost.length + added.length === 0) continue;
      const listed = (lost.length > 0 ? lost : added).map((each) => `\`%${each}\``);
      const fault =
        lost.length > 0 ? `has no ${eitherOf(listed)}, unlike` : `has ${listed.join(" and ")}, unlike`;
      const message = `the ${translation.name} text of \`${name}\` ${fault} the ${original.name} one`;
      this.warn("translation-placeholders", translation, message, {
        related: [{ span: spanOf(this.file, nameOf(original)), text: "compared with this" }],
      });
    }
  }

  private warn(code: string, element: XmlElement, message: string, details: Details): void {
    const span = spanOf(this.file, nameOf(element));
    this.diagnostics.push({ code, severity: "warning", message, span, ...details });
  }
}

export function duplicateKey({ name, span }: NameUse, first: Span): Diagnostic {
  return {
    code: "duplicate-text",
    severity: "warning",
    message: `the key \`${name}\` is defined twice`,
    span,
    related: [{ span: first, text: "first defined here" }],
    help: "rename or remove one",
  };
}

/** Its text, with that of the tags of structured text directly in it. */
function ownText({ children }: XmlElement): string {
  const textOf = (node: XmlElement["children"][number]): string => (node instanceof XmlText ? node.text : "");
  return children
    .map((node) => (node instanceof XmlElement ? node.children.map(textOf).join("") : textOf(node)))
    .join("");
}

/** Structured text is often laid out over lines, and shows no such space. */
function isPadded({ children, text }: XmlElement): boolean {
  if (!text.includes("\n") || text.includes("<") || children.some((child) => child instanceof XmlElement))
    return false;
  const core = text.trim();
  return core !== "" && text.replace(core, "").includes("\n");
}

function nameOf({ start, name }: XmlElement): Range {
  return { start: start + 1, end: start + 1 + name.length };
}
