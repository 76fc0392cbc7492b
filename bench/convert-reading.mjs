// What convert.mjs measures in one file, by the front end that `asl check` uses.
import { createHash } from "node:crypto";
import { walk } from "../src/asl/syntax/children";
import { parseAsl } from "../src/asl/syntax/parse";
import { shippedCommands } from "../src/game/commands/table";
import { preprocess } from "../src/preprocess/preprocess";
import { createIncludeReader } from "../src/project/includes/reader";
import { readSource } from "../src/project/files/read";
import { parseSqf } from "../src/sqf/parse/parser";
import { childrenOf } from "../src/sqf/syntax/children";

const SPELLINGS = { and: "&&", or: "||", not: "!", mod: "%", "#": "select" };
const CONTROLS = ["then", "do", "foreach", "exitwith"];
const readInclude = createIncludeReader();

export function readProgram(path) {
  const { file } = readSource(path);
  const { output, lacksHeader } = preprocess(file, { readInclude, isSteady: true });
  const hash = createHash("sha1");
  const found = { size: 0, controls: 0 };
  const pending = [parseSqf(output, shippedCommands, lacksHeader).tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const key = SPELLINGS[node.command?.key] ?? node.command?.key;
    const children = [...childrenOf(node)];
    const isLazy =
      (key === "&&" || key === "||") && children[1].kind === "code" && children[1].body.length === 1;
    if (isLazy) children[1] = children[1].body[0];
    const value = /^_\w+$/.test(node.value)
      ? node.value.toLowerCase()
      : node.kind === "assignment"
        ? node.isPrivate
        : node.value;
    hash.update(`${node.kind} ${key ?? node.word?.key ?? value} ${children.length}\0`);
    found.size += isLazy ? 2 : 1;
    if (node.kind === "binary" && CONTROLS.includes(key)) found.controls++;
    for (const child of children) pending.push(child);
  }
  const comments = (file.text.match(/"[^"]*"|\/\/.*|\/\*[^]*?\*\//g) ?? []).filter((each) => each[0] === "/");
  return { ...found, shape: hash.digest("hex"), comments };
}

export function readAslUse(text) {
  const found = { inBackticks: 0, controlCalls: 0 };
  walk(parseAsl({ path: "", text }).program.statements, (node) => {
    if (node.kind === "sqf") found.inBackticks += node.text.length;
    const called =
      node.kind === "method" ? node.method.text : node.kind === "call" ? node.callee.text : undefined;
    if (CONTROLS.includes(called?.toLowerCase())) found.controlCalls++;
  });
  return found;
}
