import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseConfig } from "../../config/syntax/parser";
import { classNamed } from "../../config/syntax/tree";
import { preprocess } from "../../preprocess/preprocess";
import { errorCode, fileFault } from "../files/fault";
import { createIncludeReader } from "../includes/reader";
import { Listings } from "../includes/listings";
import { isFile, readSource } from "../files/read";
import { SETTINGS_NAME } from "../settings/settings";

const FUNCTIONS_INCLUDE = '#include "compiled\\CfgFunctions.hpp"';
const INCLUDES_FUNCTIONS = /^[ \t]*#[ \t]*include\b.*compiled[\\/]CfgFunctions\.hpp/im;

const SKELETON: Readonly<Record<string, string>> = {
  [SETTINGS_NAME]: `{
  "input": "src",
  "output": "compiled",
  "recursive": true,
  "functions": true
}
`,
  "description.ext": `onLoadName = "My mission";

// Registers the functions of src. Each build writes this file.
${FUNCTIONS_INCLUDE}
`,
  "initPlayerLocal.sqf": `// The game runs this on each player's machine as they join.
hint ([name player] call MY_fnc_greeting);
`,
  "src/greeting.asl": `// A function named TAG_fnc_name can be called from anywhere in the mission. Choose a tag of your own for MY.
// The game runs nothing outside functions by itself: write @postInit above one to have it called at the start.
func MY_fnc_greeting(_name: String): String {
    return $"Welcome, {_name}!";
}
`,
  "src/greeting.test.asl": `// \`asl test\` runs each function whose name starts with test_. A build leaves this file out.
func test_greetingNamesThePlayer() {
    assertEqual(MY_fnc_greeting("Miller"), "Welcome, Miller!");
}
`,
};

/** Writes those files of a new mission that `folder` lacks, and tells of each whether it was created. */
export function writeSkeleton(folder: string): { name: string; created: boolean }[] {
  const listings = new Listings();
  return Object.entries(SKELETON).map(([name, text]) => {
    // To the game, `Description.ext` is the same file.
    const exists = listings.follow(folder, name.split("/")) !== undefined;
    return { name, created: !exists && create(join(folder, name), text) };
  });
}

/** What a `description.ext` that was there already still needs, as lines for the user. */
export function adviceForDescription(folder: string): string[] {
  const path = new Listings().follow(folder, ["description.ext"]);
  if (path === undefined || !isFile(path)) return [];
  const { file } = readSource(path);
  const { output, includes, lacksHeader } = preprocess(file, {
    readInclude: createIncludeReader({ roots: [] }),
  });
  if ([file, ...includes].some(({ text }) => INCLUDES_FUNCTIONS.test(text))) return [];
  if (classNamed(parseConfig(output, { lacksHeader }).root, "cfgfunctions")?.entries === undefined)
    return [`Add this line to description.ext: ${FUNCTIONS_INCLUDE}`];
  return [
    "description.ext has a class CfgFunctions, and the game refuses a second. Add these lines inside it:",
    "    #define ASL_TAGS_ONLY",
    `    ${FUNCTIONS_INCLUDE}`,
  ];
}

function create(path: string, text: string): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw fileFault("create", dirname(path), error);
  }
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw fileFault("write", path, error);
  }
}
