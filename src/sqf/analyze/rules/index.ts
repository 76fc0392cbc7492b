import { Rulebook } from "../dispatch";
import type { Rule } from "../rule";
import { arrayComparison } from "./array-comparison";
import { arrayOperand } from "./array-operand";
import { assignmentValue } from "./assignment-value";
import { brokenCommand } from "./broken-command";
import { callArguments } from "./call-arguments";
import { codeInString } from "./code-in-string";
import { commandAssignment } from "./command-assignment";
import { commandSpelling } from "./command-spelling";
import { conditionType } from "./condition-type";
import { decimalComma } from "./decimal-comma";
import { duplicateCase } from "./duplicate-case";
import { duplicateScopeName } from "./duplicate-scope-name";
import { eagerGuard } from "./eager-guard";
import { exitWithElse } from "./exitwith-else";
import { formatArguments } from "./format-arguments";
import { globalInPrivate } from "./global-in-private";
import { hiddenLocal } from "./hidden-local";
import { ignoredOverride } from "./ignored-override";
import { impossibleCondition } from "./impossible-condition";
import { indexOutOfRange } from "./index-out-of-range";
import { joinedStatements } from "./joined-statements";
import { lostLocal } from "./lost-local";
import { malformedParams } from "./malformed-params";
import { malformedSwitch } from "./malformed-switch";
import { misspeltCommand } from "./misspelt-command";
import { newerCommand } from "./newer-command";
import { nilComparison } from "./nil-comparison";
import { noEffect } from "./no-effect";
import { noPlayer } from "./no-player";
import { noValue } from "./no-value";
import { notPrivate } from "./not-private";
import { operandType } from "./operand-type";
import { pastEnd } from "./past-end";
import { preferFindIf } from "./prefer-find-if";
import { preferPushBack } from "./prefer-push-back";
import { readOnlyArray } from "./read-only-array";
import { remoteOperands } from "./remote-operands";
import { reservedVariable } from "./reserved-variable";
import { strayPercent } from "./stray-percent";
import { undefinedLocal } from "./undefined-local";
import { unfinishedControl } from "./unfinished-control";
import { unknownEvent } from "./unknown-event";
import { unknownScope } from "./unknown-scope";
import { unknownWord } from "./unknown-word";
import { unquotedName } from "./unquoted-name";
import { unreachableCode } from "./unreachable-code";
import { unscheduledWait } from "./unscheduled-wait";
import { unsetLocal } from "./unset-local";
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
  arrayOperand,
  assignmentValue,
  brokenCommand,
  callArguments,
  codeInString,
  commandAssignment,
  commandSpelling,
  decimalComma,
  duplicateCase,
  duplicateScopeName,
  eagerGuard,
  formatArguments,
  globalInPrivate,
  hiddenLocal,
  ignoredOverride,
  impossibleCondition,
  indexOutOfRange,
  joinedStatements,
  lostLocal,
  malformedParams,
  malformedSwitch,
  misspeltCommand,
  newerCommand,
  nilComparison,
  noEffect,
  noPlayer,
  notPrivate,
  noValue,
  pastEnd,
  preferFindIf,
  preferPushBack,
  readOnlyArray,
  remoteOperands,
  reservedVariable,
  strayPercent,
  undefinedLocal,
  unknownEvent,
  unknownScope,
  unknownWord,
  unquotedName,
  unreachableCode,
  unscheduledWait,
  unsetLocal,
  unusedLocal,
];

export const RULEBOOK = new Rulebook(RULES);
