/** The page that --html writes, in Chromium. UPDATE_VIEWS=1 writes the snapshot anew. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { EXTENSION, openBrowser } from "./window";

const FIXED_RUN = join(EXTENSION, "../engine/src/test/resources/fixed-run");

void test("the page of a run", async (context) => {
  const top = mkdtempSync(join(tmpdir(), "page-"));
  const folder = join(top, "shop");
  cpSync(join(EXTENSION, "test/paged"), folder, { recursive: true });
  const browser = await openBrowser();
  context.after(async () => {
    await browser.close();
    rmSync(top, { recursive: true });
  });
  const page = await browser.newPage({
    viewport: { width: 1000, height: 700 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const [requests, errors]: [Set<string>, Error[]] = [new Set(), []];
  page.on("request", (request) => requests.add(request.url())).on("pageerror", (error) => errors.push(error));
  const address = pathToFileURL(join(folder, "run.html")).href;

  const show = async (code: number, words: string[], cwd = folder) => {
    const run = spawnSync("boost-test", [`--html=${join(folder, "run.html")}`, ...words], { cwd, encoding: "utf8" });
    assert.equal(run.status, code, run.stdout + run.stderr);
    await page.goto("about:blank");
    await page.goto(address);
  };
  const textOf = (selector: string) => page.locator(selector).innerText();
  const textsOf = (selector: string) => page.locator(selector).allInnerTexts();
  const found = async (query: string) => {
    await page.locator("#search").fill(query);
    return textsOf("#tree > .case > summary .name");
  };
  const isInView = async (selector: string) => {
    const box = await page.locator(selector).boundingBox();
    return box !== null && box.y >= 0 && box.y < 700;
  };
  const screenshot = (name: string) =>
    page.screenshot({ path: join(EXTENSION, `target/screenshots/${name}.png`), fullPage: true });

  await show(1, ["--retries=2", "-j2", "Cart", "Stock"]);

  await context.test("names the project and its build, and has the failure first, with all as text", async () => {
    assert.equal(await page.title(), "Failed: shop");
    assert.match(await textOf("header"), /Build\s+target\/cmake\/Debug \(Debug\)/);
    assert.deepEqual(await textsOf(".count"), ["1 failed", "1 flaky", "253 passed"]);
    assert.equal(await page.locator("section:visible").first().getAttribute("id"), "failures");
    assert.match(await textOf("#failures .here"), /BOOST_TEST\(receipt == /);
    assert.match(await textOf("#failures .actual"), /tax 0\.38/);
    assert.ok((await textOf("#failures")).includes("</script><img src=receipt.png>"));
    assert.equal(await page.locator("img").count(), 0);
    await screenshot("page");
  });

  await context.test("copies the command that runs a failure again", async () => {
    await page.locator("#failures button").click();
    await page.getByText("Copied").waitFor();
    assert.equal(await page.evaluate("navigator.clipboard.readText()"), "boost-test Cart/prints");
  });

  await context.test("has the failed attempt of a flake among the slowest and on the jobs' own scale", async () => {
    assert.match(await textOf("#slowest"), /Stock\/connects the longest of 2 runs/);
    assert.deepEqual(await textsOf(".lane:has(.track) .lane-name"), ["job 1", "job 2"]);
    assert.ok((await textsOf(".span.failure")).includes("Stock/connects"));
    assert.equal(await page.locator('.span.process[style*="left: 0%"]').first().isVisible(), true);
    assert.equal(await page.locator(".legend .swatch").count(), 4);
  });

  await context.test("gives an opened case an address that survives a reload", async () => {
    await page.locator("#flaky summary").click();
    assert.equal(page.url(), `${address}#case=shop_tests%23Stock/connects`);
    await page.reload();
    assert.match(await textOf("#chosen"), /the database did not answer.*boost-test Stock\/connects/s);
    assert.ok(await isInView("#chosen"));
    await page.getByText("Close").click();
    await page.locator("#chosen").waitFor({ state: "hidden" });
  });

  await context.test("jumps from a count to its cases, and is searched and unfolded with the keyboard", async () => {
    await page.locator(".count.passed").click();
    await page.getByText("253 of 254 cases").waitFor();
    assert.ok(await isInView("#cases"));
    await page.keyboard.press("/");
    await page.keyboard.press("End");
    await page.keyboard.type(" prices");
    assert.equal(await textOf("#found"), "250 of 254 cases");
    await page.locator("#tree button").press("Enter");
    assert.equal(await page.locator("#tree .verdict").count(), 200);
    await page.locator("#search").fill("flaky");
    await page.reload();
    assert.equal(await textOf("#found"), "1 of 254 cases");
  });

  await context.test("follows a dark theme, and fits a telephone", async () => {
    const colours = () => page.evaluate("getComputedStyle(document.body).color");
    const light = await colours();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 390, height: 700 });
    assert.notEqual(await colours(), light);
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 390);
    await screenshot("dark narrow page");
    await page.emulateMedia({ colorScheme: "light" });
    await page.setViewportSize({ width: 1000, height: 700 });
  });

  await context.test("draws every round of a stress run", async () => {
    await show(0, ["--stress=3", "Stock/reorders"]);
    assert.equal(await page.locator(".span.success").count(), 3);
  });

  await show(1, ["Troubles", "Stock/reorders"]);

  await context.test("folds the cases that fail alike, and times one that ends its process", async () => {
    assert.deepEqual(
      await textsOf("#failures .card > .case > summary .name"),
      ["rounds/_0", "chatters", "quits", "crashes"].map((name) => `Troubles/${name}`),
    );
    assert.equal(await textOf("#failures .alike"), "999 more cases like this");
    assert.match(await textOf("#slowest"), /Troubles\/quits/);
  });

  await context.test(
    "has the head and the tail of a long output, says what is cut, and opens at the tail",
    async () => {
      const output = "#failures .output .panel";
      assert.match(await textOf(output), /^line 0\n.*[\d,]+ letters cut from this page.*line 19999\n$/s);
      await page.waitForFunction(`document.querySelector("${output}").scrollTop > 100000`);
    },
  );

  await context.test("finds by verdict, place, label, message and wildcards", async () => {
    assert.deepEqual(await found("failed !rounds"), ["Troubles/chatters", "Troubles/quits", "Troubles/crashes"]);
    assert.deepEqual(await found("shop.cpp:43"), ["Troubles/chatters"]);
    assert.deepEqual(await found("@data*"), ["Stock/reorders"]);
    assert.equal((await found("@nightly reorders")).length, 1);
    assert.deepEqual(await found("SIGSEGV"), ["Troubles/crashes"]);
    assert.deepEqual(await found("rounds/*777"), ["Troubles/rounds/_777"]);
    assert.deepEqual(await found("troubles/q?its"), ["Troubles/quits"]);
    assert.deepEqual(await found("ounds/*777"), []);
    assert.deepEqual(await found("rounds/*77 ([\\*"), []);
  });

  await context.test("has a row for each machine of a merged run, and names the part that is missing", async () => {
    for (const part of [1, 2]) {
      const env = { ...process.env, HOSTNAME: `node${part}` };
      spawnSync("boost-test", [`--shard=${part}/3`, `--record=${part}.run`, "-j2", "Cart"], { cwd: folder, env });
    }
    await show(1, ["--merge=*.run"]);
    assert.deepEqual(await textsOf(".lane:has(.track) .lane-name"), ["1/3 node1", "2/3 node2"]);
    assert.match(await textOf("header"), /^Incomplete shop.*Debug.*Parts\s+1\/3 node1/s);
    assert.match(await textOf("#failures"), /Part 3\/3 is missing/);
    await screenshot("merged page");
  });

  await context.test("makes way for the reason when the next run cannot begin", async () => {
    await show(2, ["--jobs=many"]);
    assert.match(await textOf("body"), /^Not run\s+--jobs cannot be "many"/);
  });

  await context.test("shows the fixed run as the checked-in text", async () => {
    const fixed = join(top, "fixed");
    const journals = join(fixed, "target/boost-test/journals");
    for (const made of [journals, join(fixed, ".git"), join(fixed, "site")]) {
      mkdirSync(made, { recursive: true });
    }
    const journal = readFileSync(join(FIXED_RUN, "journal.jsonl"), "utf8").replaceAll("/shop/", `${fixed}/`);
    writeFileSync(join(journals, "1766000000000-7.jsonl"), journal);
    writeFileSync(join(fixed, "boost-test.toml"), 'binaries = ["cart"]');
    writeFileSync(join(fixed, "site/index.html"), "");
    cpSync(join(FIXED_RUN, "shop.cpp"), join(fixed, "shop.cpp"));
    utimesSync(join(fixed, "shop.cpp"), 0, 0);
    await show(3, ["--replay"], fixed);

    const shown = `${(await page.locator("body").ariaSnapshot()).replaceAll(fixed, "/shop")}\n`;
    if (process.env.UPDATE_VIEWS) {
      writeFileSync(join(FIXED_RUN, "page.txt"), shown);
    }
    assert.equal(shown, readFileSync(join(FIXED_RUN, "page.txt"), "utf8"));
    await screenshot("fixed page");
  });

  assert.deepEqual([[...requests], errors], [[address], []]);
});
