import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { expected, missingSemicolon, strayWord, syntaxError } from "./faults";
import { readProperty } from "./property";
import { GivingUp, Scanner } from "./scanner";
import { classesIn, type ConfigClass, type Entry, type Name } from "./tree";
import { readList, STARTS_ENTRY } from "./values";

interface ParseOptions {
  readonly lacksHeader?: boolean;
  /** Sticky. It matches sound entries that are of no interest, and which the tree then leaves out. */
  readonly passOver?: RegExp;
}

export interface ParsedConfig {
  readonly root: ConfigClass;
  readonly diagnostics: readonly Diagnostic[];
}

const REST_OF_ENTRY = /[^;{}\n]*/y;
const REST_OF_HEAD = /[^;{}]*/y;
const IMPORT_ENDING = /\s+(?:from|as)\s+\w+/y;

/** Reads a preprocessed config. After a fault it goes on with the next entry, so there is always a tree. */
export function parseConfig(file: SourceFile, options: ParseOptions = {}): ParsedConfig {
  return new Parser(new Scanner(file, options.lacksHeader ?? false), options.passOver).config();
}

class Parser {
  /** Where the `}` of each class is. */
  private readonly closers: [ConfigClass, number][] = [];

  constructor(
    private readonly scanner: Scanner,
    private readonly passOver: RegExp | undefined,
  ) {}

  config(): ParsedConfig {
    const { scanner } = this;
    const entries: Entry[] = [];
    try {
      while (this.entries(entries)) {
        syntaxError(
          scanner,
          scanner.here(),
          "this `}` closes nothing",
          "remove it, or look above for a lost `{`",
        );
        scanner.at++;
      }
    } catch (error) {
      if (!(error instanceof GivingUp)) throw error;
      entries.push({ kind: "gap", start: scanner.at, end: scanner.text.length });
    }
    const root = classOf({ name: "", key: "", start: 0, end: 0 }, undefined, entries);
    return { root, diagnostics: scanner.diagnostics };
  }

  /** Reads up to a `}`, and tells whether there is one. */
  private entries(into: Entry[]): boolean {
    const { scanner, passOver } = this;
    for (;;) {
      if (passOver !== undefined) scanner.skip(passOver);
      const next = scanner.peek();
      if (next === "" || next === "}") return next === "}";
      const start = scanner.at;
      if (next === ";") scanner.at++;
      else if (!this.entry(into)) into.push({ kind: "gap", start, end: scanner.at });
    }
  }

  /** Tells whether the entry was understood. It always moves on. */
  private entry(into: Entry[]): boolean {
    const { scanner } = this;
    const word = scanner.name();
    if (word === undefined) {
      expected(scanner, "a class or a property");
      if (scanner.text[scanner.at] !== "{") scanner.at++;
      return this.recover();
    }
    const next = scanner.peek();
    if (next === "=" || next === "[" || next === "+") {
      const property = readProperty(scanner, word);
      return property === undefined ? this.recover() : into.push(property) > 0;
    }
    if (word.name === "class") return this.class(into);
    if (word.name === "delete" || word.name === "import") return this.mention(word, into);
    if (word.name === "enum" && next === "{") return readList(scanner) !== undefined;
    if (word.name.startsWith("__EXEC")) {
      if (next === "(") scanner.skipBrackets();
      return true;
    }
    if (!scanner.lacksHeader || !/^[A-Z_][A-Z\d_]+$|\(/.test(word.name)) strayWord(scanner, word);
    else if (next !== "{" && next !== ":") return false;
    if (next === "(") scanner.skipBrackets();
    return scanner.hasLeftLine(word.end) && scanner.sees(STARTS_ENTRY) ? false : this.recover();
  }

  /** Skips what is left of a broken entry, with its braces. */
  private recover(): false {
    const { scanner } = this;
    scanner.skip(REST_OF_ENTRY);
    if (scanner.peek() !== "{") return false;
    for (let depth = 0; scanner.at < scanner.text.length;) {
      const character = scanner.text[scanner.at++];
      if (character === "{") depth++;
      else if (character === "}" && --depth === 0) break;
    }
    return false;
  }

  private class(into: Entry[]): boolean {
    const { scanner } = this;
    const name = scanner.name();
    if (name === undefined) {
      expected(scanner, "the name of a class");
      return this.recover();
    }
    const inherits = scanner.take(":");
    const parent = inherits ? scanner.name() : undefined;
    if (inherits && parent === undefined) expected(scanner, "the name of the parent class");
    const next = scanner.peek();
    const head = parent ?? name;
    if (next === ";" && parent !== undefined) {
      syntaxError(scanner, head, "a class with a parent needs braces, even if they are empty", "add `{}`");
    } else if (next !== ";" && next !== "{") {
      if (scanner.hasLeftLine(head.end) || next === "}" || next === "") {
        syntaxError(scanner, head, `\`class ${name.name}\` needs \`{\` or \`;\` after it`);
      } else {
        expected(scanner, "`{`", "the name of a class has only letters, digits and `_`");
        scanner.skip(REST_OF_HEAD);
      }
    }
    if (scanner.take("{")) this.body(name, parent, into);
    else into.push(classOf(name, parent, undefined));
    return true;
  }

  private body(name: Name, parent: Name | undefined, into: Entry[]): void {
    const { scanner } = this;
    const entries: Entry[] = [];
    const made = classOf(name, parent, entries);
    into.push(made);
    scanner.enter();
    const isClosed = this.entries(entries);
    scanner.leave();
    if (!isClosed) {
      const open = this.likelyUnclosed(made);
      return syntaxError(scanner, open, `\`class ${open.name}\` is never closed`, "end it with `};`");
    }
    if (this.passOver === undefined) this.closers.push([made, scanner.at]);
    const end = ++scanner.at;
    if (!scanner.take(";")) missingSemicolon(scanner, end, `the \`}\` of \`class ${name.name}\``, "warning");
  }

  /** A class that lacks its `}` takes that of the class around it, which shows in the indentation. */
  private likelyUnclosed(outermost: ConfigClass): ConfigClass {
    const closers = new Map(this.closers);
    const { text } = this.scanner;
    const indentAt = (offset: number): number =>
      text.slice(text.lastIndexOf("\n", offset) + 1, offset + 1).search(/\S/);
    const isOutdented = (each: ConfigClass): boolean =>
      indentAt(closers.get(each) ?? each.start) < indentAt(each.start);
    let open = outermost;
    for (let inner; (inner = classesIn(open).slice(-200).findLast(isOutdented));) open = inner;
    return open;
  }

  /** `delete Name;` or `import Name from Other as Alias;`. */
  private mention(keyword: Name, into: Entry[]): boolean {
    const { scanner } = this;
    let name = scanner.name();
    if (name === undefined) {
      expected(scanner, "the name of a class");
      return this.recover();
    }
    while (keyword.name === "import" && scanner.sees(IMPORT_ENDING)) {
      const [joint, other]: (Name | undefined)[] = [scanner.name(), scanner.name()];
      if (joint?.name === "as" && other !== undefined) name = other;
    }
    into.push(keyword.name === "import" ? classOf(name, undefined, undefined) : { kind: "delete", ...name });
    const end = scanner.at;
    if (!scanner.take(";")) missingSemicolon(scanner, end, `\`${keyword.name} ${name.name}\``, "error");
    return true;
  }
}

function classOf({ name, key, start, end }: Name, parent: Name | undefined, entries?: Entry[]): ConfigClass {
  return { kind: "class", name, key, start, end, parent, entries };
}
