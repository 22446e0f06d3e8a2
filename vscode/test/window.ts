import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

export const EXTENSION = resolve(__dirname, "../..");
const PATIENCE_MILLIS = 120_000;
const QUIET_BROWSER = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function programAt(name: string): string {
  return execFileSync("sh", ["-c", 'command -v "$0"', name], { encoding: "utf8" }).trim();
}

export function openBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: programAt("chromium"), args: QUIET_BROWSER });
}

/** Waits for something that another process does. The limit only keeps a failure from hanging. */
export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const start = Date.now();
  while (!(await holds())) {
    if (Date.now() - start > PATIENCE_MILLIS) {
      throw new Error(`Still waiting for ${what}`);
    }
    await setTimeout(50);
  }
}

/** VS Code with the packaged extension: code-server on loopback, in Chromium. */
export class Window {
  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly server: ChildProcess,
    private readonly home: string,
  ) {}

  /** @param prepare may add extensions to the folder that it is given */
  static async open(workspace: string, settings: object = {}, prepare?: (extensions: string) => void): Promise<Window> {
    const home = mkdtempSync(join(tmpdir(), "boost-test-window-"));
    mkdirSync(join(home, "User"));
    writeFileSync(
      join(home, "User/settings.json"),
      JSON.stringify({
        "security.workspace.trust.enabled": false,
        "workbench.startupEditor": "none",
        "workbench.secondarySideBar.defaultVisibility": "hidden",
        "chat.disableAIFeatures": true,
        "git.enabled": false,
        "extensions.ignoreRecommendations": true,
        "editor.minimap.enabled": false,
        "terminal.integrated.gpuAcceleration": "off",
        "testing.automaticallyOpenTestResults": "neverOpen",
        ...settings,
      }),
    );
    cpSync(join(home, "User"), join(home, "Machine"), { recursive: true });
    // Without VSCODE_CLI it would take its PATH from a login shell.
    const env = {
      ...process.env,
      VSCODE_CLI: "1",
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
      EXTENSIONS_GALLERY: "{}",
    };
    const folders = ["--user-data-dir", home, "--extensions-dir", join(home, "extensions")];
    prepare?.(join(home, "extensions"));
    execFileSync("code-server", [...folders, "--install-extension", join(EXTENSION, "target/boost-test.vsix")], {
      env,
    });

    const switches = [
      "--bind-addr",
      "127.0.0.1:0",
      "--auth",
      "none",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-proxy",
    ];
    const server = spawn("code-server", [...folders, ...switches], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    let address: string | undefined;
    createInterface({ input: server.stdout }).on(
      "line",
      (line) => (address ??= /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0]),
    );
    await until("code-server", () => address !== undefined);

    const browser = await openBrowser();
    const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    await page.goto(
      `${String(address)}/?${workspace.endsWith(".code-workspace") ? "workspace" : "folder"}=${encodeURIComponent(workspace)}`,
    );
    return new Window(page, browser, server, home);
  }

  async showTests(): Promise<void> {
    await this.page.locator('.activitybar a[aria-label^="Testing"]').click();
  }

  /** The row of the Test Explorer whose label starts so, as in "Booking (Passed)". */
  row(label: string): Locator {
    return this.page.locator(`.test-explorer .monaco-list-row[aria-label^=${JSON.stringify(label)}]`);
  }

  async expand(label: string): Promise<void> {
    await this.row(label).waitFor();
    if ((await this.row(label).getAttribute("aria-expanded")) === "false") {
      await this.row(label).locator(".monaco-tl-twistie").click();
    }
  }

  async press(label: string, button: string): Promise<void> {
    await this.row(label).hover();
    await this.row(label).locator(`a[aria-label^="${button}"]`).first().click();
  }

  async perform(command: string): Promise<void> {
    await this.pick("F1", command, command);
  }

  /** Opens a case's file from its row, and puts the cursor on a line. */
  async openAt(label: string, line: number): Promise<void> {
    await this.row(label).click();
    await this.page.locator(".view-line", { hasText: label }).first().waitFor();
    await this.pick("Control+G", String(line), String(line));
    await this.page.locator(".statusbar").getByText(`Ln ${line},`).waitFor();
  }

  private async pick(key: string, text: string, entry: string): Promise<void> {
    await this.page.keyboard.press(key);
    await this.page.locator(".quick-input-box input").pressSequentially(text);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: entry }).first().click();
  }

  /** The middle of the gutter icon beside the line with this text. */
  async gutterOf(text: string): Promise<[number, number]> {
    const icon = this.page.locator(".testing-run-glyph").first();
    await icon.waitFor();
    const [column, line] = [
      await icon.boundingBox(),
      await this.page.locator(".view-line", { hasText: text }).first().boundingBox(),
    ];
    if (!column || !line) {
      throw new Error(`${text} is not in sight`);
    }
    return [column.x + column.width / 2, line.y + line.height / 2];
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(EXTENSION, `target/screenshots/${name}.png`) });
  }

  async close(): Promise<void> {
    await this.browser.close();
    const exit = once(this.server, "exit");
    // The server leads a process group of its own.
    process.kill(-Number(this.server.pid));
    await exit;
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}
