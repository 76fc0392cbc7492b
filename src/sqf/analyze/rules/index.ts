import { Rulebook } from "../dispatch";
import type { Rule } from "../rule";
import { arrayComparison } from "./array-comparison";
import { assignmentValue } from "./assignment-value";
import { codeInString } from "./code-in-string";
import { commandAssignment } from "./command-assignment";
import { commandSpelling } from "./command-spelling";
import { conditionType } from "./condition-type";
import { duplicateCase } from "./duplicate-case";
import { duplicateScopeName } from "./duplicate-scope-name";
import { exitWithElse } from "./exitwith-else";
import { formatArguments } from "./format-arguments";
import { globalInPrivate } from "./global-in-private";
import { hiddenLocal } from "./hidden-local";
import { indexOutOfRange } from "./index-out-of-range";
import { joinedStatements } from "./joined-statements";
import { lostLocal } from "./lost-local";
import { malformedParams } from "./malformed-params";
import { malformedSwitch } from "./malformed-switch";
import { misspeltCommand } from "./misspelt-command";
import { newerCommand } from "./newer-command";
import { nilComparison } from "./nil-comparison";
import { noEffect } from "./no-effect";
import { noValue } from "./no-value";
import { notPrivate } from "./not-private";
import { operandType } from "./operand-type";
import { preferFindIf } from "./prefer-find-if";
import { preferPushBack } from "./prefer-push-back";
import { readOnlyArray } from "./read-only-array";
import { undefinedLocal } from "./undefined-local";
import { unfinishedControl } from "./unfinished-control";
import { unknownScope } from "./unknown-scope";
import { unreachableCode } from "./unreachable-code";
import { unusedLocal } from "./unused-local";
import { whileWithoutCode } from "./while-without-code";

/** `operandType` takes any mismatch, so the rules that explain one kind better come before it. */
export const RULES: readonly Rule[] = [
  arrayComparison,
  conditionType,
  exitWithElse,
  whileWithoutCode,
  unfinishedControl,
  operandType,
  assignmentValue,
  codeInString,
  commandAssignment,
  commandSpelling,
  duplicateCase,
  duplicateScopeName,
  formatArguments,
  globalInPrivate,
  hiddenLocal,
  indexOutOfRange,
  joinedStatements,
  lostLocal,
  malformedParams,
  malformedSwitch,
  misspeltCommand,
  newerCommand,
  nilComparison,
  noEffect,
  noValue,
  notPrivate,
  preferFindIf,
  preferPushBack,
  readOnlyArray,
  undefinedLocal,
  unknownScope,
  unreachableCode,
  unusedLocal,
];

export const RULEBOOK = new Rulebook(RULES);
