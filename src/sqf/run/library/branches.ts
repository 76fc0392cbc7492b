import * as sets from "../../../game/types/type-set";
import { Role, TRANSFER, type Frame, type Outcome, type Routine, type Transfer } from "../engine/frame";
import type { Script } from "../engine/script";
import { commandFault, scriptFault } from "../faults/fault";
import { fromBytes } from "../values/bytes";
import { CODE, type Code } from "../engine/code";
import { isEqual } from "../values/equality";
import { show } from "../values/print";
import { ANY, ARRAY, BOOL, STRING } from "../values/value";
import type { Boxed, Type, Value } from "../values/value";
import { checkCount, required } from "./arguments";
import type { Definitions } from "./definitions";

interface If extends Boxed {
  readonly holds: boolean;
}

interface Switch extends Boxed {
  readonly value: Value;
  matched: boolean;
  chosen: Code | undefined;
  fallback: Code | undefined;
}

interface Attempt extends Boxed {
  readonly body: Code;
  readonly args: Value;
}

const IF = sets.IF as Type<If>;
const SWITCH = sets.SWITCH as Type<Switch>;
const ATTEMPT = sets.EXCEPTION as Type<Attempt>;

export function defineBranches(define: Definitions): void {
  defineConditions(define);
  defineSwitch(define);
  defineExits(define);
  defineExceptions(define);
}

function defineConditions({ quick: { nular, unary, binary } }: Definitions): void {
  const yes: If = { type: IF, holds: true };
  const no: If = { type: IF, holds: false };
  unary("call", CODE, (code, script) => script.enter(code));
  binary("call", ANY, CODE, (args, code, script) => script.call(code, args));
  unary("if", BOOL, (holds) => (holds ? yes : no));
  binary("else", CODE, CODE, (first, second) => [first, second]);
  binary("then", IF, CODE, ({ holds }, code, script) => (holds ? script.enter(code) : undefined));
  binary("then", IF, ARRAY, ({ holds }, blocks, script) => {
    checkCount(blocks, 2);
    return script.enter(required(blocks, holds ? 0 : 1, CODE));
  });
  binary("&& and", BOOL, CODE, (a, b, script) => a && lazyOperand(b, script));
  binary("|| or", BOOL, CODE, (a, b, script) => a || lazyOperand(b, script));
  unary("assert", BOOL, (holds, script) => {
    if (!holds) script.world.report(script, commandFault("assertion failed"));
    return holds;
  });
  nular("halt", (script) => {
    script.world.report(script, commandFault("debugger breakpoint hit"));
    return false;
  });
  unary("comment", STRING, () => undefined);
}

function lazyOperand(code: Code, script: Script): Transfer {
  script.enter(code);
  script.frame.role = Role.Condition;
  return TRANSFER;
}

function defineSwitch({ quick: { unary, binary } }: Definitions): void {
  unary("switch", ANY, (value) => newSwitch(value));
  binary("do", SWITCH, CODE, ({ value }, body, script) => {
    const state = newSwitch(value);
    script.start(runSwitch(state, body, script), Role.Switch);
    script.frame.subject = state;
    return TRANSFER;
  });
  unary("case", ANY, (value, script) => {
    const state = currentSwitch("case", script);
    state.matched ||= isEqual(state.value, value, script);
    return state;
  });
  binary(":", SWITCH, CODE, (state, code, script) => {
    if (!state.matched || state.chosen !== undefined) return undefined;
    state.chosen = code;
    return script.finish(script.frame, undefined);
  });
  unary("default", CODE, (code, script) => void (currentSwitch("default", script).fallback = code));
}

function newSwitch(value: Value): Switch {
  return { type: SWITCH, value, matched: false, chosen: undefined, fallback: undefined };
}

function* runSwitch(state: Switch, body: Code, script: Script): Routine {
  script.enter(body);
  script.frame.shareParentScope();
  yield TRANSFER;
  const block = state.chosen ?? state.fallback;
  return block === undefined ? true : yield script.enter(block);
}

function currentSwitch(command: string, script: Script): Switch {
  const frame = script.nearest(({ role }) => role === Role.Switch);
  if (frame === undefined) throw scriptFault(`\`${command}\` stands outside any \`switch\``);
  return frame.subject as Switch;
}

function defineExits({ quick: { unary, binary } }: Definitions): void {
  binary("exitWith", IF, CODE, ({ holds }, code, script) => {
    if (!holds) return undefined;
    script.frame.isExiting = true;
    return script.enter(code);
  });
  unary("scopeName", STRING, (name, { frame }) => {
    if (frame.name !== undefined)
      throw commandFault(`this scope is already named "${fromBytes(frame.name)}"`);
    frame.name = name;
  });
  unary("breakOut", STRING, (name, script) => script.leave(scopeNamed(name, script), undefined));
  binary("breakOut", ANY, STRING, (value, name, script) => script.leave(scopeNamed(name, script), value));
  unary("breakTo", STRING, (name, script) => {
    script.unwindTo(scopeNamed(name, script));
    return script.deliver(undefined);
  });
}

function scopeNamed(name: string, script: Script): Frame {
  const frame = name === "" ? script.frame : script.nearest((each) => each.name === name);
  if (frame === undefined)
    throw scriptFault(`no scope is named "${fromBytes(name)}"`, "name one with `scopeName`");
  return frame;
}

function defineExceptions({ quick: { unary, binary } }: Definitions): void {
  unary("try", CODE, (body) => ({ type: ATTEMPT, body, args: undefined }));
  binary("try", ANY, CODE, (args, body) => ({ type: ATTEMPT, body, args }));
  binary("catch", ATTEMPT, CODE, ({ body, args }, handler, script) => {
    if (args === undefined) script.enter(body);
    else script.call(body, args);
    return catchWith(handler, script.frame);
  });
  unary("throw", ANY, throwValue);
  binary("throw", IF, ANY, ({ holds }, value, script): Outcome =>
    holds ? throwValue(value, script) : undefined,
  );
}

/** Makes `handler` run in place of `frame` if something is thrown in it. */
export function catchWith(handler: Code, frame: Frame): Transfer {
  frame.role = Role.Try;
  frame.subject = handler;
  return TRANSFER;
}

function throwValue(value: Value, script: Script): Transfer {
  const attempt = script.nearest(({ role }) => role === Role.Try);
  if (attempt === undefined) {
    throw scriptFault(`unhandled exception: ${show(value)}`, "catch it with `try` and `catch`");
  }
  script.unwindTo(attempt.parent!);
  script.enter(attempt.subject as Code);
  return script.bind(script.cells.named("_exception"), value);
}
