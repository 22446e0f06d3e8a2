// Fills the head and the sections, and follows the address.

const OPEN_FAILURES = 10;
const SLOWEST = 10;

function fill(id, content) {
  byId(id).hidden = content.length === 0;
  byId(id).append(...content);
}

function drawNote(note, isAmongProjects) {
  const text = `${isAmongProjects && note.project ? `${note.project}: ` : ""}${note.text}`;
  return note.link ? link(note.link.map(encodeURIComponent).join("/"), "", text) : text;
}

function drawFacts() {
  const notes = [
    ...groupBy(
      run.notes.filter((note) => note.text),
      (note) => note.topic,
    ),
  ].map(([topic, all]) => {
    const differ = new Set(all.map((note) => [note.text, note.link].join())).size > 1;
    return [topic, (differ ? all : all.slice(0, 1)).map((note) => drawNote(note, differ))];
  });
  const facts = [
    ["Begun", [`${new Date(run.start).toISOString().replace("T", " ").slice(0, 19)} UTC`]],
    ["Took", [spell(run.millis)]],
    ...notes,
    ["Part", run.part ? [run.part] : []],
    ["Parts", run.machines],
    ["Run with", run.arguments.filter((argument) => !argument.startsWith("html="))],
  ];
  const drawFact = ([topic, values]) =>
    values.length > 0 &&
    make(
      "div",
      "",
      make("dt", "", topic),
      values.map((value) => make("dd", "", value)),
    );
  return make("dl", "", facts.map(drawFact));
}

function drawShares() {
  const shares = ["failed", "error", "flaky", "passed", "skipped"].map((verdict) => {
    const count = [...problems, ...cases].filter((one) => one.verdict === verdict).length;
    const share = make("span", verdict);
    share.style.flexGrow = count;
    return count > 0 && share;
  });
  return make("div", "shares", shares);
}

function showHead() {
  const head = byId("head");
  head.className = run.failed ? "failed" : run.outcome === "Passed" ? "passed" : "skipped";
  head.querySelector("h1").replaceChildren(make("span", "outcome", run.outcome), " ", run.name ?? "");
  byId("summary").replaceChildren(run.stop ? `${run.stop[0].toUpperCase()}${run.stop.slice(1)}.` : "");
  head.append(drawFacts(), drawShares());
}

function showCounts() {
  const countOf = (word) => cases.filter(VERDICT_WORDS.get(word)).length;
  const failed = cases.filter((one) => one.verdict === "failed").length;
  const counts = [
    [failed, "failed", "failed", "#failures"],
    [countOf("error"), "error", "in error", "#failures"],
    [problems.length, "error", "outside the cases", "#failures"],
    [countOf("flaky"), "flaky", "flaky", "#flaky"],
    [countOf("warned"), "flaky", "with warnings", "#warnings"],
    [countOf("passed"), "passed", "passed", address.of("search", "passed")],
    [countOf("skipped"), "skipped", "skipped", address.of("search", "skipped")],
  ];
  const sections = ["cases", "slowest", "timeline"].filter((id) => !byId(id).hidden);
  fill("counts", [
    ...counts
      .filter(([count]) => count > 0)
      .map(([count, kind, words, href]) => link(href, `count ${kind}`, make("b", "", number(count)), ` ${words}`)),
    ...sections.map((id) => link(`#${id}`, "jump", byId(id).querySelector("h2").textContent)),
  ]);
}

function drawFolded(some, open) {
  const kinds = [...groupBy(some, (one) => one.kind ?? one).values()];
  return paged(kinds, (alike, index) => drawAlike(alike, index < open));
}

function drawSlowest() {
  const slowest = cases
    .filter((one) => one.millis >= 1)
    .sort((one, other) => other.millis - one.millis)
    .slice(0, SLOWEST);
  const drawRow = (one) => {
    const bar = make("div", hasFailed(one) ? "bar failure" : "bar success");
    bar.style.width = `${(100 * one.millis) / slowest[0].millis}%`;
    const inAll =
      one.runs > 1 && make("span", "faint", ` the longest of ${one.runs} runs, ${spell(one.totalMillis)} in all`);
    const name = make("td", "", link(address.of("case", idOf(one)), "", fullNameOf(one)), inAll);
    return make("tr", "", make("td", "measure", spell(one.millis)), name, make("td", "share", bar));
  };
  return slowest.length > 0 ? [make("div", "box chart", make("table", "", slowest.map(drawRow)))] : [];
}

function showTree() {
  const query = byId("search").value.trim();
  const found = query ? search(query) : [];
  const listed = run.binaries.filter((binary) => binary.cases.length > 0);
  byId("found").textContent = query && `${number(found.filter(isCase).length)} of ${counted(cases.length, "case")}`;
  byId("tree").replaceChildren(
    ...(query
      ? paged(found, (one) => drawCase(one, fullNameOf(one), found.length === 1))
      : paged(listed, (binary) => drawSuite(binary.label, binary.cases, 0, listed.length === 1))),
  );
}

/** The case of the address stands above all else, since a list may not have grown as far as it. */
function showChosen(id) {
  const one = id && [...problems, ...cases].find((other) => idOf(other) === id);
  const content = one ? drawCase(one, fullNameOf(one), true) : make("p", "", `This run has no case ${id}.`);
  byId("chosen").replaceChildren();
  fill(
    "chosen",
    id ? [make("h2", "", "The case of this link", link("#", "jump", "Close")), make("div", "box", content)] : [],
  );
}

function followAddress() {
  const [id, query] = [address.get("case"), address.get("search")];
  showChosen(id);
  if (query !== null) {
    byId("search").value = query;
    showTree();
  }
  byId(id ? "chosen" : query === null ? location.hash.slice(1) : "cases")?.scrollIntoView();
}

const rateOf = (one) => one.failures / one.runs;
const flakiest = cases.filter(isFlaky).sort((one, other) => rateOf(other) - rateOf(one));
const abort = run.abort ? [make("div", "box card failed", panel(run.abort))] : [];

history.scrollRestoration = location.hash.length > 1 ? "manual" : "auto";
showHead();
fill("failures", [...abort, ...drawFolded([...problems, ...cases.filter(hasFailed)], OPEN_FAILURES)]);
fill("flaky", drawFolded(flakiest, 0));
fill("warnings", drawFolded(cases.filter(hasWarnings), 0));
byId("cases").hidden = cases.length === 0;
showTree();
fill("slowest", drawSlowest());
fill("timeline", drawTimeline());
showCounts();
followAddress();

addEventListener("hashchange", followAddress);
// A link to the address that the page has already changes nothing, but has to lead there too.
addEventListener(
  "click",
  (event) => event.target.closest("a")?.getAttribute("href") === location.hash && followAddress(),
);
byId("search").addEventListener("input", () => {
  address.remember("search", byId("search").value);
  showTree();
});
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== byId("search")) {
    event.preventDefault();
    byId("search").focus();
  }
});
performance.mark("ready");
