import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, ROOT } from "../../test/support/cli";

const NODE = join(ROOT, "e2e/.node/win-64/node.exe");

/** Wine shows the whole disk as drive Z. */
export const onDriveZ = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** A Windows of its own, with Node. */
export class Wine {
  home = mkdtempSync(join(tmpdir(), "asl-wine-"));
  driveC = join(this.home, "prefix/drive_c");
  started = [];
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    WINEPREFIX: join(this.home, "prefix"),
    WINEDEBUG: "-all",
    // Neither .NET nor a browser engine is wanted, and Wine would offer to download them.
    WINEDLLOVERRIDES: "mscoree,mshtml=;winemenubuilder.exe=",
    LC_ALL: "C.UTF-8",
  };

  boot() {
    mkdirSync(this.env.WINEPREFIX);
    // A server that stays saves each command a start of Windows.
    this.tool("wineserver", "--persistent=300");
    this.tool("wine", "wineboot", "--init");
    // Node refuses to run on Wine's default, which is Windows 7.
    this.tool("wine", "winecfg", "/v", "win10");
  }

  shutDown() {
    for (const child of this.started) child.kill("SIGKILL");
    for (const flag of ["--kill", "--wait"]) spawnSync("wineserver", [flag], { env: this.env });
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Starts Node. Under Wine it cannot use a pipe of Linux, so its streams are files. */
  node(cwd, args, input = "/dev/null") {
    const paths = ["out", "err"].map((name) => join(this.home, `${this.started.length}.${name}`));
    const stdio = [openSync(input, "r"), ...paths.map((path) => openSync(path, "w"))];
    const child = spawn("wine", [NODE, ...args], { cwd, env: this.env, stdio });
    stdio.forEach((descriptor) => closeSync(descriptor));
    this.started.push(child);
    const exited = once(child, "exit");
    const output = () => ({ stdout: readFileSync(paths[0], "utf8"), stderr: readFileSync(paths[1], "utf8") });
    return {
      output,
      result: async () => ({ status: (await exited)[0], ...output() }),
      stop: () => (child.kill("SIGKILL"), exited),
    };
  }

  asl(cwd, args, input) {
    return this.node(cwd, [onDriveZ(CLI), ...args], input);
  }

  tool(name, ...args) {
    const { error, status } = spawnSync(name, args, { env: this.env, stdio: "ignore" });
    if (error) throw new Error(`cannot start ${name}; this suite needs Linux with Wine (${error.message})`);
    if (status !== 0) throw new Error(`${name} ${args.join(" ")} ended with status ${status}`);
  }
}
