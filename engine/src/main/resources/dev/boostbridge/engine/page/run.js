// The run, from the JSON that PageJson has written. That leaves out what is empty or zero.

const run = {
  start: 0,
  millis: 0,
  ...Object.fromEntries(["binaries", "machines", "arguments", "notes"].map((name) => [name, []])),
  ...JSON.parse(byId("run").textContent),
};

const hasNamesakes = new Set(run.binaries.map((binary) => binary.name)).size < run.binaries.length;
for (const binary of run.binaries) {
  binary.label = hasNamesakes && binary.module ? `${binary.module}/${binary.name}` : binary.name;
  binary.cases = (binary.cases ?? []).map(([levels, verdict, micros, file, line, rest]) => ({
    binary,
    levels,
    path: levels.join("/"),
    verdict,
    millis: micros / 1000,
    totalMillis: (rest.totalMicros ?? micros) / 1000,
    place: run.files[file] && `${run.files[file]}:${line}`,
    ...rest,
  }));
}

const cases = run.binaries.flatMap((binary) => binary.cases);

/** What went wrong outside a binary's cases is shown and found as a case without a name. */
const problems = run.binaries
  .filter((binary) => binary.problems)
  .map((binary) => ({ binary, path: "", verdict: "error", ...binary.problems }));

const idOf = (one) => `${one.binary.label}#${one.path}`;
const isCase = (one) => one.levels !== undefined;
const tagOf = (label) => label.trim().replace(/\s/g, "_");
const faultsOf = (one) => (one.stories ?? []).flatMap((story) => story.faults ?? []);
const hasFailed = (one) => one.verdict === "failed" || one.verdict === "error";
const isFlaky = (one) => one.verdict === "flaky" || (one.failures > 0 && one.failures < one.runs);
const hasWarnings = (one) => !hasFailed(one) && faultsOf(one).some((fault) => fault.warning);

/** A text that was too long is its head, the number of letters that are missing, and its tail. */
const plain = (text = "") => (Array.isArray(text) ? `${text[0]}\n[... ${cutOf(text)} ...]\n${text[2]}` : text);
const cutOf = (text) => `${counted(text[1], "letter")} cut from this page`;

/** The part of the address after # is a section's id, or has the fields "case" and "search". */
const address = {
  get: (field) => new URLSearchParams(location.hash.slice(1)).get(field),
  of: (field, value) => `#${field}=${encodeURIComponent(value).replaceAll("%2F", "/")}`,
  remember: (field, value) => history.replaceState(null, "", value ? address.of(field, value) : "#"),
};
