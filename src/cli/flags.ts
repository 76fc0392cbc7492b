import { InvalidArgumentError, Option, type Command } from "commander";
import { GAME_VERSION, MACRO_NAME, type SettingValues } from "../project/settings/values";
import { CODE_PAGE_WANTED, codePageNamed } from "../source/code-pages";

export type Format = "text" | "json" | "github" | "sarif";

/** Whether standard output is one document, which nothing else may get into. */
export function isDocument(format: Format | undefined): boolean {
  return format === "json" || format === "sarif";
}

/** The shared flags, as commander hands them to an action. */
export interface Flags extends Omit<SettingValues, "roots" | "defines" | "rules" | "globals" | "commands"> {
  readonly root?: readonly string[];
  readonly define?: Readonly<Record<string, string>>;
  readonly format?: Format;
  readonly hints?: boolean;
  /** False after `--no-cache`. */
  readonly cache?: boolean;
}

const SHARED_FLAGS = {
  types: () => new Option("--types <file>", "a supportInfo dump in place of the shipped one"),
  gameVersion: () =>
    new Option("--game-version <version>", "refuse commands newer than this, such as 2.14").argParser(
      version,
    ),
  root: () => new Option("--root <dir>", 'where #include "\\..." paths start; repeatable').argParser(added),
  define: () => new Option("-D, --define <name[=value]>", "predefine a macro; repeatable").argParser(macro),
  disable: () => new Option("--disable <codes>", "leave out these diagnostics, as a,b").argParser(codes),
  exclude: () => new Option("--exclude <glob>", "leave out these files; repeatable").argParser(added),
  encoding: () =>
    new Option("--encoding <name>", "the code page of files that are not UTF-8, such as gbk").argParser(
      codePage,
    ),
  denyWarnings: () => new Option("--deny-warnings", "fail on warnings too"),
  format: () =>
    new Option("--format <format>", "how to print diagnostics").choices(["text", "json", "github", "sarif"]),
};

type SharedFlag = keyof typeof SHARED_FLAGS;

/** Gives a subcommand the named shared flags, or all of them. */
export function withSharedFlags(command: Command, names?: readonly SharedFlag[]): Command {
  for (const name of names ?? (Object.keys(SHARED_FLAGS) as SharedFlag[])) {
    command.addOption(SHARED_FLAGS[name]());
  }
  return command;
}

function added(value: string, earlier: readonly string[] = []): string[] {
  if (value === "") throw new InvalidArgumentError("It is empty.");
  return [...earlier, value];
}

function codes(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(/[\s,]+/).filter(Boolean)];
}

function codePage(value: string): string {
  if (codePageNamed(value) === undefined) throw new InvalidArgumentError(`Write ${CODE_PAGE_WANTED}.`);
  return value;
}

function version(value: string): string {
  if (!GAME_VERSION.test(value)) throw new InvalidArgumentError("Write a version such as 2.14.");
  return value;
}

/** As in C, a macro without a value is 1, so that both `#ifdef` and `#if` see it. */
function macro(value: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [name, ...body] = value.split("=");
  if (!MACRO_NAME.test(name)) throw new InvalidArgumentError("Write NAME or NAME=VALUE.");
  return { ...earlier, [name]: body.length === 0 ? "1" : body.join("=") };
}
