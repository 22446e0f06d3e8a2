import type { Fault, Finished, Glance, Summary } from "./messages";

/** VS Code would draw `$(name)` as an icon. */
export function asLabel(name: string): string {
  return name.replaceAll("$(", "\\$(");
}

/** Output goes to a terminal, which must not obey it. */
export function asOutput(text: string): string {
  return text.replace(/\r?\n|[^\P{Cc}\t]/gu, (control) => (control.endsWith("\n") ? "\r\n" : "\uFFFD"));
}

const WORDS = { pass: "passed", failure: "FAILED", error: "ERROR", skipped: "skipped" };

export function linesOfFaults(faults: Fault[], severity = "error"): string {
  return faults
    .map(({ file, line, message }) => `${file === null ? "" : `${file}:${line}: `}${severity}: ${message}\n`)
    .join("");
}

export function linesOfVerdict({ verdict, flaky, binary, path, reason, faults, attempts = [] }: Finished): string {
  const headline = `${(flaky ? "FLAKY" : WORDS[verdict]).padEnd(8)}${binary}  ${path}${reason && `  (${reason})`}\n`;
  const earlier = flaky ? attempts.flatMap((attempt) => attempt.faults) : [];
  return headline + linesOfFaults(earlier, "warning") + linesOfFaults(faults);
}

export function linesOfGlance({ binary, path, faults }: Glance): string {
  return `GLANCE  ${binary}  ${path}  (fails among the quick cases; the whole run follows)\n${linesOfFaults(faults)}`;
}

export function lineOfSummary({ pass, flaky, failure, error, skipped, problems, seconds, reason }: Summary): string {
  const any = (count: number, words: string) => (count > 0 ? [`${count} ${words}`] : []);
  const counts = [
    [`${pass} passed`, ...any(flaky, "flaky").map((words) => `(${words})`)].join(" "),
    `${failure} failed`,
    ...any(error, "in error"),
    ...any(skipped, "skipped"),
    ...any(problems, "outside the cases"),
  ];
  return `\n${counts.join(", ")}, in ${seconds.toFixed(1)} s${reason && ` (${reason})`}\n`;
}
