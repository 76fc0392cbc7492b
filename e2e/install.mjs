// Installs what a suite needs: `node e2e/install.mjs windows|vscode|browser`.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { installTools } from "../scripts/install-tools.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

/** Installs conda-forge's build of Node for `platform`, and gives its folder. */
function installNode(platform, version) {
  const folder = resolve(".node", platform);
  const done = join(folder, `.installed-${version}`);
  if (existsSync(done)) return folder;
  rmSync(folder, { recursive: true, force: true });
  const source = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
  try {
    execFileSync(
      "micromamba",
      ["create", "--yes", "--quiet", "--prefix", folder, ...source, `nodejs=${version}`],
      {
        stdio: "inherit",
      },
    );
  } catch (error) {
    const cause = error.code === "ENOENT" ? "this suite needs micromamba on the PATH" : error.message;
    console.error(`cannot install Node ${version} for ${platform}: ${cause}`);
    process.exit(1);
  }
  writeFileSync(done, "");
  return folder;
}

/** code-server's own installer would compile a terminal, a database and more that the suite never uses. */
function installWorkbench(node) {
  const workbench = "vscode/node_modules/code-server/lib/vscode";
  const done = join(workbench, "node_modules/.built");
  if (existsSync(done)) return;
  const env = {
    ...process.env,
    PATH: join(node, "bin") + delimiter + process.env.PATH,
    npm_config_nodedir: node,
    // This build of Node keeps the headers of libuv outside its own.
    CPATH: join(node, "include"),
  };
  const npm = (args) => execSync(`npm ${args}`, { stdio: "inherit", cwd: workbench, env });
  npm("install --omit=dev --ignore-scripts --no-audit --no-fund");
  npm("rebuild @vscode/spdlog @vscode/native-watchdog");
  writeFileSync(done, "");
}

const SUITES = {
  browser() {
    installTools(".");
  },
  windows() {
    installNode("win-64", "20.20.0");
  },
  vscode() {
    installTools(".");
    // Without the flag, npm refuses a package for a newer Node.
    installTools("vscode", "--force");
    installWorkbench(installNode("linux-64", "24.16.0"));
  },
};

SUITES[process.argv[2]]();
