import { join, resolve } from "node:path";
import { adviceForDescription, writeSkeleton } from "../../project/init/skeleton";
import { displayPath } from "../../project/files/paths";
import { printSummary } from "../output";

export function init(given = "."): number {
  const folder = resolve(given);
  const files = writeSkeleton(folder);
  const print = (line: string): void => printSummary(line, "text");
  for (const { name, created } of files) {
    const path = displayPath(join(folder, name));
    print(created ? `created ${path}` : `kept ${path}, which exists already`);
  }
  if (!files.some(({ name, created }) => name === "asl.json" && created)) return 0;
  print("");
  for (const line of adviceForDescription(folder)) print(line);
  const where = folder === process.cwd() ? "" : `, in ${displayPath(folder)}`;
  print(`Next${where}: \`asl\` builds, \`asl -w\` builds on every save, and \`asl test\` runs the test.`);
  return 0;
}
