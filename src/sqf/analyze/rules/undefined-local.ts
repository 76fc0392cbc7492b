import { didYouMean } from "../../../source/wording";
import type { Analysis, Finding, UndeclaredRead } from "../analysis";
import { countMentions } from "../mentions";
import { areSiblings, nearLocals } from "../near-locals";
import type { Rule } from "../rule";
import type { Frame } from "../scope";

/** Where the game sets each of the locals that only some blocks have. */
const SET_ONLY_IN: ReadonlyMap<string, string> = new Map([
  ["_x", "a loop over an array or a hashmap"],
  ["_y", "a loop over a hashmap"],
  ["_foreachindex", "`forEach`"],
  ["_exception", "`catch`"],
]);

export const undefinedLocal: Rule = {
  code: "undefined-local",
  severity: "warning",
  summary: "A local is read where nothing has defined it",
  explanation:
    "A local lasts until the end of the block that declares or first assigns it. Called code also sees its " +
    "caller's locals, so nothing is reported when a caller in the project has the name, " +
    "or after `isNil` has tested it.",
  example: {
    language: "sqf",
    wrong: 'if (alive player) then { private _state = "alive" };\nhint _state;',
    right: 'private _state = "dead";\nif (alive player) then { _state = "alive" };\nhint _state;',
  },

  fileEnded(analysis) {
    let mentions: Map<string, number> | undefined;
    for (const read of analysis.undeclaredReads) {
      const { word } = read.node;
      const name = analysis.shown(word);
      if (name === undefined || isExplained(read, analysis)) continue;
      let near: string[] | undefined;
      if (
        analysis.isDamaged ||
        analysis.unknownMacros.mayDefine(word.key, read.node) ||
        isInUnknownHands(read)
      ) {
        // Code out of sight may define it, so only a likely slip is worth a word.
        mentions ??= countMentions(analysis.file.text);
        if (mentions.get(word.key) !== 1) continue;
        near = nearLocals(name, read.frame, analysis);
        if (near.every((other) => areSiblings(name, other))) continue;
      }
      const finding = describe(read, name, near ?? nearLocals(name, read.frame, analysis), analysis);
      if (read.frame.isDetached) analysis.report(this, read.node, finding);
      else analysis.reportDoubt(this, read.node, word.key, finding, read.frame.parent !== undefined);
    }
  },
};

function isExplained({ node, frame, ended }: UndeclaredRead, { variables }: Analysis): boolean {
  const { key } = node.word;
  if (someFrame(frame, (each) => each.given.includes(key))) return true;
  if (frame.parent === undefined || frame.isDetached) return false;
  if (SET_ONLY_IN.has(key)) return true;
  if (ended?.scope.frame === frame) return false;
  const { isLent, latest } = variables.nameOf(key);
  return isLent || (latest !== undefined && frame.parent.isWithin(latest.scope.frame));
}

function isInUnknownHands({ frame, ended }: UndeclaredRead): boolean {
  return (
    ended?.scope.frame !== frame && someFrame(frame, (each) => each.isHandedOver || each.hasComputedLocals)
  );
}

/** Looks through a function and those around it, as far as they can share locals. */
function someFrame(frame: Frame | undefined, holds: (frame: Frame) => boolean): boolean {
  return frame !== undefined && (holds(frame) || (!frame.isDetached && someFrame(frame.parent, holds)));
}

function describe(read: UndeclaredRead, name: string, near: string[], analysis: Analysis): Finding {
  const { node, ended, frame } = read;
  const message = `\`${name}\` is not defined here`;
  const place = SET_ONLY_IN.get(node.word.key);
  if (place !== undefined) return { message, help: `the game sets it only inside ${place}` };
  if (ended?.scope.frame === frame && ended.binding !== "given") {
    return {
      message,
      related: [analysis.label(ended.declaration, "this one ends with its block")],
      help: `declare it before that block, with \`${analysis.inLanguage("private", "var")}\`, and only assign it inside`,
    };
  }
  if (/\bprivate\s*\[?\s*$/i.test(analysis.file.text.slice(Math.max(0, node.start - 20), node.start))) {
    return { message, help: `without a value, \`private\` takes the name in quotes: \`"${name}"\`` };
  }
  return { message, help: didYouMean(near) ?? "assign it first, or pass it in as an argument" };
}
