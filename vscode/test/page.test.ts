/** The page that --html writes, in Chromium. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { EXTENSION, openBrowser } from "./window";

void test("the page of a run", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "shop-"));
  cpSync(join(EXTENSION, "test/paged"), folder, { recursive: true });
  const run = spawnSync("boost-test", ["--html=run.html", "--retries=2", "-j2"], { cwd: folder, encoding: "utf8" });
  assert.equal(run.status, 1, run.stdout + run.stderr);
  const browser = await openBrowser();
  context.after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  const [requests, errors]: [string[], Error[]] = [[], []];
  page.on("request", (request) => requests.push(request.url())).on("pageerror", (error) => errors.push(error));
  const address = pathToFileURL(join(folder, "run.html")).href;
  await page.goto(address);
  const textOf = (selector: string) => page.locator(selector).innerText();
  const screenshot = (name: string) =>
    page.screenshot({ path: join(EXTENSION, `target/screenshots/${name}.png`), fullPage: true });

  await context.test("has the failure first, with its source, its difference and its output as text", async () => {
    assert.match(await textOf("h1"), /253 passed \(1 flaky\), 1 failed/);
    assert.equal(await page.locator("section").first().getAttribute("id"), "failures");
    assert.match(await textOf("#failures .here"), /BOOST_TEST\(receipt == /);
    assert.match(await textOf("#failures .actual"), /tax 0\.38/);
    assert.ok((await textOf("#failures")).includes("</script><img src=receipt.png>"));
    assert.equal(await page.locator("img").count(), 0);
  });

  await context.test("has the flake rates, the slowest cases and a lane for each job", async () => {
    assert.match(await textOf("#flaky"), /Stock\/connects.*failed in 1 of 2 runs/s);
    assert.match(await textOf("#slowest"), /Stock\/recounts/);
    assert.deepEqual(await page.locator(".lane-name").allInnerTexts(), ["build", "job 1", "job 2"]);
    await screenshot("page");
  });

  await context.test("is searched and unfolded with the keyboard", async () => {
    await page.keyboard.press("/");
    await page.keyboard.type("prices passed");
    assert.equal(await textOf("#found"), "250 of 254 cases");
    await page.locator("#tree button").press("Enter");
    assert.equal(await page.locator("#tree .verdict").count(), 200);
    await page.locator("#search").fill("failed");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.locator("#tree .here").waitFor();
  });

  await context.test("follows a dark theme", async () => {
    const colours = () => page.evaluate("getComputedStyle(document.body).color");
    const light = await colours();
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await colours(), light);
    await screenshot("dark page");
  });

  assert.deepEqual([requests, errors], [[address], []]);

  await context.test("has a row for each machine of a merged run, and names the part that is missing", async () => {
    for (const part of [1, 2]) {
      const env = { ...process.env, HOSTNAME: `node${part}` };
      spawnSync("boost-test", [`--shard=${part}/3`, `--record=${part}.run`, "-j2"], { cwd: folder, env });
    }
    spawnSync("boost-test", ["--merge=*.run", "--html=run.html"], { cwd: folder });
    await page.reload();
    assert.deepEqual(await page.locator(".lane-name").allInnerTexts(), ["1/3 node1", "2/3 node2"]);
    assert.match(await textOf("#failures"), /Part 3\/3 is missing/);
    assert.deepEqual(errors, []);
    await screenshot("merged page");
  });
});
