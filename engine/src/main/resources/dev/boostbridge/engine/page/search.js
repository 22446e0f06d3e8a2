// A case is found if each word of the search fits it.

const VERDICT_WORDS = new Map([
  ["passed", (one) => one.verdict === "passed" || one.verdict === "flaky"],
  ["failed", hasFailed],
  ["error", (one) => one.verdict === "error"],
  ["skipped", (one) => one.verdict === "skipped"],
  ["flaky", isFlaky],
  ["warned", hasWarnings],
]);

const namesOf = (one) =>
  (one.names ??= [idOf(one), one.place, ...faultsOf(one).map((fault) => fault.place)]
    .filter(Boolean)
    .map((name) => name.toLowerCase()));

const textOf = (one) =>
  (one.text ??= [one.reason, ...faultsOf(one).flatMap((fault) => [fault.message, fault.circumstances])]
    .map(plain)
    .concat(namesOf(one))
    .join("\n")
    .toLowerCase());

/** It has to begin and end where a level does. Each piece takes its first place, so that no search can take long. */
function wildcards(word) {
  const pieces = word.split(/\*+/).map((piece) => piece.replace(/[^\w?]/g, "\\$&").replaceAll("?", "."));
  const start = word.startsWith("*") ? "" : "(?:^|[/#])";
  const end = word.endsWith("*") ? "" : "(?=$|[/#:])";
  const steps = pieces.map(
    (piece, index) => new RegExp((index === 0 ? start : "") + piece + (index === pieces.length - 1 ? end : ""), "g"),
  );
  return (name) => {
    let reached = 0;
    return steps.every((step) => {
      step.lastIndex = reached;
      const fits = step.test(name);
      reached = step.lastIndex;
      return fits;
    });
  };
}

function testOf(word) {
  if (/^![^=]/.test(word)) {
    const test = testOf(word.slice(1));
    return (one) => !test(one);
  }
  if (word.startsWith("@")) {
    const fits = wildcards(word.slice(1) || "*");
    return (one) => (one.labels ?? []).some((label) => fits(tagOf(label).toLowerCase()));
  }
  const fits = /[*?]/.test(word) ? wildcards(word) : () => false;
  // Boost lists std::pair<int, long> as std__pair<int_ long>.
  const spellings = [word, word.replace(/::|,/g, (mark) => "_".repeat(mark.length))];
  const holds = (one) => spellings.some((spelt) => textOf(one).includes(spelt));
  return VERDICT_WORDS.get(word) ?? ((one) => holds(one) || namesOf(one).some(fits));
}

function search(query) {
  const tests = query.toLowerCase().split(/\s+/).filter(Boolean).map(testOf);
  return [...problems, ...cases].filter((one) => tests.every((test) => test(one)));
}
