import { type Stats, unwatchFile, watchFile } from "node:fs";
import * as vscode from "vscode";
import { Command } from "./command";
import { Edits } from "./edits";
import type { Problem, Row } from "./messages";
import { locationOf } from "./places";
import { Queue } from "./queue";
import { Tree } from "./tree";

// A linker writes its file in many steps.
const QUIET_MILLIS = 500;

/** One workspace folder: its tree, kept up to date, and its compile errors. */
export class Project implements vscode.Disposable {
  readonly controller: vscode.TestController;
  readonly command: Command;
  readonly tree: Tree;
  readonly edits: Edits;
  /** Two runs at once would share the build directory, and whatever the cases use. */
  readonly runs = new Queue();
  /** The nodes that are red because of a build or a problem, and not for a verdict. */
  readonly blamed = new Map<vscode.TestItem, "build" | "problem">();
  private readonly errors = vscode.languages.createDiagnosticCollection("boost-test");
  private readonly lifetime = new vscode.CancellationTokenSource();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listings = new Queue();
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  constructor(
    readonly folder: vscode.WorkspaceFolder,
    private readonly log: vscode.OutputChannel,
  ) {
    this.controller = vscode.tests.createTestController(
      `boost-test:${folder.uri.toString()}`,
      `Boost.Test: ${folder.name}`,
    );
    this.command = new Command(folder);
    this.tree = new Tree(this.controller);
    this.edits = new Edits(this.tree);
    this.controller.refreshHandler = (token) => this.refresh(token);
  }

  /** Is cancelled when the folder or the window closes. */
  get closing(): vscode.CancellationToken {
    return this.lifetime.token;
  }

  refresh(token = this.closing): Promise<void> {
    clearTimeout(this.timer);
    return this.listings.add(() => this.list(token));
  }

  /** The save may be the cure. */
  saved(): void {
    if (this.isStopped) {
      this.refreshSoon();
    }
  }

  /** Shows in Problems what has stopped the last build, if anything has. */
  built(stop?: Problem): void {
    this.isStopped = stop !== undefined;
    this.errors.clear();
    this.errors.set(
      (stop?.faults ?? []).flatMap((fault): [vscode.Uri, vscode.Diagnostic[]][] => {
        const location = locationOf(fault);
        return location ? [[location.uri, [new vscode.Diagnostic(location.range, fault.message)]]] : [];
      }),
    );
  }

  private async list(token: vscode.CancellationToken): Promise<void> {
    const rows: Row[] = [];
    const problems: Problem[] = [];
    const saved = this.edits.saved();
    const call = async () => {
      for await (const message of this.command.call(["list"], { patterns: [] }, token, (text) => {
        this.log.append(text);
      })) {
        if (message.event === "problem") {
          problems.push(message);
        } else if (message.event === undefined) {
          rows.push(message);
        }
      }
    };
    await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: "Boost.Test: building" }, call);
    if (token.isCancellationRequested) {
      return;
    }
    const stop = problems.find((problem) => problem.id === null);
    this.built(stop);
    if (stop) {
      this.tree.showStopped(stop);
    } else {
      this.tree.show(rows, problems);
      this.edits.listed(saved);
      rows.forEach((row) => {
        this.watch(row);
      });
    }
  }

  /** By polling, since VS Code's own watcher often leaves build directories out, and loses one that is made anew. */
  private watch({ kind, file }: Row): void {
    if (kind === "binary" && file !== null && !this.watchers.has(file)) {
      const changed = (now: Stats) => {
        if (now.isFile()) {
          this.refreshSoon();
        }
      };
      watchFile(file, { interval: QUIET_MILLIS / 2 }, changed);
      this.watchers.set(
        file,
        new vscode.Disposable(() => {
          unwatchFile(file, changed);
        }),
      );
    }
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), QUIET_MILLIS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.lifetime.cancel();
    vscode.Disposable.from(this.controller, this.edits, this.errors, ...this.watchers.values()).dispose();
  }
}
