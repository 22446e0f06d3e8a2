/** Times the window beside the command. scripts/benchmark has made the projects. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import { Window } from "./window";

const PROJECTS = String(process.env.BENCHMARK_PROJECTS);
const ROUNDS = Number(process.env.ROUNDS ?? 5);

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Playwright's own waiting looks too seldom for a measurement. */
async function appearing(row: Locator): Promise<void> {
  while ((await row.count()) === 0) {
    await row.page().evaluate(() => new Promise((resolve) => setTimeout(resolve, 10)));
  }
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
    await compare("gutter_click", small, ["takes_a_free_slot"], async () => {
      await window.perform("Test: Clear All Results");
      await window.row("takes_a_free_slot (Not yet run)").waitFor();
      const icon = await window.gutterOf("takes_a_free_slot");
      await window.page.mouse.move(...icon);
      await window.page.waitForTimeout(2000);
      const time = await seconds(() =>
        Promise.all([window.page.mouse.click(...icon), appearing(window.row("takes_a_free_slot (Passed)"))]),
      );
      await window.page.waitForTimeout(2000);
      return time;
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
      await refresh.hover();
      await window.page.waitForTimeout(2000);
      const time = await seconds(() => Promise.all([refresh.click({ force: true }), appearing(window.row("S1 "))]));
      await window.page.waitForTimeout(2000);
      return time;
    });
  });
}

void main();
