import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import * as ohm from "ohm-js";
import { hasValue, isSyntactic } from "../../scripts/parser-generator/values";
import * as actions from "../../src/asl/syntax/actions";
import { parseProgram } from "../../src/asl/syntax/parser.generated";
import { Recovery } from "../../src/asl/syntax/recovery";
import { KEYWORDS } from "../../src/asl/syntax/tokens";
import { aslText, damaged } from "../support/asl-text";

const grammar = ohm.grammar(readFileSync(join(__dirname, "../../grammar.ohm"), "utf8"));

/** The rules whose parts are optional or repeated punctuation, which ohm-js reports and actions do not get. */
const isPunctuationList = (node, rule, index) =>
  node.isIteration() && partsOf(grammar.rules[rule].body)[index] === "silent";

function partsOf(expr) {
  if (expr instanceof ohm.pexprs.Seq) return expr.factors.flatMap(partsOf);
  if (expr instanceof ohm.pexprs.Not) return [];
  if (expr instanceof ohm.pexprs.Terminal) return ["silent"];
  return expr.expr === undefined ? ["value"] : partsOf(expr.expr);
}

/** Builds the tree from ohm-js's own match, by the same actions. */
function treeOf(node, text) {
  const rule = node.ctorName;
  const { startIdx, endIdx } = node.source;
  if (node.isIteration()) {
    const items = node.children.map((child) => treeOf(child, text));
    return node.isOptional() ? items[0] : items;
  }
  if (rule === "NonemptyListOf") return [treeOf(node.child(0), text), ...treeOf(node.child(2), text)];
  if (!isSyntactic(rule)) return actions[rule]?.(startIdx, endIdx, text) ?? node.sourceString;
  const values = node.children
    .filter((child, index) => !child.isTerminal() && !isPunctuationList(child, rule, index))
    .filter((child) => child.isIteration() || hasValue(grammar, child.ctorName))
    .map((child) => treeOf(child, text));
  return rule in actions ? actions[rule](startIdx, endIdx, ...values) : values[0];
}

const semantics = grammar.createSemantics();
// ohm-js lets a match that ends in an absent option take in the spaces after it, so only starts are compared.
const structure = (tree) =>
  JSON.stringify(tree, (key, value) =>
    key === "end" || (key === "body" && !value.statements.length) ? undefined : value,
  );

function byOhm(text) {
  const match = grammar.match(text);
  return match.succeeded() ? structure(treeOf(semantics(match), text)) : "rejected";
}

function byGeneratedParser(text) {
  const recovery = new Recovery({ path: "a.asl", text }, false);
  const tree = parseProgram(text, recovery);
  return recovery.diagnostics.length === 0 ? structure(tree) : "rejected";
}

const numRuns = Number(process.env.RUNS ?? 250);

test("the generated parser and ohm-js build the same tree from valid programs", () => {
  const sameTree = (text) => {
    expect(byGeneratedParser(text)).not.toBe("rejected");
    expect(byGeneratedParser(text)).toBe(byOhm(text));
  };
  fc.assert(fc.property(aslText(), sameTree), { seed: 1, numRuns });
});

test("they agree on damaged programs", () => {
  let rejected = 0;
  const sameVerdict = (text) => {
    const verdict = byOhm(text);
    if (verdict === "rejected") rejected++;
    expect(byGeneratedParser(text)).toBe(verdict);
  };
  fc.assert(fc.property(damaged(aslText()), sameVerdict), { seed: 2, numRuns: numRuns * 2 });
  expect(rejected).toBeGreaterThan(numRuns / 2);
  expect(rejected).toBeLessThan(numRuns * 2);
});

test("error messages know the grammar's keywords", () => {
  expect(KEYWORDS).toEqual(new Set(grammar.rules.keyword.body.terms.map((term) => term.ruleName)));
});
