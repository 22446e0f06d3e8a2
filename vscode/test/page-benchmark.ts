/** Times a page of 10,000 cases beside one of 100. scripts/benchmark has written both. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { openBrowser } from "./window";

const ROUNDS = Number(process.env.ROUNDS ?? 5);

async function main(): Promise<void> {
  const browser = await openBrowser();
  const millisUntilReady = async (cases: number) => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(String(process.env.BENCHMARK_PROJECTS), `${cases}.html`)).href);
    const millis = Number(await page.evaluate('performance.getEntriesByName("ready")[0].startTime'));
    await page.close();
    return millis;
  };
  const [large, small]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    small.push(await millisUntilReady(100));
    large.push(await millisUntilReady(10_000));
  }
  await browser.close();
  const [ours = NaN, theirs = NaN] = [large, small].map((times) => times.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(
    `page_of_10000 ${ours.toFixed(0)} ms   page_of_100 ${theirs.toFixed(0)} ms   ratio ${(ours / theirs).toFixed(3)}`,
  );
}

void main();
