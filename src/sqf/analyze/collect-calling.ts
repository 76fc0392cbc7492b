import type { CodeContext } from "../../game/library/callbacks";
import { libraryFunction } from "../../game/library/functions";
import { ANY, ARRAY, NOTHING } from "../../game/types/type-set";
import { fileName, type Span } from "../../source/file";
import type { Expression } from "../syntax/tree";
import type { Analysis, CallSite, Handed } from "./analysis";
import type { Argument, CallFacts, CallingFacts, Delay, FunctionFacts, Signature } from "./function-facts";
import type { Run } from "./runs";
import type { Frame } from "./scope";
import { isUnary } from "./shapes";

/** A test passes wrong arguments on purpose. */
const TEST_SCRIPT = /^test_|\.test\./i;

export function collectCalling(analysis: Analysis): CallingFacts {
  const factsOf = (frame: Frame, isWanted: (delay: Delay) => boolean): FunctionFacts => ({
    signature: signatureIn(frame, analysis),
    delays: delaysIn(frame.run, analysis).filter(isWanted),
  });
  const own = ownFunctions(analysis);
  const isElsewhere = ({ callee, frame }: CallSite): boolean =>
    frame === undefined && (callee.kind === "string" || !own.has(callee.word.key));
  const calls = analysis.callSites.filter(isElsewhere).flatMap((site) => callAt(site, analysis) ?? []);
  const unscheduled = unscheduledCode(analysis).flatMap(({ run, context: { what } }) =>
    delaysIn(run, analysis).flatMap((delay) => (delay.isCall ? { ...delay, what } : [])),
  );
  for (const { callee, context } of analysis.handedNames) {
    const [{ name }, span] = [callee.word, analysis.span(callee)];
    if (context.isUnscheduled)
      unscheduled.push({ name, span, isCall: true, isConditional: false, what: context.what });
    const call = eventCall(name, span, context);
    if (call !== undefined) calls.push(call);
  }
  return {
    script: factsOf(analysis.variables.scope.frame, firstOfEach()),
    defined: analysis.definitions.flatMap(({ target, value }) => {
      const frame = frameOf(value, analysis);
      return frame === undefined
        ? []
        : { name: target.word.name, ...factsOf(frame, (delay) => !delay.isConditional) };
    }),
    calls,
    unscheduled,
  };
}

/** The functions that the file gives to globals, by name. One that is defined twice has no frame. */
export function ownFunctions(analysis: Analysis): Map<string, Frame | undefined> {
  const own = new Map<string, Frame | undefined>();
  for (const { target, value } of analysis.definitions) {
    const frame = frameOf(value, analysis);
    if (frame !== undefined) own.set(target.word.key, own.has(target.word.key) ? undefined : frame);
  }
  return own;
}

function frameOf(value: Expression, { functions }: Analysis): Frame | undefined {
  return functions.get(isUnary(value, "compilefinal") ? value.right : value);
}

export function signatureIn(frame: Frame, { isPartial }: Analysis): Signature | undefined {
  const { parameters, otherReads, isIndexed, isReplaced } = frame.arguments;
  if (isPartial || isReplaced || parameters.length === 0) return undefined;
  return {
    parameters: Array.from(parameters, (use) => {
      if (use === undefined) return { name: "", types: ANY, isRequired: false };
      const { name, declared, usedBy, hasDefault } = use;
      const isRequired = use.isRequired && !hasDefault;
      return declared === ANY
        ? { name, types: use.needed(), usedBy, mayBeUnused: use.mayBeUnused(), isRequired }
        : { name, types: declared, isRequired };
    }),
    takesMore: otherReads !== 0,
    needsArray: isIndexed && otherReads === 0,
  };
}

/** Nothing for a value that may be an array, of which nothing more is known. */
export function callAt({ callee, given }: CallSite, analysis: Analysis): CallFacts | undefined {
  const { values, file } = analysis;
  if (TEST_SCRIPT.test(fileName(file.path))) return undefined;
  const isScript = callee.kind === "string";
  if (given.kind !== "array" && (values.typesOf(given) & (ARRAY | NOTHING)) !== 0) return undefined;
  const args = (given.kind === "array" ? given.items : [given]).map((item) => {
    const types = values.typesOf(item);
    return { types, span: types === ANY ? undefined : analysis.span(item), kind: kindOf(item) };
  });
  const form = given.kind === "array" ? "array" : "value";
  return {
    callee: isScript ? callee.value : callee.word.name,
    isScript,
    span: analysis.span(callee),
    args,
    form,
  };
}

/** The call that the game makes of a handler. */
export function eventCall(callee: string, span: Span, { parameters }: CodeContext): CallFacts | undefined {
  const args = parameters?.map(({ type }): Argument => ({ types: type.types, span, kind: "computed" }));
  return args && { callee, isScript: false, span, args, form: "event" };
}

function kindOf(node: Expression): Argument["kind"] {
  if (node.kind === "string" || node.kind === "number") return node.value ? "literal" : "blank";
  if (node.kind === "array") return node.items.length > 0 ? "literal" : "blank";
  if (node.kind !== "nular") return node.kind === "code" ? "literal" : "computed";
  const { key } = node.command;
  return key.endsWith("null") ? "blank" : key === "true" || key === "false" ? "literal" : "computed";
}

/** Each piece once, however often it is handed over. */
export function unscheduledCode({ handed }: Analysis): Handed[] {
  return [
    ...new Map(handed.flatMap((each) => (each.context.isUnscheduled ? [[each.run, each]] : []))).values(),
  ];
}

/** How many local functions deep a wait is looked for. */
const DEEPEST = 4;

/** Where a run waits or calls a global, itself or through local functions. */
export function delaysIn(run: Run, analysis: Analysis, depth = 0): Delay[] {
  if (run.isGuarded || depth > DEEPEST) return [];
  const delays: Delay[] = [];
  for (const { node, isConditional } of run.waits) {
    const span = analysis.span({ start: node.nameStart, end: node.nameStart + node.command.name.length });
    delays.push({ name: node.command.name, isCall: false, isConditional, span });
  }
  for (const { node, isConditional } of run.calls) {
    if (libraryFunction(node.word.key) === undefined)
      delays.push({ name: node.word.name, isCall: true, isConditional, span: analysis.span(node) });
  }
  const seen = new Set<Run>();
  for (const { callee, isConditional } of run.localCalls) {
    if (seen.has(callee) || seen.add(callee).size > DEEPEST) continue;
    for (const delay of delaysIn(callee, analysis, depth + 1))
      if (!delay.isConditional) delays.push({ ...delay, isConditional });
  }
  return delays;
}

function firstOfEach(): (delay: Delay) => boolean {
  const seen = new Set<string>();
  return ({ name, isConditional }) => seen.size < seen.add(`${name} ${isConditional}`).size;
}
