import * as vscode from "vscode";
import { debuggerAmong, launchOf, type Manifest, NO_DEBUGGER } from "./debuggers";
import type { Message } from "./messages";
import type { Project } from "./project";
import type { Selection } from "./selection";
import { coveredLines, Results } from "./results";

/** Gives a folder's tree its ways to run. */
export function addProfiles(project: Project): void {
  const { Run, Debug, Coverage } = vscode.TestRunProfileKind;
  const tests = project.controller;
  const running = tests.createRunProfile(
    "Run",
    Run,
    (request, token) => (request.continuous ? watch(project, request, token) : run(project, request, ["run"])),
    true,
  );
  running.supportsContinuousRun = true;
  tests.createRunProfile("Debug", Debug, (request) => debug(project, request), true);
  const covering = tests.createRunProfile(
    "Coverage",
    Coverage,
    (request) => run(project, request, ["run", "--coverage"]),
    true,
  );
  covering.loadDetailedCoverage = (_, file) => Promise.resolve(coveredLines.get(file) ?? []);
}

async function* call(
  project: Project,
  verb: string[],
  selection: Selection,
  token: vscode.CancellationToken,
  log: (text: string) => void,
): AsyncGenerator<Message> {
  if (token.isCancellationRequested) {
    return;
  }
  const either = new vscode.CancellationTokenSource();
  const listeners = [token, project.closing].map((each) =>
    each.onCancellationRequested(() => {
      either.cancel();
    }),
  );
  try {
    yield* project.command.call(verb, selection, either.token, log);
  } finally {
    vscode.Disposable.from(either, ...listeners).dispose();
  }
}

async function run(
  project: Project,
  request: vscode.TestRunRequest,
  verb: string[],
  hear?: (message: Message) => void,
): Promise<void> {
  const results = new Results(project, request);
  const { patterns, directory } = project.tree.selectionOf(request);
  const selection = { patterns: [...patterns, ...project.edits.cursorBeside(request)], directory };
  const { token } = results.run;
  try {
    if (request.profile?.kind !== vscode.TestRunProfileKind.Debug) {
      results.enqueue(request.exclude);
    }
    await project.runs.add(async () => {
      for await (const message of call(project, verb, selection, token, results.log.bind(results))) {
        await results.show(message);
        hear?.(message);
      }
    });
  } finally {
    results.run.end();
  }
}

/** The command decides what a save is worth; each of its rounds is a run. */
async function watch(project: Project, request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
  const selection = project.tree.selectionOf(request);
  let results: Results | undefined;
  let wasGlance = false;
  try {
    for await (const message of call(project, ["watch"], selection, token, (text) => results?.log(text))) {
      // A save may cut a round short. And a glance is a run of its own, since within one no pass replaces a failure.
      if (message.event === "building" || (wasGlance && message.event !== "glance")) {
        results?.run.end();
        results = undefined;
      }
      wasGlance = message.event === "glance";
      // VS Code takes no further results for a request whose run has ended.
      results ??= new Results(
        project,
        new vscode.TestRunRequest(request.include, request.exclude, request.profile, true),
      );
      await results.show(message);
      if (message.event === "summary" || (message.event === "problem" && message.id === null)) {
        results.run.end();
        results = undefined;
      }
    }
  } finally {
    results?.run.end();
  }
}

/** A debugger gives no verdict, so the run only shows the build. */
async function debug(project: Project, request: vscode.TestRunRequest): Promise<void> {
  const type = debuggerAmong(vscode.extensions.all.map((extension) => extension.packageJSON as Manifest));
  if (type === undefined) {
    void vscode.window.showErrorMessage(NO_DEBUGGER);
    return;
  }
  await run(project, request, ["debug"], (message) => {
    if (message.event === "debuggee") {
      void vscode.debug.startDebugging(project.folder, launchOf(type, message));
    }
  });
}
