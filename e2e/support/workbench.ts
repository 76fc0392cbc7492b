import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { name, version } from "../../package.json";
import { ROOT, writeFiles } from "../../test/support/cli";
import { launchChromium } from "./chromium";
import { eventually, PATIENCE } from "./wait";

const NODE = join(ROOT, "e2e/.node/linux-64/bin/node");
const CODE_SERVER = join(ROOT, "e2e/vscode/node_modules/code-server/out/node/entry.js");
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.editor.enablePreview": false,
  "workbench.tips.enabled": false,
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  // What is offered must come from the extension, and only when asked for.
  "editor.wordBasedSuggestions": "off",
  "editor.quickSuggestions": { other: "off" },
};
/** For one try of a step that is tried again. */
const MOMENT = { timeout: 10_000 };

/** VS Code in a browser, with the packed extension installed. */
export class Workbench {
  home = mkdtempSync(join(tmpdir(), "asl-vscode-"));

  async start(folder) {
    writeFiles(this.home, { "data/User/settings.json": JSON.stringify(SETTINGS) });
    const env = { PATH: process.env.PATH, HOME: this.home, EXTENSIONS_GALLERY: "{}" };
    const common = [CODE_SERVER, "--user-data-dir", join(this.home, "data")];
    execFileSync(NODE, [...common, "--install-extension", join(ROOT, `${name}-${version}.vsix`)], { env });
    const without = ["telemetry", "update-check", "workspace-trust", "getting-started-override", "proxy"];
    const flags = ["--bind-addr=127.0.0.1:0", "--auth=none", ...without.map((each) => `--disable-${each}`)];
    // In a group of its own, so that the extension host and the language server end with it.
    this.server = spawn(NODE, [...common, ...flags], { env, detached: true });
    let log = "";
    for (const stream of [this.server.stdout, this.server.stderr]) stream.on("data", (data) => (log += data));
    await eventually(() => expect(log).toMatch(/listening on http:\S+\s/));
    this.browser = await launchChromium();
    this.page = await this.browser.newPage({ viewport: { width: 1400, height: 900 } });
    this.page.setDefaultTimeout(PATIENCE);
    await this.page.goto(`${/listening on (http:\S+)/.exec(log)[1]}?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  async stop() {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Types into the quick input, and takes the row with that label. A list that is still loading may lack it. */
  pick(typed, label) {
    const { page } = this;
    return eventually(async () => {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(typed, MOMENT);
      await page
        .locator(".quick-input-list .label-name")
        .getByText(label, { exact: true })
        .first()
        .click(MOMENT);
    });
  }

  command(title) {
    return this.pick(`>${title}`, title);
  }

  /** Opens a file of the top folder, with the cursor at a line and column. */
  async open(file, line = 1, column = 1) {
    await this.pick(`${file}:${line}:${column}`, file);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor();
  }

  /** The lines that an editor shows. */
  async text(file) {
    const lines = await this.page
      .locator(`.editor-instance .monaco-editor[data-uri*="/${file}"] .view-line`)
      .evaluateAll((all) => all.map((line) => [parseInt(line.style.top), line.textContent]));
    return lines
      .sort(([a], [b]) => a - b)
      .map(([, text]) => text.replaceAll("\u00a0", " "))
      .join("\n");
  }

  /** The rows of the Problems panel, which must be open. */
  async problems() {
    return (await this.page.locator(".markers-panel .monaco-list-row").allTextContents()).join("\n");
  }

  /** Presses a key until what it opens is there, since the server may not have answered yet. */
  pressUntil(key, locator) {
    return eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press(key);
      await locator.waitFor(MOMENT);
    });
  }
}
