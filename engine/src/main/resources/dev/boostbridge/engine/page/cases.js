// Draws one case, the cases that fail alike, and the tree.

function drawSource(place) {
  const lines = Object.entries(run.sources[place] ?? {});
  const drawLine = ([line, text]) =>
    make(
      "span",
      place.endsWith(`:${line}`) ? "line here" : "line",
      make("span", "gutter", line.padStart(5), " | "),
      text,
    );
  return lines.length > 0 && panel(lines.map(drawLine));
}

function drawDifference(text) {
  const kinds = { "-": "expected", "+": "actual" };
  return panel(text.split("\n").map((line) => make("span", `line ${kinds[line[0]] ?? ""}`, line || " ")));
}

function drawFault(fault, index, all) {
  const isFirstAtItsPlace = fault.place !== all[index - 1]?.place;
  return make(
    "div",
    "fault",
    make(
      "pre",
      "",
      fault.place && make("b", "", `${fault.place}: `),
      fault.warning && make("b", "flaky", "warning: "),
      plain(fault.message),
    ),
    fault.difference && drawDifference(plain(fault.difference)),
    fault.circumstances && make("pre", "faint", plain(fault.circumstances)),
    isFirstAtItsPlace && fault.place && drawSource(fault.place),
  );
}

/** The end of an output is what explains a failure, so it opens there. */
function drawOutput(text) {
  const isCut = Array.isArray(text);
  const block = isCut ? panel(text[0], make("span", "line cut", cutOf(text)), text[2]) : panel(text);
  const firstShown = new ResizeObserver(() => {
    if (block.clientHeight > 0) {
      block.scrollTop = block.scrollHeight;
      firstShown.disconnect();
    }
  });
  firstShown.observe(block);
  return make("div", "output", make("h4", "", isCut ? `Output, with ${cutOf(text)}` : "Output"), block);
}

function drawStory({ title, faults = [], omittedFaults, output }) {
  return [
    title && make("h3", "", title),
    faults.map(drawFault),
    omittedFaults > 0 && make("p", "cut", `${counted(omittedFaults, "further fault")} cut from this page`),
    output && drawOutput(output),
  ];
}

/** Where the browser gives a page no clipboard, as over plain HTTP, the older way still works. */
async function copy(code, pressed) {
  getSelection().selectAllChildren(code);
  const isCopied = await (navigator.clipboard?.writeText(code.textContent) ?? Promise.reject()).then(
    () => true,
    () => document.execCommand("copy"),
  );
  pressed.textContent = isCopied ? "Copied" : "Press Ctrl-C";
}

function drawCommand([purpose, command]) {
  const code = make("code", "", command);
  const copier = button("Copy", (pressed) => copy(code, pressed));
  return make("div", "command", make("span", "faint", purpose), code, copier);
}

function drawDetails(one) {
  const labels = (one.labels ?? []).map((label) =>
    link(address.of("search", `@${tagOf(label)}`), "label", `@${label}`),
  );
  const where = make("span", "", one.binary.label, one.place && `, ${one.place}`);
  return [
    one.reason && make("pre", "", one.reason),
    (one.stories ?? []).map(drawStory),
    (one.commands ?? []).map(drawCommand),
    make("p", "about", where, labels, link(address.of("case", idOf(one)), "", "Link to this")),
  ];
}

function headingOf(one, name) {
  const rate = one.rate ?? (one.runs > 1 && counted(one.runs, "run"));
  const time = isCase(one) && one.verdict !== "skipped" && spell(one.millis);
  const gist = plain(faultsOf(one)[0]?.message ?? one.reason).split("\n")[0];
  return [
    make("span", `verdict ${one.verdict}`, one.verdict),
    make("span", "name", name),
    make("span", "gist", gist),
    make("span", "measure", [rate, time].filter(Boolean).join(" · ")),
  ];
}

function fullNameOf(one) {
  if (isCase(one)) {
    return run.binaries.length > 1 || !one.path.trim()
      ? [make("span", "faint", `${one.binary.label}#`), one.path]
      : one.path;
  }
  return [one.binary.label, one.binary.cases.length > 0 && make("span", "faint", " outside its cases")];
}

/** The address follows the case that the reader has opened last. */
function drawCase(one, name = fullNameOf(one), isOpen = false) {
  const details = foldable("case", headingOf(one, name), () => drawDetails(one), isOpen);
  details.firstChild.addEventListener("click", () => {
    if (!details.open || address.get("case") === idOf(one)) {
      address.remember("case", details.open ? "" : idOf(one));
    }
  });
  return details;
}

/** Of the cases that fail alike, the first stands for all. */
function drawAlike([first, ...others], isOpen) {
  const heading = `${counted(others.length, "more case")} like this`;
  const list = () => paged(others, (one) => drawCase(one));
  return make(
    "div",
    `box card ${hasFailed(first) ? "failed" : "flaky"}`,
    drawCase(first, fullNameOf(first), isOpen),
    others.length > 0 && foldable("alike", heading, list, false),
  );
}

function drawSuite(name, members, depth, isOpen) {
  const failed = members.filter(hasFailed).length;
  const drawChild = ([level, below]) =>
    below[0].levels.length === depth + 1 ? drawCase(below[0], level) : drawSuite(level, below, depth + 1, false);
  const heading = [
    make("span", "name", name),
    make("span", "tally failed", failed > 0 && `${number(failed)} failed`),
    make("span", "measure", `${counted(members.length, "case")} · ${spell(sum(members, (one) => one.totalMillis))}`),
  ];
  return foldable("suite", heading, () => paged([...groupBy(members, (one) => one.levels[depth])], drawChild), isOpen);
}
