import type { Block } from "../engine/block";
import type { ScriptText } from "../engine/program";
import type { Script } from "../engine/script";
import { commandFault, needsGame, scriptFault, type Fault } from "../faults/fault";
import { fromBytes, toBytes } from "../values/bytes";
import { Code, CODE } from "../engine/code";
import { HASHMAP } from "../values/hash-map";
import { ANY, ARRAY, BOOL, STRING, type Value } from "../values/value";
import { optional, required } from "./arguments";
import type { Definitions } from "./definitions";
import { mapOf } from "./hash-maps";
import { decodeEntities } from "./output";
import { spawn } from "./scheduling";
import { sized } from "./strings";

const STEPS_PER_LOOKUP = 200;

export function defineFiles({ unary, binary }: Definitions): void {
  const compile = (text: string, script: Script): Block => script.world.program.compileString(text, script);
  unary("compile", STRING, (text, script) => new Code(compile(text, script)));
  unary("compileFinal", STRING, (text, script) => new Code(compile(text, script), true));
  unary("compileFinal", CODE, ({ body }) => new Code(body, true));
  unary("compileFinal", HASHMAP, (map, script) => {
    return Object.assign(mapOf(map.pairs(), script), { isFinal: true, flags: map.flags });
  });
  unary("compileScript", ARRAY, (args, script) => {
    const path = required(args, 0, STRING);
    const header = optional(args, 2, STRING, "");
    const text = scriptAt(path, "compileScript", script);
    const block =
      header === ""
        ? script.world.program.load(text)
        : compile(`${header}\n${preprocessed(text, "", script)}`, script);
    return new Code(block, optional(args, 1, BOOL, false));
  });
  unary("execVM", STRING, (path, script) => execVM([], path, script));
  binary("execVM", ANY, STRING, execVM);
  unary("preprocessFile", STRING, (path, script) =>
    preprocessed(scriptAt(path, "preprocessFile", script), "", script),
  );
  unary("preprocessFileLineNumbers", STRING, (path, script) => {
    return preprocessed(scriptAt(path, "preprocessFileLineNumbers", script), `#line 1 "${path}"\n`, script);
  });
  unary("loadFile", STRING, (path, script) => {
    const text = textAt(path, script);
    if (text === undefined) throw notFound(path, "loadFile");
    return sized(toBytes(text));
  });
  unary("fileExists", STRING, (path, script) => {
    script.spend(STEPS_PER_LOOKUP);
    const exists = script.world.options.files?.exists(fromBytes(path)) ?? false;
    if (!exists && isGameFile(path)) throw notFound(path, "fileExists");
    return exists;
  });
  unary("localize", STRING, (key, script) => translation(key, "localize", script));
  unary("isLocalized", STRING, (key, script) => translation(key, "isLocalized", script) !== undefined);
}

function textAt(path: string, script: Script): string | undefined {
  script.spend(STEPS_PER_LOOKUP);
  return script.world.options.files?.text(fromBytes(path));
}

export function scriptAt(path: string, command: string, script: Script): ScriptText {
  script.spend(STEPS_PER_LOOKUP);
  if (/\.asl$/i.test(path)) {
    throw scriptFault(
      "the game cannot run an `.asl` file",
      `name what it compiles to: "${fromBytes(path).slice(0, -4)}.sqf"`,
    );
  }
  const text = script.world.options.files?.script(fromBytes(path));
  if (text === undefined) throw notFound(path, command);
  return text;
}

export function isGameFile(path: string): boolean {
  return /^[\\/]?a3[\\/]/i.test(path);
}

function notFound(bytes: string, command: string): Fault {
  const path = fromBytes(bytes);
  if (isGameFile(path)) return needsGame(command, `the file \`${path}\``);
  return commandFault(
    `\`${path}\` is not found in the project`,
    "a path starts at the mission's folder, not at the script's, and cannot lead outside the project",
  );
}

function preprocessed(text: ScriptText, header: string, { world: { program } }: Script): string {
  const source = program.preprocess(text);
  const bytes = sized(header + toBytes(source.file.text));
  program.remember(bytes, source);
  return bytes;
}

function execVM(args: Value, path: string, script: Script): Value {
  return spawn(args, new Code(script.world.program.load(scriptAt(path, "execVM", script))), script);
}

/** The English text from the project's string table. Any other key may be one of the game's own. */
function translation(key: string, command: string, script: Script): string {
  const table = textAt("stringtable.xml", script) ?? "";
  script.spend(table.length >> 4);
  const id = fromBytes(key).replace(/^\$/, "");
  const entry = /^[\w-]+$/.test(id)
    ? new RegExp(`<Key\\s+ID="${id}"[^]*?</Key>`, "i").exec(table)?.[0]
    : undefined;
  const found =
    entry && (/<English>([^]*?)<\/English>/i.exec(entry) ?? /<Original>([^]*?)<\/Original>/i.exec(entry));
  if (!found) throw needsGame(command, `the text \`${id}\` is not in the project's stringtable.xml, so it`);
  return toBytes(decodeEntities(found[1]));
}
