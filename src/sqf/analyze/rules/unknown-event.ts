import { isNewer } from "../../../game/commands/command";
import {
  addersOf,
  EVENT_FUNCTIONS,
  happensTo,
  EVENT_TAKERS,
  eventsNamed,
  eventsOf,
  type EventTaker,
} from "../../../game/library/events";
import { didYouMean, eitherOf, nearNames } from "../../../source/wording";
import type { CommandUse, StringLiteral } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import { rightItems } from "../shapes";
import { newerCommand } from "./newer-command";

export const unknownEvent: Rule = {
  code: "unknown-event",
  severity: "warning",
  advisory: true,
  summary: "An event is unknown, or belongs to another command",
  explanation:
    "Each command that adds or removes a handler has its own events, and a handler for any other never runs. " +
    "The interface's events start with `on` in configs, but not in scripts.",
  example: {
    language: "sqf",
    wrong: 'player addMPEventHandler ["Killed", { hint "Down" }];',
    right: 'player addMPEventHandler ["MPKilled", { hint "Down" }];',
  },
  isAbout: (key) => key === "call" || EVENT_TAKERS.has(key),

  command(use, analysis) {
    if (use.command.key === "call") return checkThroughCba(use, analysis);
    const taker = EVENT_TAKERS.get(use.command.key);
    if (use.kind === "nular" || taker === undefined) return;
    const operand = rightItems(use)?.at(taker.place) ?? use.right;
    const name = analysis.sureValueOf(operand);
    if (name.kind === "string") check(name, taker, use, analysis);
  },
};

/** CBA adds events of its own, so only a near miss is reported. */
function checkThroughCba(use: CommandUse, analysis: Analysis): void {
  if (use.kind !== "binary" || use.right.kind !== "variable" || !EVENT_FUNCTIONS.includes(use.right.word.key))
    return;
  const name = use.left.kind === "array" ? use.left.items.at(1) : undefined;
  if (name?.kind !== "string" || eventsNamed(name.value).length > 0) return;
  const help = didYouMean(
    nearNames(
      name.value,
      eventsOf(["standard", "user_interface"]).map((event) => event.name),
    ),
  );
  if (help !== undefined)
    analysis.report(unknownEvent, name, { message: `there is no event \`${name.value}\``, help });
}

function check(name: StringLiteral, { families }: EventTaker, use: CommandUse, analysis: Analysis): void {
  const { value } = name;
  const named = eventsNamed(value);
  const own = named.filter(({ family }) => families.includes(family));
  const { gameVersion } = analysis.options;
  const target = use.command.key.startsWith("display") ? "display" : "control";
  if (own.some((event) => event.family === "user_interface" && !happensTo(event, target))) {
    const other = target === "display" ? "ctrlAddEventHandler" : "displayAddEventHandler";
    const message = `\`${own[0].name}\` does not happen to a ${target}`;
    return analysis.report(unknownEvent, name, { message, help: `use \`${other}\`` });
  }
  if (own.length > 0) {
    if (!own.every(({ since }) => isNewer(since, gameVersion))) return;
    return analysis.report(newerCommand, name, {
      advisory: true,
      message: `the event \`${own[0].name}\` needs Arma 3 ${own[0].since}, but the game version is ${gameVersion}`,
      help: `do without it, or raise the game version to ${own[0].since}`,
    });
  }
  const known = eventsOf(families).map((event) => event.name);
  const variants = [value.replace(/^(on|MP|Entity)/i, ""), `MP${value}`, `Entity${value}`, `On${value}`];
  const prefixed = known.filter((each) =>
    variants.some((variant) => variant.toLowerCase() === each.toLowerCase()),
  );
  const near = didYouMean(prefixed.length > 0 ? prefixed : nearNames(value, known));
  const adders = [...new Set(named.flatMap(addersOf))].map((adder) => `\`${adder}\``);
  analysis.report(unknownEvent, name, {
    message:
      named.length > 0
        ? `\`${named[0].name}\` is an event of ${eitherOf(adders)}, not of \`${use.command.name}\``
        : `\`${use.command.name}\` has no event \`${value}\``,
    help: near,
  });
}
