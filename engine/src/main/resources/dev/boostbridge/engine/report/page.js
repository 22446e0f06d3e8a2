// Draws the run that stands in the page as JSON. Text goes in only as text nodes, and lists grow only on demand.
"use strict";

const PAGE = 100;
const OPEN_FAILURES = 20;
const SLOWEST = 10;
const NARROWEST_SHARE = 1 / 400;

const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId("run").textContent);
const hasNamesakes = new Set(run.binaries.map((binary) => binary.name)).size < run.binaries.length;
for (const binary of run.binaries) {
  binary.label = hasNamesakes ? `${binary.module}/${binary.name}` : binary.name;
  binary.cases = binary.cases.map(([levels, verdict, micros, end, details]) => ({
    binary,
    levels,
    verdict,
    micros,
    end,
    details,
  }));
}
const cases = run.binaries.flatMap((binary) => binary.cases);
const hasFailed = (one) => one.verdict === "failed" || one.verdict === "error";
const nameOf = (one) => `${one.binary.label}#${one.levels.join("/")}`;

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

function spell(millis) {
  return millis < 1 ? "<1 ms" : millis < 1000 ? `${Math.round(millis)} ms` : `${(millis / 1000).toFixed(1)} s`;
}

/** Its content is made when it is first opened. */
function foldable(heading, fill, isOpen) {
  const details = make("details", "", make("summary", "", ...heading));
  const fillOnce = () => details.open && details.childElementCount === 1 && fill(details);
  details.addEventListener("toggle", fillOnce);
  details.open = isOpen;
  fillOnce();
  return details;
}

function appendPaged(parent, items, draw, from = 0) {
  parent.append(...items.slice(from, from + PAGE).map((item, index) => draw(item, from + index)));
  if (from + PAGE < items.length) {
    const more = make("button", "", `Show more (${items.length - from - PAGE} left)`);
    more.addEventListener("click", () => {
      const last = more.previousElementSibling;
      more.remove();
      appendPaged(parent, items, draw, from + PAGE);
      const next = last.nextElementSibling.querySelector("summary") ?? last.nextElementSibling;
      next.tabIndex = 0;
      next.focus();
    });
    parent.append(more);
  }
}

function panel(...lines) {
  const block = make("pre", "panel", ...lines);
  block.tabIndex = 0;
  return block;
}

function explain(parent, { faults, output, reason }) {
  for (const fault of faults) {
    parent.append(make("pre", "", make("b", "", fault.place && `${fault.place}: `), fault.message));
    if (fault.difference) {
      const kinds = { "-": "expected", "+": "actual" };
      parent.append(panel(...fault.difference.split("\n").map((line) => make("span", kinds[line[0]] ?? "", line))));
    }
    if (fault.circumstances) {
      parent.append(make("pre", "faint", fault.circumstances));
    }
    const source = Object.entries(fault.source);
    if (source.length > 0) {
      parent.append(
        panel(
          ...source.map(([line, text]) =>
            make("span", Number(line) === fault.line ? "here" : "", `${line.padStart(5)} | ${text}`),
          ),
        ),
      );
    }
  }
  if (reason) {
    parent.append(make("pre", "", reason));
  }
  if (output) {
    parent.append(make("div", "faint", "Output"), panel(output));
  }
}

function drawCase(one, name, isOpen = false) {
  const { runs = 1, failures = 0 } = one.details ?? {};
  const rate = runs > 1 && failures > 0 ? `, failed in ${failures} of ${runs} runs` : "";
  const time = one.verdict === "skipped" ? "" : ` ${spell(one.micros / 1000)}`;
  const heading = [make("span", `verdict ${one.verdict}`, one.verdict), name, make("span", "faint", time + rate)];
  return one.details
    ? foldable(heading, (details) => explain(details, one.details), isOpen)
    : make("div", "row", ...heading);
}

function drawSuite(name, members, depth) {
  const failed = members.filter(hasFailed).length;
  const counts = ` ${members.length} ${members.length === 1 ? "case" : "cases"}, ${spell(members.reduce((sum, one) => sum + one.micros, 0) / 1000)}`;
  const fill = (details) => {
    const children = new Map();
    for (const one of members) {
      const level = one.levels[depth];
      children
        .set(level, children.get(level) ?? [])
        .get(level)
        .push(one);
    }
    appendPaged(details, [...children], ([level, below]) =>
      below[0].levels.length === depth + 1 ? drawCase(below[0], level) : drawSuite(`${level}/`, below, depth + 1),
    );
  };
  const heading = [name, make("span", "faint", counts), make("span", "failed", failed > 0 ? `, ${failed} failed` : "")];
  return foldable(heading, fill, depth === 0 && run.binaries.length === 1);
}

function showTree() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  byId("tree").replaceChildren();
  if (words.length === 0) {
    byId("found").textContent = "";
    appendPaged(byId("tree"), run.binaries, (binary) => drawSuite(binary.label, binary.cases, 0));
    return;
  }
  const found = cases.filter((one) =>
    words.every((word) => one.verdict === word || nameOf(one).toLowerCase().includes(word)),
  );
  byId("found").textContent = `${found.length} of ${cases.length} cases`;
  appendPaged(byId("tree"), found, (one) => drawCase(one, nameOf(one)));
}

function section(id, isShown) {
  byId(id).hidden = !isShown;
  return byId(id);
}

function showFailures() {
  const failed = cases.filter(hasFailed);
  const troubled = run.binaries.filter((binary) => binary.problems);
  const parent = section("failures", failed.length + troubled.length > 0 || run.abort !== "");
  if (run.abort) {
    parent.append(panel(run.abort));
  }
  for (const binary of troubled) {
    const heading = [make("span", "verdict error", "error"), binary.label, make("span", "faint", " outside its cases")];
    parent.append(foldable(heading, (details) => explain(details, binary.problems), true));
  }
  appendPaged(parent, failed, (one, index) => drawCase(one, nameOf(one), index < OPEN_FAILURES));
}

function showFlaky() {
  const rateOf = (one) => one.details.failures / one.details.runs;
  const flaky = cases
    .filter((one) => one.details?.failures > 0 && rateOf(one) < 1)
    .sort((one, other) => rateOf(other) - rateOf(one));
  appendPaged(section("flaky", flaky.length > 0), flaky, (one) => drawCase(one, nameOf(one)));
}

function showSlowest() {
  const slowest = cases
    .filter((one) => one.micros >= 1000)
    .sort((one, other) => other.micros - one.micros)
    .slice(0, SLOWEST);
  const rows = slowest.map((one) => {
    const bar = make("div", "bar");
    bar.style.width = `${(100 * one.micros) / slowest[0].micros}%`;
    return make(
      "tr",
      "",
      make("td", "number", spell(one.micros / 1000)),
      make("td", "", nameOf(one)),
      make("td", "share", bar),
    );
  });
  section("slowest", rows.length > 0).append(make("table", "", ...rows));
}

function span(className, from, to, name) {
  const bar = make("div", `span ${className}`, name);
  bar.style.left = `${(100 * from) / run.millis}%`;
  bar.style.width = `${(100 * (to - from)) / run.millis}%`;
  bar.title = `${name}: ${spell(to - from)}`;
  return bar;
}

function spansOf({ from, to, binary, cases: positions }) {
  const spans = [
    span("", from, to, `${binary.label}, ${positions.length} ${positions.length === 1 ? "case" : "cases"}`),
  ];
  let reached = from;
  for (const one of positions
    .map((position) => binary.cases[position])
    .sort((first, second) => first.end - second.end)) {
    const millis = one.micros / 1000;
    // A verdict may be sent later than its case ends, as after further rounds.
    const start = one.end <= to ? Math.max(reached, one.end - millis) : reached;
    reached = Math.min(to, start + millis);
    if (millis >= run.millis * NARROWEST_SHARE) {
      spans.push(span(`case ${one.verdict}`, start, reached, one.levels.join("/")));
    }
  }
  return spans;
}

const firstStartOf = (batches) => batches.reduce((first, batch) => Math.min(first, batch.from), run.millis);
const jobsOf = (batches) => [...new Set(batches.map((batch) => batch.job))].sort((one, other) => one - other);
const spansOfJob = (batches, job) => batches.filter((batch) => batch.job === job).flatMap(spansOf);
const preparation = (batches) => span("build", 0, firstStartOf(batches), "building and listing");

/** It has a track for each list of spans. */
function lane(name, ...tracks) {
  const drawn = tracks.map((spans) => make("div", "track", ...spans));
  return make("div", "lane", make("span", "lane-name", name), make("div", "tracks", ...drawn));
}

function laneOfMachine(name, batches) {
  const tracks = jobsOf(batches).map((job) => [preparation(batches), ...spansOfJob(batches, job)]);
  return lane(name, ...(tracks.length > 0 ? tracks : [[]]));
}

function showTimeline() {
  const batches = run.binaries.flatMap((binary) => binary.batches.map((batch) => ({ ...batch, binary })));
  const parent = section("timeline", batches.length > 0 && run.millis > 0);
  const isMerged = run.machines.length > 0;
  parent.classList.toggle("merged", isMerged);
  const batchesOn = (machine) => batches.filter((batch) => batch.machine === machine);
  const lanes = isMerged
    ? run.machines.map((machine) => laneOfMachine(machine, batchesOn(machine)))
    : [
        lane("build", [preparation(batches)]),
        ...jobsOf(batches).map((job) => lane(`job ${job}`, spansOfJob(batches, job))),
      ];
  const inCases = cases.reduce((sum, one) => sum + one.micros, 0) / 1000;
  const inProcesses = batches.reduce((sum, batch) => sum + batch.to - batch.from, 0);
  const opening = isMerged
    ? "Each machine's row starts when its part began."
    : `Building and listing took ${spell(firstStartOf(batches))}.`;
  parent.append(
    ...lanes,
    make("div", "axis", make("span", "", "0"), make("span", "", spell(run.millis))),
    make(
      "p",
      "faint",
      `${opening} The jobs worked for ${spell(inProcesses)}, of which ${spell(inCases)} were in cases and the rest in start-up, fixtures and retries.`,
    ),
  );
}

document.title = run.summary;
byId("summary").textContent = run.summary;
byId("summary").className = run.failed ? "failed" : "passed";
byId("when").textContent = `Begun ${new Date(run.start).toISOString().replace("T", " ").slice(0, 19)} UTC`;
byId("search").addEventListener("input", showTree);
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== byId("search")) {
    event.preventDefault();
    byId("search").focus();
  }
});
showFailures();
showFlaky();
showTree();
showSlowest();
showTimeline();
performance.mark("ready");
