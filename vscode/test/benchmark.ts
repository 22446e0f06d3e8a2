/** Times the window beside the command. scripts/benchmark has made the projects. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";

import { Window } from "./window";

const PROJECTS = String(process.env.BENCHMARK_PROJECTS);
const SETTLING_MILLIS = 2000;
const PASSED = ".testing-run-glyph.codicon-testing-passed-icon";
const ROUNDS = Number(process.env.ROUNDS ?? 5);

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Timed inside the page: asking it from outside would be late, and would take a core from it. */
async function secondsFromClick(window: Window, click: () => Promise<void>, selector: string): Promise<number> {
  await window.page.evaluate(`void (globalThis.measured = new Promise((resolve) => {
    let start;
    document.addEventListener("pointerdown", () => (start = performance.now()), { capture: true, once: true });
    new MutationObserver((_, observer) => {
      if (start && document.querySelector(${JSON.stringify(selector)})) {
        observer.disconnect();
        resolve((performance.now() - start) / 1000);
      }
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  }))`);
  await window.page.waitForTimeout(SETTLING_MILLIS);
  await click();
  const time = Number(await window.page.evaluate("globalThis.measured"));
  await window.page.waitForTimeout(SETTLING_MILLIS);
  return time;
}

async function compare(name: string, folder: string, words: string[], round: () => Promise<number>): Promise<void> {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let count = 0; count < ROUNDS; count++) {
    theirs.push(
      await seconds(() => execFileSync("boost-test", [...words, "--json"], { cwd: folder, stdio: "ignore" })),
    );
    ours.push(await round());
  }
  const [window = NaN, command = NaN] = [ours, theirs].map((times) => times.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(
    `${name.padEnd(24)} ${window.toFixed(2).padStart(7)} s   the command    ${command.toFixed(2).padStart(7)} s   ratio ${(window / command).toFixed(3)}`,
  );
}

async function inWindow(folder: string, steps: (window: Window) => Promise<void>): Promise<void> {
  const window = await Window.open(folder);
  try {
    await window.showTests();
    await steps(window);
  } finally {
    await window.close();
  }
}

async function main(): Promise<void> {
  const small = join(PROJECTS, "quick_start");
  await inWindow(small, async (window) => {
    await window.expand("calendar_tests");
    await window.expand("Booking");
    await window.openAt("takes_a_free_slot", 16);

    // Results can be cleared only once there are some.
    await window.press("takes_a_free_slot", "Run Test");
    await window.row("takes_a_free_slot (Passed)").waitFor();
    await compare("gutter_click", small, ["takes_a_free_slot"], async () => {
      await window.perform("Test: Clear All Results");
      await window.page.locator(PASSED).first().waitFor({ state: "detached" });
      const icon = await window.gutterOf("takes_a_free_slot");
      return secondsFromClick(window, () => window.page.mouse.click(...icon), PASSED);
    });
  });

  // The number of cases comes from a file, so that each round can start from a tree of one.
  const large = join(PROJECTS, "editor");
  const resize = (cases: number) => execFileSync("sh", ["-c", `echo ${cases} >cases`], { cwd: large });
  resize(10_000);
  await inWindow(large, async (window) => {
    const refresh = window.page.locator('a[aria-label^="Refresh Tests"]').first();
    await window.expand("cases");
    await compare("tree_of_10000", large, ["list"], async () => {
      resize(1);
      await refresh.click();
      await window.row("S1 ").waitFor({ state: "hidden" });
      resize(10_000);
      return secondsFromClick(window, () => refresh.click(), '.test-explorer .monaco-list-row[aria-label^="S1 "]');
    });
  });
}

void main();
