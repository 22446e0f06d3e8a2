import * as vscode from "vscode";
import { addProfiles } from "./profiles";
import { Project } from "./project";

/** package.json keeps this from being called in a workspace that is not trusted. */
export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Boost.Test");
  const projects = new Map<string, Project>();
  const open = (folder: vscode.WorkspaceFolder) => {
    const project = new Project(folder, log);
    projects.set(folder.uri.toString(), project);
    addProfiles(project);
    void project.refresh();
  };
  const close = (key: string) => {
    projects.get(key)?.dispose();
    projects.delete(key);
  };

  vscode.workspace.workspaceFolders?.forEach(open);
  context.subscriptions.push(
    log,
    new vscode.Disposable(() => {
      [...projects.keys()].forEach(close);
    }),
    vscode.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      removed.map((folder) => folder.uri.toString()).forEach(close);
      added.forEach(open);
    }),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => {
      projects.get(vscode.workspace.getWorkspaceFolder(uri)?.uri.toString() ?? "")?.saved();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      for (const project of projects.values()) {
        if (change.affectsConfiguration("boostTest", project.folder)) {
          void project.refresh();
        }
      }
    }),
  );
}
