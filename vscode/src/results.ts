import * as vscode from "vscode";
import { type Coverage, type Finished, keyOf, type Message, type Problem } from "./messages";
import { messageOf } from "./places";
import type { Project } from "./project";
import { asOutput, lineOfSummary, linesOfFaults, linesOfGlance, linesOfVerdict } from "./text";
import { leavesOf } from "./tree";

export const coveredLines = new WeakMap<vscode.FileCoverage, vscode.StatementCoverage[]>();

/** Shows one run's messages as they come. */
export class Results {
  readonly run: vscode.TestRun;
  private readonly requested: readonly vscode.TestItem[];
  private readonly blamed = new Set<vscode.TestItem>();
  private hasRefreshed = false;

  constructor(
    private readonly project: Project,
    request: vscode.TestRunRequest,
  ) {
    this.run = project.controller.createTestRun(request);
    this.requested = request.include ?? project.tree.roots();
  }

  /** Takes away the earlier verdicts, so that none stands for a case that this run does not reach. */
  enqueue(excluded: readonly vscode.TestItem[] = []): void {
    for (const leaf of this.requested.flatMap((item) => leavesOf(item, excluded))) {
      this.run.enqueued(leaf);
    }
  }

  log(text: string, item?: vscode.TestItem): void {
    this.run.appendOutput(asOutput(text), undefined, item);
  }

  async show(message: Message): Promise<void> {
    const item = "id" in message && message.id !== null ? await this.itemOf(keyOf(message)) : undefined;
    if (message.event === "output") {
      this.log(message.text, item);
    } else if (message.event === "started" && item) {
      this.run.started(item);
    } else if (message.event === "finished") {
      this.log(linesOfVerdict(message), item);
      if (item) {
        this.finish(item, message);
      }
    } else if (message.event === "glance") {
      this.log(linesOfGlance(message), item);
      if (item) {
        this.run.failed(item, message.faults.map(messageOf));
      }
    } else if (message.event === "problem") {
      this.fail(item, message);
    } else if (message.event === "coverage") {
      this.cover(message);
    } else if (message.event === "summary") {
      this.log(lineOfSummary(message));
      this.project.built();
      this.absolve();
    }
  }

  /** VS Code keeps a node's own error, whatever its cases do, until a later run takes the node up. */
  private absolve(): void {
    for (const [item, cause] of this.project.blamed) {
      if (!this.blamed.has(item) && (cause === "build" || this.requested.includes(item))) {
        this.run.enqueued(item);
        this.project.blamed.delete(item);
      }
    }
  }

  /** The run's own build may have added the case. */
  private async itemOf(key: string): Promise<vscode.TestItem | undefined> {
    if (!this.project.tree.find(key) && !this.hasRefreshed) {
      this.hasRefreshed = true;
      await this.project.refresh(this.run.token);
    }
    return this.project.tree.find(key);
  }

  private finish(item: vscode.TestItem, { verdict, faults, seconds, flaky }: Finished): void {
    this.project.tree.markFlaky(item, flaky);
    if (verdict === "pass") {
      this.run.passed(item, seconds * 1000);
    } else if (verdict === "skipped") {
      this.run.skipped(item);
    } else {
      this.run[verdict === "failure" ? "failed" : "errored"](item, faults.map(messageOf), seconds * 1000);
    }
  }

  private fail(binary: vscode.TestItem | undefined, problem: Problem): void {
    if (problem.id === null) {
      this.project.built(problem);
      this.enqueue();
    } else {
      this.log(`ERROR   ${String(problem.binary)}\n${linesOfFaults(problem.faults)}`, binary);
    }
    const messages =
      problem.faults.length > 0 ? problem.faults.map(messageOf) : new vscode.TestMessage(problem.message);
    for (const item of binary ? [binary] : this.requested) {
      this.run.errored(item, messages);
      this.blamed.add(item);
      this.project.blamed.set(item, binary ? "problem" : "build");
    }
  }

  private cover({ file, lines }: Coverage): void {
    const details = lines.map(([line, hits]) => new vscode.StatementCoverage(hits, new vscode.Position(line - 1, 0)));
    const coverage = vscode.FileCoverage.fromDetails(vscode.Uri.file(file), details);
    coveredLines.set(coverage, details);
    this.run.addCoverage(coverage);
  }
}
