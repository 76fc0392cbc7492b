import type { Rule } from "../rule";

const SET_BY_THE_GAME = ["_foreachindex", "_thisscript", "_thisfsm", "thislist", "thistrigger"];

export const reservedVariable: Rule = {
  code: "reserved-variable",
  severity: "warning",
  advisory: true,
  summary: "A variable that the game sets is assigned",
  explanation:
    "The game sets `_forEachIndex` afresh for each pass, so assigning it skips nothing. `_thisScript`, `_thisFSM`, " +
    "`thisList` and `thisTrigger` are the game's too. `_this`, `this` and `_exception` are left alone: " +
    "scripts assign them on purpose, to pass a value on. That is also done with the two globals, so they get a hint.",
  example: {
    language: "sqf",
    wrong: "{ hint name _x; _forEachIndex = _forEachIndex + 1 } forEach allUnits;",
    right: "{ if (_forEachIndex % 2 == 0) then { hint name _x } } forEach allUnits;",
  },

  assignment({ target }, analysis) {
    const { key, name, isLocal } = target.word;
    if (!SET_BY_THE_GAME.includes(key) || analysis.shown(target.word) === undefined) return;
    if (key === "_foreachindex" && analysis.variables.find(key)?.binding !== "given") return;
    analysis.report(this, target, {
      severity: isLocal ? "warning" : "hint",
      message: `\`${name}\` is set by the game, which does not heed this value`,
      help: `use a ${isLocal ? "local" : "variable"} of your own`,
    });
  },
};
