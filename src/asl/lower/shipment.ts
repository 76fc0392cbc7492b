/*
 * Sends the locals that a function reads through the arguments that go with it. The call's own arguments travel
 * as the first element, and the function is given them as if they had come alone.
 */
import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { functionAt, SPAWN, type Shipment } from "../model/channels";
import { commandCallOf, type Binding } from "../model/meaning";
import type { Call, Expression, FunctionValue, MethodCall } from "../syntax/ast";
import { contains } from "../syntax/children";
import { isConstant, withoutBrackets } from "../syntax/literals";
import { mayBeLeftNil } from "../types/nil";
import { startOf } from "./builder";
import { lowerSide } from "./call";
import { lowerExpression, lowerExpressions } from "./expression";
import { testForNil } from "./fallback";
import { lowerFunction } from "./function";
import type { Lowering } from "./lowering";

export function lowerShipment(to: Lowering, node: Call | MethodCall, shipment: Shipment): sqf.Expression {
  const { make } = to;
  const { channel, callee, name } = shipment;
  const call = commandCallOf(node);
  const left =
    channel === SPAWN || callee !== undefined ? undefined : call?.left && lowerSide(to, node, call.left);
  const values = new Packing(to, shipment).values();
  if (channel === SPAWN) return make.binary(node, values[0], "spawn", values[1], name.start);
  const list = make.array({ start: values[0].start, end: node.end }, values);
  if (callee !== undefined || call === undefined)
    return make.binary(node, list, "call", lowerExpression(to, callee as Expression));
  return left
    ? make.binary(node, left, call.command, list, name.start)
    : make.unary(node, call.command, list, name.start);
}

class Packing {
  private readonly locals: readonly Binding[];
  private readonly own: Expression | undefined;
  /** The places of code that is not written there. It travels too, since it must be called with its own arguments. */
  private readonly strangers: readonly number[];
  /** The call's own arguments, if they are written out and can simply follow the locals. */
  private readonly following: readonly Expression[] | undefined;
  private readonly keepsOwn: boolean;

  constructor(
    private readonly to: Lowering,
    private readonly shipment: Shipment,
  ) {
    const { channel, values, cargo } = shipment;
    const functions = channel.code.flatMap((place) => functionAt(shipment, place) ?? []);
    const written = values[channel.arguments];
    const own = (this.own = written === undefined || isNil(written) ? undefined : withoutBrackets(written));
    this.locals = [...new Set([...cargo.values()].flat())];
    this.strangers = channel.code.filter((place) => !functionAt(shipment, place) && !isEmpty(values[place]));
    const isSimple = (each: FunctionValue): boolean =>
      !this.readsThis(each) && each.parameters.every(({ fallback }) => !fallback);
    const mayFollow = channel.arrival === "_this" && this.strangers.length === 0 && functions.every(isSimple);
    this.following = !mayFollow
      ? undefined
      : own === undefined
        ? []
        : own.kind === "array"
          ? own.items
          : undefined;
    const isRead = this.strangers.length > 0 || functions.some((each) => this.readsArguments(each));
    this.keepsOwn = this.following === undefined && (isRead || (own !== undefined && !isConstant(own)));
  }

  values(): sqf.Expression[] {
    const { to, shipment } = this;
    const { channel, values, name } = shipment;
    return Array.from({ length: Math.max(values.length, channel.arguments + 1) }, (_, place) => {
      const value = values[place];
      if (place === channel.arguments) return this.parcel();
      if (value === undefined)
        return channel.code.includes(place) ? to.make.code(name, [], true) : to.make.number(name, 0);
      return channel.code.includes(place) ? this.codeAt(place, value) : lowerExpression(to, value);
    });
  }

  private parcel(): sqf.Expression {
    const { to, own } = this;
    const { make } = to;
    const { channel, values, name } = this.shipment;
    // Before the call's own arguments, a later place would move them to its line.
    const at = own !== undefined && own.start < name.start ? startOf(own) : name;
    const byDefault = channel.isNilByDefault ? make.nular(at, "nil") : make.array(at, []);
    return make.array(own ?? at, [
      ...(this.keepsOwn ? [own ? lowerExpression(to, own) : byDefault] : []),
      ...this.locals.map((local) => this.read(local, at)),
      ...lowerExpressions(to, this.following ?? this.strangers.map((place) => values[place] as Expression)),
    ]);
  }

  /** Scheduled code must not read a variable that is nil. */
  private read(local: Binding, at: Range): sqf.Expression {
    const { to } = this;
    const { make } = to;
    const variable = make.variable(at, local.sqfWord);
    if (!mayBeLeftNil(to.checked, to.types, local)) return variable;
    return make.guarded(at, make.unary(at, "!", testForNil(to, variable)), "then", make.lazy(variable));
  }

  private codeAt(place: number, value: Expression): sqf.Expression {
    const { to } = this;
    const { make } = to;
    const node = functionAt(this.shipment, place);
    const at = startOf(value);
    if (node === undefined) {
      if (!this.strangers.includes(place)) return lowerExpression(to, value);
      const code = this.element(at, this.arrived(at), 1 + this.locals.length + this.strangers.indexOf(place));
      return make.lazy(make.binary(at, this.ownArguments(at, place), "call", code));
    }
    const names = this.namesFor(node, at);
    if (this.following !== undefined) return withLeadingNames(to, lowerFunction(to, node), node, names);
    while (names.at(-1)?.value === "") names.pop();
    const opening = names.length > 0 ? [this.unpacking(at, names)] : [];
    if (!this.readsArguments(node)) return prefixed(opening, lowerFunction(to, node));
    const own = this.ownArguments(at, place);
    if (this.shipment.channel.arrival === "_thisArgs")
      return prefixed(
        [...opening, make.assignment(at, make.gameVariable(at, "_thisArgs"), own, true)],
        lowerFunction(to, node),
      );
    if (!this.readsThis(node)) return prefixed(opening, lowerFunction(to, node, own));
    return make.code(node, [...opening, make.binary(node, own, "call", lowerFunction(to, node))]);
  }

  /** What `params` takes to unpack the locals that one function needs. */
  private namesFor(node: FunctionValue, at: Range): sqf.StringLiteral[] {
    const needed = this.shipment.cargo.get(node) ?? [];
    const names = this.locals.map((local) => (needed.includes(local) ? local.sqfWord.name : ""));
    return (this.keepsOwn ? ["", ...names] : names).map((name) => this.to.make.string(at, name));
  }

  private unpacking(at: Range, names: readonly sqf.Expression[]): sqf.Expression {
    const { make } = this.to;
    const list = make.array(at, names);
    return this.shipment.channel.arrival === "_this"
      ? make.unary(at, "params", list)
      : make.binary(at, this.arrived(at), "params", list);
  }

  private element(at: Range, array: sqf.Expression, index: number): sqf.Expression {
    return this.to.make.binary(at, array, "select", this.to.make.number(at, index));
  }

  /** Where the code finds the parcel. */
  private arrived(at: Range): sqf.Expression {
    const { arrival } = this.shipment.channel;
    const holder = this.to.make.gameVariable(at, typeof arrival === "number" ? "_this" : arrival);
    return typeof arrival === "number" ? this.element(at, holder, arrival) : holder;
  }

  /** What the variable that holds the parcel would hold without it. */
  private ownArguments(at: Range, place: number): sqf.Expression {
    const { make } = this.to;
    const { arrival, code, sizes = [] } = this.shipment.channel;
    const own = this.element(at, this.arrived(at), 0);
    if (typeof arrival !== "number") return own;
    const elements = Array.from({ length: sizes[code.indexOf(place)] }, (_, index) =>
      index === arrival ? own : this.element(at, make.gameVariable(at, "_this"), index),
    );
    return make.array(at, elements);
  }

  private readsArguments(node: FunctionValue): boolean {
    const { arrival } = this.shipment.channel;
    if (arrival === "_thisArgs")
      return this.own !== undefined || /_thisArgs/i.test(this.to.checked.textOf(node));
    const isRead = node.parameters
      .slice(arrival === "_this" ? 0 : arrival, arrival === "_this" ? undefined : arrival + 1)
      .some((each) => !this.to.names.isHole(each));
    return isRead || this.readsThis(node);
  }

  /** Whether it may read `_this`: itself, in code that it runs, or through a macro that is not on disk. */
  private readsThis(node: FunctionValue): boolean {
    const { functions, macros } = this.to.checked;
    if (macros.lacksHeader && functions.get(node)?.usesMacros) return true;
    return contains([node], (each) => each.kind === "function" && functions.get(each)?.readsThis === true);
  }
}

function isNil(value: Expression): boolean {
  return value.kind === "name" && value.meaning?.kind === "command" && value.meaning.command.key === "nil";
}

function isEmpty(code: Expression | undefined): boolean {
  return code === undefined || isNil(code) || (code.kind === "function" && code.body.statements.length === 0);
}

function prefixed(opening: readonly sqf.Statement[], code: sqf.Code): sqf.Code {
  return { ...code, body: [...opening, ...code.body] };
}

/** Puts the names before those in a function's own `params`. */
function withLeadingNames(
  { make }: Lowering,
  code: sqf.Code,
  node: FunctionValue,
  names: readonly sqf.StringLiteral[],
): sqf.Code {
  const at = startOf(node);
  if (node.parameters.length === 0)
    return names.some(({ value }) => value !== "")
      ? prefixed([make.unary(at, "params", make.array(at, names))], code)
      : code;
  const [params, ...rest] = code.body as [sqf.Unary, ...sqf.Statement[]];
  const list = params.right as sqf.ArrayLiteral;
  return { ...code, body: [{ ...params, right: { ...list, items: [...names, ...list.items] } }, ...rest] };
}
