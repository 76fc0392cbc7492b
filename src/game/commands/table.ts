import type { Command, Form } from "./command";
import { SHIPPED_TYPES } from "./data.generated";
import { entryKey, entryOperands } from "./dump";
import { factsAbout, spellings, type Facts } from "./facts";
import { fits } from "./overload";
import { precedenceOf } from "./precedence";
import { linesWithKey } from "./sorted-lines";
import { ANY } from "../types/type-set";

/** The language itself and what the compiler writes: these work even if a user's dump is old or partial. */
const CORE_COMMANDS = new Set(
  `! != # % && * + - / : < <= == > >= >> ^ || break breakout call case catch ceil continue count
  createhashmap createhashmapfromarray default do else exitwith false floor for foreach format from get if
  isequalto isnil isnotequalto nil params private scopename select set step switch then throw to true try
  waituntil while`.split(/\s+/),
);

/** A name as it was written, with what every reader of it wants to know. One object serves each spelling. */
export interface Word {
  readonly name: string;
  /** In lower case, as SQF compares names. */
  readonly key: string;
  readonly isLocal: boolean;
  readonly command: Command | undefined;
}

/** Keeps a long watch from remembering every name that was ever typed. */
const MOST_CACHED_WORDS = 100_000;

/** The commands of a `supportInfo` dump, each read when it is first asked for. */
export class CommandTable {
  private readonly commands = new Map<string, Command>();
  private readonly words = new Map<string, Word>();
  private allNames: string[] | undefined;

  /** @param entries what `readDump` returns; a string, so that it can cross to a worker thread */
  constructor(readonly entries: string) {}

  word(name: string): Word {
    return this.words.get(name) ?? this.addWord(name);
  }

  /** Finds a command in any letter case. */
  find(name: string): Command | undefined {
    return this.word(name).command;
  }

  /** The name of every command, in the wiki's spelling where that is known. */
  names(): readonly string[] {
    if (this.allNames === undefined) {
      const spelled = new Map(spellings().map((name) => [name.toLowerCase(), name]));
      const keys = new Set(this.entries.trimEnd().split("\n").map(entryKey));
      this.allNames = [...keys].map((key) => spelled.get(key) ?? key);
    }
    return this.allNames;
  }

  private addWord(name: string): Word {
    if (this.words.size >= MOST_CACHED_WORDS) this.words.clear();
    const key = interned(name.toLowerCase());
    const isLocal = name.startsWith("_");
    const command = isLocal ? undefined : (this.commands.get(key) ?? this.addCommand(key));
    const word = { name, key, isLocal, command };
    this.words.set(name, word);
    return word;
  }

  private addCommand(key: string): Command | undefined {
    const entries = linesWithKey(this.entries, key, entryKey);
    if (this.entries !== SHIPPED_TYPES && CORE_COMMANDS.has(key)) {
      entries.push(...linesWithKey(SHIPPED_TYPES, key, entryKey));
    }
    if (entries.length === 0) return undefined;
    const facts = factsAbout(key);
    const forms = entries.map((entry) => formOf(entry, facts));
    const command: Command = {
      name: facts?.name ?? key,
      key,
      nular: forms.filter((form) => form.right === 0),
      unary: forms.filter((form) => form.right !== 0 && form.left === 0),
      binary: forms.filter((form) => form.left !== 0),
      precedence: precedenceOf(key),
      since: facts?.since,
      group: facts?.group,
    };
    this.commands.set(key, command);
    return command;
  }
}

/** V8 keeps one copy of a property's name, and compares such a copy with a literal by its address alone. */
function interned(text: string): string {
  const holder = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** A dump gives the operands alone. The result comes from the known forms that match them. */
function formOf(entry: string, facts: Facts | undefined): Form {
  const { left, right } = entryOperands(entry);
  const sameArity = (facts?.forms ?? []).filter((form) => !form.left === !left && !form.right === !right);
  const exact = sameArity.filter((form) => form.left === left && form.right === right);
  const known = exact.length > 0 ? exact : sameArity.filter((form) => fits(form, left, right));
  const result = known.reduce((types, form) => types | form.result, 0) || ANY;
  return { left, right, result, since: exact.at(0)?.since };
}

export const shippedCommands = new CommandTable(SHIPPED_TYPES);
