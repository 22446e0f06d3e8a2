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

export interface Row extends Place {
  event?: undefined;
  kind: "binary" | "suite" | "case";
  id: string;
  parent: string | null;
  name: string;
  labels: string[];
  enabled: boolean;
}

export interface Finished {
  event: "finished";
  id: string;
  verdict: "pass" | "failure" | "error" | "skipped";
  seconds: number;
  reason: string;
  faults: Fault[];
}

/** Without an id, it has stopped the command. */
export interface Problem {
  event: "problem";
  id: string | null;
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
  | Problem
  | Debuggee
  | Coverage
  | { event: "started"; id: string }
  | { event: "output"; id: string; text: string }
  | { event: "building" | "summary" };
