// Writes the pages of `docs` that are made from the sources. With `--check`, fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { loadTypeScript } from "./load-typescript.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** Each page, with the function that gives its Markdown. */
const PAGES = {
  "docs/diagnostics.md": () => diagnosticsPage(loadTypeScript("src/cli/manual.ts").MANUAL),
  "docs/interpreter-commands.md": () =>
    commandsPage(loadTypeScript("src/sqf/run/library/supported.ts").supportedCommands()),
};

function diagnosticsPage(sections) {
  const row = ({ code, severity, summary }) =>
    `| [\`${code}\`](#${code}) | ${severity} | ${summary.replaceAll("|", "\\|")} |`;
  const block = (info, code) => `\`\`\`${info}\n${code.trimEnd()}\n\`\`\``;
  const entry = ({ code, severity, summary, explanation, example }) => [
    `### ${code}`,
    `**${severity}**: ${summary.replace(/\.$/, "")}.`,
    explanation,
    ...(example
      ? [
          "Wrong:",
          block(`${example.language} wrong`, example.wrong),
          "Right:",
          block(example.language, example.right),
        ]
      : []),
  ];
  return [
    "# Diagnostics",
    "<!-- Written by `npm run docs`. Edit the rule or its manual entry, not this page. -->",
    "Every code that `asl` reports; `asl explain CODE` prints the same entry. [Checking](checking.md) says what " +
      "the severities mean and how to change or silence one.",
    ...sections.flatMap(({ title, entries }) => {
      const sorted = entries.toSorted((a, b) => (a.code < b.code ? -1 : 1));
      const table = ["| Code | Severity | Meaning |", "| --- | --- | --- |", ...sorted.map(row)].join("\n");
      return [`## ${title}`, table, ...sorted.flatMap(entry)];
    }),
  ].join("\n\n");
}

function commandsPage({ topics, lackingForms }) {
  const list = (names) => names.map((name) => `\`${name}\``).join(", ");
  const count = new Set(topics.flatMap(({ names }) => names)).size;
  return [
    "# Commands that run without the game",
    "<!-- Written by `npm run docs` from `src/sqf/run/library`. -->",
    `[\`asl run\`](running.md) and [\`asl test\`](testing.md) know these ${count} commands, and the functions ` +
      "`BIS_fnc_sortBy` and `BIS_fnc_holdActionAdd`. Any other needs the game: it stops the run unless a test [mocks](testing.md#mocks) it.",
    ...topics.flatMap(({ title, names }) => [`## ${title}`, list(names)]),
    "## Forms that need the game",
    `${list(lackingForms)}, and the distance or direction to an object.`,
  ].join("\n\n");
}

for (const [path, write] of Object.entries(PAGES)) {
  const text = await format(write(), { ...(await resolveConfig(path)), filepath: path });
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== text) {
    console.error(`${path} is out of date; run \`npm run docs\``);
    process.exitCode = 1;
  }
}
