import { isAbsolute, resolve } from "node:path";
import { pathBelow } from "../../project/files/paths";
import { realPathOf } from "../../project/files/read";

/** The repository's root on a GitHub runner, and otherwise the working folder. */
export function workspace(): string {
  return resolve(process.env.GITHUB_WORKSPACE || ".");
}

/** With forward slashes. Nothing for a file outside the workspace, or for a name such as `<stdin>`. */
export function pathInWorkspace(path: string): string | undefined {
  if (!isAbsolute(path)) return undefined;
  const root = workspace();
  // The working folder is known with its links followed, and the variable may name it through one.
  return pathBelow(root, path) ?? pathBelow(realPathOf(root) ?? root, path);
}
