// Draws what each job did. Only the time in which a job works is to scale, so that a long build does not squeeze it.

const NARROWEST_SHARE = 1 / 500;
const PAUSE_SHARE = 0.06;
const MOST_TICKS = 6;

const firstStartOf = (batches) => batches.reduce((first, batch) => Math.min(first, batch.from), Infinity);

/** A batch's attempts are laid out from its end, since an attempt may be judged long after it has ended. */
function attemptsOf({ binary, from, to, attempts = [] }) {
  let next = to;
  return [...attempts]
    .sort((one, other) => one[3] - other[3])
    .reverse()
    .map(([position, failed, micros, judged]) => {
      const end = Math.min(next, from + judged);
      next = Math.max(from, end - micros / 1000);
      return { one: binary.cases[position], failed, millis: micros / 1000, from: next, to: end };
    });
}

/** Spans that touch, or are closer than the gap, become one. */
function joined(spans, gap) {
  const all = [];
  for (const { from, to } of [...spans].sort((one, other) => one.from - other.from)) {
    if (all.length > 0 && from - all.at(-1).to <= gap) {
      all.at(-1).to = Math.max(all.at(-1).to, to);
    } else {
      all.push({ from, to });
    }
  }
  return all;
}

/** Says where a time lies, from 0 to 1. A long pause of all jobs, as for the build of a further module, is cut short. */
function scaleOf(batches) {
  const working = sum(joined(batches, 0), (span) => span.to - span.from);
  const busy = joined(batches, Math.max(100, working * 2 * PAUSE_SHARE));
  const busyMillis = Math.max(
    1,
    sum(busy, (span) => span.to - span.from),
  );
  const pause = busyMillis * Math.min(PAUSE_SHARE, 0.3 / busy.length);
  const whole = busyMillis + pause * (busy.length - 1);
  const at = (time) => {
    const begun = busy.filter((span) => span.from <= time);
    return (sum(begun, (span) => Math.min(time, span.to) - span.from) + pause * (begun.length - 1)) / whole;
  };
  return { at, busy, narrowest: whole * NARROWEST_SHARE, whole };
}

function placed(element, scale, { from, to }, title) {
  element.style.left = `${100 * scale.at(from)}%`;
  element.style.width = `${100 * (scale.at(to) - scale.at(from))}%`;
  return Object.assign(element, { title });
}

function drawTrack(batches, scale) {
  const pauses = scale.busy.slice(1).map((span, index) => ({ from: scale.busy[index].to, to: span.from }));
  const drawPause = (span) =>
    placed(make("div", "span pause"), scale, span, `No job worked for ${spell(span.to - span.from)}`);
  const drawProcesses = ([binary, own]) =>
    joined(own, scale.narrowest / 2).map((span) =>
      placed(make("div", "span process"), scale, span, `${binary.label}: ${spell(span.to - span.from)}`),
    );
  const drawAttempt = ({ one, failed, millis, ...span }) => {
    const name = millis >= 20 * scale.narrowest && one.path;
    const bar = link(address.of("case", idOf(one)), `span ${failed ? "failure" : "success"}`, name);
    return Object.assign(placed(bar, scale, span, `${idOf(one)}: ${spell(millis)}`), { tabIndex: -1 });
  };
  return make(
    "div",
    "track",
    pauses.map(drawPause),
    [...groupBy(batches, (batch) => batch.binary)].map(drawProcesses),
    batches
      .flatMap(attemptsOf)
      .filter((attempt) => attempt.failed || attempt.millis >= scale.narrowest)
      .map(drawAttempt),
  );
}

function drawAxis(scale) {
  const decade = 10 ** Math.floor(Math.log10(Math.max(1, scale.whole / MOST_TICKS)));
  const step = [1, 2, 5, 10].map((digit) => digit * decade).find((size) => scale.whole / size <= MOST_TICKS);
  const ticks = [];
  for (const span of scale.busy) {
    for (let time = Math.ceil(span.from / step) * step; time <= span.to; time += step) {
      const tick = make("span", "tick", time === 0 ? "0" : spell(time));
      tick.style.left = `${100 * scale.at(time)}%`;
      ticks.push(scale.at(time) < 0.95 && tick);
    }
  }
  return make("div", "lane", make("span", "lane-name"), make("span", "lead"), make("div", "axis", ticks));
}

function drawLegend() {
  const entries = [
    ["success", "A case that passed"],
    ["failure", "A case that failed"],
    ["process", "Start-up, fixtures and short cases"],
    ["pause", "Building, listing or waiting; not to scale"],
  ];
  return make(
    "p",
    "legend",
    entries.map(([kind, text]) => make("span", "", make("span", `swatch ${kind}`), text)),
  );
}

/** Each machine's time counts from its own first process. */
function drawTimeline() {
  const all = run.binaries.flatMap((binary) =>
    (binary.batches ?? []).map((batch) => ({ from: 0, to: 0, ...batch, binary })),
  );
  const byMachine = groupBy(all, (batch) => batch.machine);
  const machines = (run.machines.length > 0 ? run.machines : [undefined]).map((name) => {
    const own = byMachine.get(name) ?? [];
    const lead = firstStartOf(own);
    return { name, lead, batches: own.map((batch) => ({ ...batch, from: batch.from - lead, to: batch.to - lead })) };
  });
  const scale = scaleOf(machines.flatMap((machine) => machine.batches));
  const drawLane = (name, lead, jobs) =>
    make(
      "div",
      "lane",
      make("span", "lane-name", name),
      make("span", "lead pause", jobs.length > 0 && spell(lead)),
      make(
        "div",
        "tracks",
        (jobs.length > 0 ? jobs : [[0, []]]).map(([, batches]) => drawTrack(batches, scale)),
      ),
    );
  const lanes = machines.map(({ name, lead, batches }) => {
    const jobs = [...groupBy(batches, (batch) => batch.job)].sort(([one], [other]) => one - other);
    return name ? drawLane(name, lead, jobs) : jobs.map((job) => drawLane(`job ${job[0]}`, lead, [job]));
  });
  const [inJobs, inCases] = [sum(all, (batch) => batch.to - batch.from), sum(cases, (one) => one.totalMillis)];
  const total = `The jobs worked for ${spell(inJobs)} in all, and the cases took ${spell(inCases)}.`;
  const chart = make(
    "div",
    run.machines.length > 0 ? "box chart merged" : "box chart",
    lanes,
    drawAxis(scale),
    drawLegend(),
  );
  return all.length > 0 ? [chart, make("p", "faint", total)] : [];
}
