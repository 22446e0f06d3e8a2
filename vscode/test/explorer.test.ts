import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { EXTENSION, programAt, until, Window } from "./window";

const VERSION = (JSON.parse(execFileSync("boost-test", ["--version", "--json"]).toString()) as { version: string })
  .version;

/** A copy of test/project, in a folder whose name no shell would leave alone. */
class Shop {
  readonly folder: string;

  constructor(
    readonly parent: string,
    name: string,
  ) {
    this.folder = join(parent, name);
    cpSync(join(EXTENSION, "test/project"), this.folder, { recursive: true });
  }

  has(file: string): boolean {
    return existsSync(join(this.folder, file));
  }

  take(file: string): string[] {
    const lines = readFileSync(join(this.folder, file), "utf8").trim().split("\n");
    rmSync(join(this.folder, file));
    return lines;
  }

  edit(old: string, replacement: string): void {
    const file = join(this.folder, "shop.cpp");
    const text = readFileSync(file, "utf8");
    assert.ok(text.includes(old));
    writeFileSync(file, text.replace(old, replacement));
  }
}

async function withWindow(
  context: TestContext,
  opening: (shop: Shop) => Promise<Window>,
  steps: (window: Window, shop: Shop) => Promise<void>,
): Promise<void> {
  const shop = new Shop(mkdtempSync(join(tmpdir(), "boost-test-")), "my shop");
  const window = await opening(shop);
  try {
    await steps(window, shop);
  } finally {
    await window.screenshot(`end of ${context.name}`);
    await window.close();
    rmSync(shop.parent, { recursive: true, force: true, maxRetries: 10 });
  }
}

/** Offers the system's adapter under the type that LLVM's own extension has. */
function addDebugger(extensions: string): void {
  const contributes = {
    breakpoints: [{ language: "cpp" }],
    debuggers: [{ type: "lldb-dap", label: "LLDB", program: process.env.DEBUG_ADAPTER }],
  };
  mkdirSync(join(extensions, "test.lldb-1.0.0"), { recursive: true });
  writeFileSync(
    join(extensions, "test.lldb-1.0.0/package.json"),
    JSON.stringify({ name: "lldb", publisher: "test", version: "1.0.0", engines: { vscode: "*" }, contributes }),
  );
}

void test("one folder", (context) =>
  withWindow(
    context,
    (shop) => Window.open(shop.folder, {}, addDebugger),
    async (window, shop) => {
      const { page } = window;
      const idle = () => page.locator('a[aria-label^="Cancel Test Run"]').first().waitFor({ state: "hidden" });
      const step = (name: string, body: () => Promise<void>) =>
        context.test(name, () => body().finally(() => window.screenshot(name)));

      await step("shows the tree and the gutter icons, and runs nothing", async () => {
        await window.showTests();
        for (const label of ["shop_tests", "Prices", "Stock"]) {
          await window.expand(label);
        }
        await window.row("waits (disabled)").waitFor();
        await window.openAt("rounds_up", 12);
        await until("seven icons", async () => (await page.locator(".testing-run-glyph").count()) === 7);
        assert.ok(!shop.has("ran"));
      });

      await step("a gutter click runs exactly one case, and its failure shows at its line", async () => {
        await page.mouse.click(...(await window.gutterOf("rounds_up")));
        await window.row("rounds_up (Failed)").waitFor();
        await idle();
        assert.deepEqual(shop.take("ran"), ["rounds_up"]);
        const badge = await page.locator(".test-error-content-widget", { hasText: "104 != 105" }).boundingBox();
        const [, line] = await window.gutterOf("cents == 105");
        assert.ok(badge && badge.y < line && line < badge.y + badge.height);
      });

      await step("a crash marks one case, and output stays text", async () => {
        await window.perform("Test: Run All Tests");
        for (const label of [
          "adds_tax (Passed)",
          "overflows (Errored)",
          "counts (Passed)",
          "waits (disabled) (Skipped)",
        ]) {
          await window.row(label).waitFor();
        }
        await idle();
        assert.deepEqual(shop.take("ran"), ["adds_tax", "rounds_up", "overflows", "counts"]);
        await window.row("rounds_up").click();
        await window.perform("Test: Peek Output");
        await page.locator(".test-output-peek .editor.original").getByText("105").first().waitFor();
        await page.locator(".test-output-peek .editor.modified").getByText("104").first().waitFor();
        await window.screenshot("failure");
        await page.keyboard.press("Escape");
        await window.perform("Test: Show Output");
        await window.perform("View: Toggle Maximized Panel");
        for (const text of [
          "the tax is $(zap) \\x1B[2J19",
          /FAILED\s+shop_tests\s+Prices\/rounds_up/,
          "2 passed, 1 failed, 1 in error, 1 skipped",
        ]) {
          await page.locator(".xterm-rows > div", { hasText: text }).first().waitFor();
        }
        await window.screenshot("verdicts");
        await window.perform("View: Toggle Maximized Panel");
        await window.perform("View: Toggle Panel Visibility");
      });

      await step("cancel ends the binary", async () => {
        shop.take("launch");
        await window.press("waits", "Run Test");
        await until(
          "the case to start",
          () => shop.has("launch") && readFileSync(join(shop.folder, "launch"), "utf8").endsWith("words"),
        );
        const [pid] = shop.take("launch");
        await window.perform("Test: Cancel Test Run");
        await until("the binary to end", () => !existsSync(`/proc/${String(pid)}`));
        await idle();
        assert.equal(await window.row("waits (disabled) (Passed)").count(), 0);
        shop.take("ran");
      });

      await step("the debugger stops in the case, with its arguments, directory and environment", async () => {
        await window.openAt("rounds_up", 14);
        await page.keyboard.press("F9");
        await window.perform("Test: Debug Test at Cursor");
        await page.locator(".debug-variables .monaco-list-row", { hasText: /cents\s*=\s*104/ }).waitFor();
        await window.screenshot("debugger");
        assert.deepEqual([shop.take("ran"), shop.take("launch").slice(1)], [["rounds_up"], ["EUR", "two words"]]);
        await window.perform("Debug: Stop");
        await window.showTests();
        await window.row("rounds_up (Failed)").waitFor();
      });

      await step("a build by another tool refreshes the tree, and results stay", async () => {
        shop.edit("(counts)", "(counts_again)");
        execFileSync("cmake", ["--build", join(shop.folder, "target/cmake/Debug")]);
        await window.row("counts_again").waitFor();
        await window.row("adds_tax (Passed)").waitFor();
      });

      await step("a compile error is in Problems, and no case has passed", async () => {
        shop.edit("100 + 19", "misspelt");
        await window.perform("Test: Run All Tests");
        await window.row("shop_tests (Errored)").waitFor();
        await idle();
        await window.perform("Problems: Focus on Problems View");
        await page
          .locator(".markers-panel .monaco-list-row", { hasText: /misspelt.*Ln 9/ })
          .first()
          .waitFor();
        assert.equal(await page.locator('.test-explorer .monaco-list-row[aria-label*="(Passed)"]').count(), 0);
      });

      await step("a continuous run follows each save", async () => {
        await window.press("Prices", "Turn on Continuous Run");
        shop.edit("misspelt", "100 + 19");
        await window.row("adds_tax (Passed)").waitFor();
        await page.locator(".markers-panel .monaco-list-row").first().waitFor({ state: "hidden" });
        shop.edit("1049", "1050");
        await window.row("rounds_up (Passed)").waitFor();
      });

      await step("a continuous run is green again once a compile error is mended", async () => {
        shop.edit("100 + 19", "misspelt");
        await window.row("Prices (Errored)").waitFor();
        shop.edit("misspelt", "101 + 18");
        await window.row("Prices (Passed)").waitFor();
        await window.press("Prices", "Turn off Continuous Run");
        await idle();
      });

      await step("the case that was just typed is the one that runs at the cursor", async () => {
        await window.openAt("rounds_up", 16);
        shop.take("ran");
        await page.keyboard.insertText("BOOST_AUTO_TEST_CASE(just_typed) { BOOST_TEST(1 == 2); }");
        await window.perform("Test: Run Test at Cursor");
        await window.row("just_typed (Failed)").waitFor();
        await idle();
        assert.deepEqual(shop.take("ran"), ["just_typed"]);
      });

      await step("coverage shows in the gutter", async () => {
        await window.press("adds_tax", "Run Test with Coverage");
        await page
          .locator(".monaco-list-row", { hasText: /shop\.cpp.*%/ })
          .first()
          .click();
        await page.locator(".coverage-deco-gutter.coverage-deco-hit").first().waitFor({ state: "attached" });
        await page.locator(".coverage-deco-gutter.coverage-deco-miss").first().waitFor({ state: "attached" });
      });
    },
  ));

void test("two folders and no debugger", (context) =>
  withWindow(
    context,
    (shop) => {
      new Shop(shop.parent, "other").edit("(Prices,", "(Wages,");
      const workspace = join(shop.parent, "both.code-workspace");
      writeFileSync(workspace, JSON.stringify({ folders: [{ path: "my shop" }, { path: "other" }] }));
      return Window.open(workspace);
    },
    async (window, shop) => {
      await window.showTests();
      await window.row("Boost.Test: my shop").waitFor();
      await window.press("Boost.Test: other", "Run Test");
      await window.row("Boost.Test: other (Errored)").waitFor();
      assert.ok(existsSync(join(shop.parent, "other/ran")) && !shop.has("ran"));
      await window.press("Boost.Test: other", "Debug Test");
      await window.page
        .locator(".notification-list-item-message", { hasText: "install one of these extensions" })
        .waitFor();
    },
  ));

void test("namesakes in two modules, and a flaky case", (context) =>
  withWindow(
    context,
    (shop) => {
      const plugin = `<groupId>dev.boostbridge</groupId><artifactId>boost-test-maven-plugin</artifactId>
        <version>${VERSION}</version><extensions>true</extensions>`;
      const writePom = (folder: string, name: string, rest: string) => {
        const coordinates = `<groupId>shop</groupId><artifactId>${name}</artifactId><version>1</version>`;
        writeFileSync(
          join(folder, "pom.xml"),
          `<project><modelVersion>4.0.0</modelVersion>${coordinates}${rest}</project>`,
        );
      };
      const [left, right] = [new Shop(shop.parent, "all/left"), new Shop(shop.parent, "all/right")];
      right.edit("2 + 1 == 3", '(!std::remove("mark") || !std::ofstream("mark"))');
      right.edit("*static_cast<volatile int*>(nullptr) = 1;", "");
      right.edit("1049", "1050");
      writePom(left.folder, "left", `<build><plugins><plugin>${plugin}</plugin></plugins></build>`);
      writePom(right.folder, "right", `<build><plugins><plugin>${plugin}</plugin></plugins></build>`);
      const modules = "<packaging>pom</packaging><modules><module>left</module><module>right</module></modules>";
      writePom(join(shop.parent, "all"), "all", modules);
      return Window.open(join(shop.parent, "all"), { "boostTest.options": ["--retries=1"] });
    },
    async (window, shop) => {
      await window.showTests();
      await window.press("shop_tests (right)", "Run Test");
      await window.row("shop_tests (right) (Passed)").waitFor();
      await window.expand("shop_tests (right)");
      await window.expand("Stock");
      await window.row("counts (flaky) (Passed)").waitFor();
      assert.ok(!existsSync(join(shop.parent, "all/left/ran")));
      await window.perform("Test: Run All Tests");
      await window.row("shop_tests (left) (Errored)").waitFor();
      await window.row("shop_tests (right) (Passed)").waitFor();
    },
  ));

void test("a missing command", (context) =>
  withWindow(
    context,
    (shop) => Window.open(shop.folder, { "boostTest.command": "no-such-command" }),
    async (window) => {
      const message = window.page.locator(".notification-list-item-message", {
        hasText: "no-such-command is not installed",
      });
      await message.waitFor();
      assert.match(await message.innerText(), /scripts\/install/);
    },
  ));

void test("an untrusted folder", (context) =>
  withWindow(
    context,
    (shop) => {
      const witness = join(shop.parent, "witness");
      writeFileSync(witness, `#!/bin/sh\ntouch started\nexec '${programAt("boost-test")}' "$@"\n`, { mode: 0o755 });
      return Window.open(shop.folder, {
        "boostTest.command": witness,
        "security.workspace.trust.enabled": true,
        "security.workspace.trust.startupPrompt": "never",
      });
    },
    async (window, shop) => {
      await window.page.locator(".statusbar").getByText("Restricted Mode").waitFor();
      await window.perform("Workspaces: Manage Workspace Trust");
      const trust = window.page.locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust/ }).first();
      await trust.waitFor();
      assert.ok(!shop.has("started"));
      await trust.click();
      await until("the command to start", () => shop.has("started"));
    },
  ));

void test("a glance shows a failure until the whole run has the verdict", (context) =>
  withWindow(
    context,
    (shop) => {
      const cases = `BOOST_AUTO_TEST_SUITE(Market)
        bool is_open = false;
        BOOST_AUTO_TEST_CASE(opens) {
          if (access("../hold", F_OK) != 0) sleep(11);
          while (access("../hold", F_OK) == 0) usleep(50000);
          is_open = true;
        }
        BOOST_AUTO_TEST_CASE(trades) { BOOST_TEST(is_open == true); }
        BOOST_AUTO_TEST_SUITE_END()`;
      shop.edit("BOOST_FIXTURE_TEST_SUITE(Stock", `${cases}\nBOOST_FIXTURE_TEST_SUITE(Stock`);
      return Window.open(shop.folder, {});
    },
    async (window, shop) => {
      await window.showTests();
      await window.expand("shop_tests");
      await window.expand("Market");
      await window.press("Market", "Turn on Continuous Run");
      await window.row("trades (Passed)").waitFor();

      writeFileSync(join(shop.parent, "hold"), "");
      shop.edit("is_open == true", "is_open");
      await window.row("trades (Failed)").waitFor();
      await window.row("opens (Running)").waitFor();
      rmSync(join(shop.parent, "hold"));
      await window.row("trades (Passed)").waitFor();
    },
  ));
