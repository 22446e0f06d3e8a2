/** What `boost-test --json` prints. docs/command.md defines it. */

export interface Place {
  file: string | null;
  line: number;
}

export interface Fault extends Place {
  message: string;
  expected?: string;
  actual?: string;
}

/** An id is unique only within its module. */
export interface Node {
  module: string;
  id: string;
  binary: string;
  path: string;
}

export interface Row extends Node, Place {
  event?: undefined;
  kind: "binary" | "suite" | "case";
  directory?: string;
  parent: string | null;
  name: string;
  labels: string[];
  enabled: boolean;
}

export interface Finished extends Node {
  event: "finished";
  verdict: "pass" | "failure" | "error" | "skipped";
  seconds: number;
  reason: string;
  faults: Fault[];
  flaky: boolean;
  attempts?: { faults: Fault[] }[];
}

/** A failure ahead of a round of `watch`. It is no verdict. */
export interface Glance extends Node {
  event: "glance";
  faults: Fault[];
}

export interface Summary extends Record<Finished["verdict"] | "problems" | "flaky" | "seconds", number> {
  event: "summary";
  reason: string;
}

/** Without an id, it has stopped the command. */
export interface Problem {
  event: "problem";
  id: string | null;
  module?: string;
  binary?: string;
  message: string;
  faults: Fault[];
}

export interface Debuggee {
  event: "debuggee";
  program: string;
  args: string[];
  directory: string;
  environment: Record<string, string | null>;
  sourceMap: Record<string, string>;
}

export interface Coverage {
  event: "coverage";
  file: string;
  lines: [line: number, hits: number][];
}

export type Message =
  | Row
  | Finished
  | Glance
  | Problem
  | Debuggee
  | Coverage
  | Summary
  | (Node & { event: "started" })
  | (Node & { event: "output"; text: string })
  | { event: "building" };

export function keyOf({ module, id }: { module?: string; id: string | null }): string {
  return `${module ?? ""}\n${id ?? ""}`;
}
