import { typeNames } from "../../game/types/type-set";
import { SAMPLE_COMMANDS } from "../../game/types/samples";
import { holdsSqf } from "../../sqf/syntax/children";
import { isHarmless } from "../../sqf/syntax/effects";
import type { ArrayLiteral, Expression, Statement } from "../../sqf/syntax/tree";
import { LOCAL_NAME } from "../read/control";
import { asBinary, asUnary, isNular, isVariable } from "../read/nodes";
import { write } from "./expression";
import { Form } from "./forms";
import { writeItems } from "./literal";
import type { Writer } from "./writer";

interface Entry {
  /** Empty for a place that is passed over. */
  readonly name: string;
  readonly fallback?: Expression;
  readonly types?: readonly string[];
}

/** A `params` statement that the compiler would write from a pattern. */
export interface Pattern {
  /** Absent for `params` with no left side. */
  readonly source: Expression | undefined;
  readonly list: ArrayLiteral;
  readonly entries: readonly Entry[];
}

export function patternOf(writer: Writer, node: Statement | undefined): Pattern | undefined {
  const use = asUnary(node, "params") ?? asBinary(node, "params");
  if (use?.right.kind !== "array" || writer.forms.of(use) !== Form.Idiomatic) return undefined;
  const list = use.right;
  const entries = list.items.flatMap((item) => entryOf(item) ?? []);
  const keys = entries.flatMap(({ name }) => name.toLowerCase() || []);
  const isListed = (part: Statement): boolean =>
    keys.includes(
      part.kind === "variable" ? part.word.key : part.kind === "string" ? part.value.toLowerCase() : "",
    );
  // ASL works out any other default only when it is needed, and after the earlier names are set.
  const isEarly = ({ fallback }: Entry): boolean =>
    fallback === undefined || (isHarmless(fallback) && !holdsSqf(fallback, isListed));
  const isExact =
    entries.length === list.items.length && new Set(keys).size === keys.length && entries.every(isEarly);
  return isExact && entries.length > 0
    ? { source: use.kind === "binary" ? use.left : undefined, list, entries }
    : undefined;
}

function entryOf(item: Expression): Entry | undefined {
  const [name, fallback, samples, ...rest] = item.kind === "array" ? item.items : [item];
  if (name?.kind !== "string" || rest.length > 0) return undefined;
  if (item.kind !== "array")
    return name.value === "" || LOCAL_NAME.test(name.value) ? { name: name.value } : undefined;
  if (fallback === undefined || !LOCAL_NAME.test(name.value)) return undefined;
  if (samples === undefined) return { name: name.value, fallback };
  const types = typesSampled(samples, isNular(fallback, "true"));
  return types && { name: name.value, fallback: isNular(fallback, "nil") ? undefined : fallback, types };
}

/** The types that a list of values stands for, if they are the values that the compiler would choose. */
export function typesSampled(samples: Expression, booleanIsTrue = false): string[] | undefined {
  const items = samples.kind === "array" ? samples.items : [];
  const types = items.flatMap((each) => typeSampled(each, booleanIsTrue) ?? []);
  return types.length > 0 && new Set(types).size === items.length ? types : undefined;
}

export function typeSampled(sample: Expression, booleanIsTrue = false): string | undefined {
  if (sample.kind === "number") return sample.value === 0 ? "Scalar" : undefined;
  if (sample.kind === "string") return sample.value === "" ? "String" : undefined;
  if (sample.kind === "array") return sample.items.length === 0 ? "Array" : undefined;
  if (sample.kind === "code") return sample.body.length === 0 ? "Code" : undefined;
  const spelled = (name: string): string => (name === "false" && booleanIsTrue ? "true" : name.toLowerCase());
  const found = SAMPLE_COMMANDS.find(([, name]) => isNular(sample, spelled(name)));
  return found && typeNames(found[0])[0];
}

/** Whether a function would work out a default only when it is needed, as it does one that reads a variable. */
export function readsVariables({ entries }: Pattern): boolean {
  return entries.some(
    ({ fallback, types }) =>
      !types && fallback && holdsSqf(fallback, ({ kind }) => kind === "variable" || kind === "macro"),
  );
}

/** What stands between the brackets. */
export function writeEntries(writer: Writer, { list, entries }: Pattern): string {
  return writeItems(writer, list, (_, index) => {
    const { name, fallback, types } = entries[index];
    const checked = types ? ` is ${types.join(" | ")}` : "";
    return `${name === "" ? "_" : writer.variable(name)}${checked}${fallback ? ` = ${write(writer, fallback)}` : ""}`;
  });
}

/** `var [_a, _b] = value` */
export function writeUnpacking(writer: Writer, node: Expression): string | undefined {
  const pattern = patternOf(writer, node);
  if (pattern === undefined) return undefined;
  const { source } = pattern;
  // A bare `_this` is `params` without a left side.
  const value =
    source === undefined ? "_this" : isVariable(source, "_this") ? "(_this)" : write(writer, source);
  return `var [${writeEntries(writer, pattern)}] = ${value}`;
}
