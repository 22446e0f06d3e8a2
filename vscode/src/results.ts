import * as vscode from "vscode";
import type { Coverage, Finished, Message, Problem } from "./messages";
import type { Project } from "./project";
import { asOutput, messageOf } from "./text";
import { leavesOf } from "./tree";

export const coveredLines = new WeakMap<vscode.FileCoverage, vscode.StatementCoverage[]>();

/** Shows one run's messages as they come. */
export class Results {
  readonly run: vscode.TestRun;
  private readonly requested: readonly vscode.TestItem[];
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
    const item = "id" in message && message.id !== null ? await this.itemOf(message.id) : undefined;
    if (message.event === "output") {
      this.log(message.text, item);
    } else if (message.event === "started" && item) {
      this.run.started(item);
    } else if (message.event === "finished" && item) {
      this.finish(item, message);
    } else if (message.event === "problem") {
      this.fail(item, message);
    } else if (message.event === "coverage") {
      this.cover(message);
    } else if (message.event === "summary") {
      this.project.built();
    }
  }

  /** The run's own build may have added the case. */
  private async itemOf(id: string): Promise<vscode.TestItem | undefined> {
    if (!this.project.tree.find(id) && !this.hasRefreshed) {
      this.hasRefreshed = true;
      await this.project.refresh(this.run.token);
    }
    return this.project.tree.find(id);
  }

  private finish(item: vscode.TestItem, { verdict, faults, seconds, reason }: Finished): void {
    if (verdict === "pass") {
      this.run.passed(item, seconds * 1000);
    } else if (verdict === "skipped") {
      this.log(`${item.label} is skipped: ${reason}\n`, item);
      this.run.skipped(item);
    } else {
      this.run[verdict === "failure" ? "failed" : "errored"](item, faults.map(messageOf), seconds * 1000);
    }
  }

  private fail(binary: vscode.TestItem | undefined, problem: Problem): void {
    if (problem.id === null) {
      this.project.built(problem);
      this.enqueue();
    }
    const messages =
      problem.faults.length > 0 ? problem.faults.map(messageOf) : new vscode.TestMessage(problem.message);
    for (const item of binary ? [binary] : this.requested) {
      this.run.errored(item, messages);
    }
  }

  private cover({ file, lines }: Coverage): void {
    const details = lines.map(([line, hits]) => new vscode.StatementCoverage(hits, new vscode.Position(line - 1, 0)));
    const coverage = vscode.FileCoverage.fromDetails(vscode.Uri.file(file), details);
    coveredLines.set(coverage, details);
    this.run.addCoverage(coverage);
  }
}
