import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { shippedCommands } from "../src/game/commands/table";
import { sourceFile } from "../src/source/file";
import { preprocess } from "../src/preprocess/preprocess";
import { TEST_FUNCTION_NAMES } from "../src/sqf/run/engine/test-function-names";
import { parseSqf } from "../src/sqf/parse/parser";
import { compile, logged, problems, sqf } from "./asl/support";
import { ROOT } from "./support/cli";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

// The examples of the diagnostics page come from the manual, whose own test checks them.
const blocks = PAGES.filter((page) => page !== "docs/diagnostics.md").flatMap((page) =>
  [...read(page).matchAll(/^```(asl|sqf)( wrong)?\n([^]*?)^```\n(?=\n```sqf\n([^]*?)^```|)/gm)].map(
    (match) => ({
      where: `${page}:${read(page).slice(0, match.index).split("\n").length}`,
      language: match[1],
      isWrong: match[2] !== undefined,
      text: match[3],
      shownSqf: match[4],
    }),
  ),
);
const right = (language) => blocks.filter((block) => block.language === language && !block.isWrong);

test.each(right("asl"))(
  "the ASL at $where compiles, to the SQF and the log lines that it shows",
  ({ text, shownSqf }) => {
    const globals = /^func test_/m.test(text) ? TEST_FUNCTION_NAMES : [];
    expect(
      compile(text, { functions: /^@/m.test(text), globals }).diagnostics.map(({ message }) => message),
    ).toEqual([]);
    if (shownSqf !== undefined) expect(sqf(text)).toBe(shownSqf.trimEnd());
    const shownLog = [...text.matchAll(/\/\/ logs: (.*)/g)].flatMap((match) => match[1].split(" then "));
    if (shownLog.length === 0) return;
    expect(logged(text)).toEqual(shownLog);
    expect(logged(text, { pretty: true })).toEqual(shownLog);
  },
);

test.each(blocks.filter((block) => block.language === "asl" && block.isWrong))(
  "the ASL at $where is refused",
  ({ text }) => {
    expect(problems(text)).not.toEqual([]);
  },
);

test.each(right("sqf"))("the SQF at $where parses", ({ text }) => {
  const { output, lacksHeader } = preprocess(sourceFile("page.sqf", text));
  expect(parseSqf(output, shippedCommands, lacksHeader).diagnostics).toEqual([]);
});

test.each(PAGES)("%s links only to files that exist", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
