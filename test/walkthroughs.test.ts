import { asl, read, ROOT, tempProject, writeFiles } from "./support/cli";

const PAGES = {
  "docs/tutorial.md": { "mission.sqm": "version=54;\n" },
  "docs/mods.md": {
    ".hemtt/project.toml": "",
    "addons/medic/$PBOPREFIX$": "z\\aid\\addons\\medic",
    "addons/medic/config.cpp": "class CfgPatches {};\n",
  },
};

/** Each part of a page that has commands starts in a folder of its own. */
const parts = Object.entries(PAGES).flatMap(([page, files]) =>
  read(ROOT, page)
    .split(/^## /m)
    .filter((text) => text.includes("```sh"))
    .map((text) => ({ page, title: text.split("\n")[0], text, files })),
);

function run(folder, line) {
  const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"|"$/g, ""));
  expect(program).toBe("asl");
  const { status, stdout, stderr } = asl(folder, args);
  return { failed: status !== 0, printed: stdout + stderr };
}

test.each(parts)("$page, $title: each step gives what the page shows", ({ text, files }) => {
  const folder = tempProject(files);
  const blocks = [...text.matchAll(/^```(\w+)(?: (file|shows)=(\S+))?\n([^]*?)^```$/gm)];
  blocks.forEach(([, language, role, file, body], index) => {
    if (role === "file") writeFiles(folder, { [file]: body });
    if (role === "shows") expect(read(folder, file)).toBe(body);
    if (language !== "sh") return;
    const results = body
      .trimEnd()
      .split("\n")
      .map((line) => run(folder, line));
    const shown = blocks[index + 1].at(-1);
    for (const line of shown.trimEnd().split("\n"))
      expect(results.map(({ printed }) => printed).join("")).toContain(line);
    expect(results.some(({ failed }) => failed)).toBe(shown.includes("error["));
  });
});
