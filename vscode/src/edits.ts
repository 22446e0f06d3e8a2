import * as vscode from "vscode";
import { declarationsIn, mayHideCases } from "./declarations";
import type { Tree } from "./tree";

type Versions = Map<vscode.TextDocument, number>;

/** Keeps the tree in step with what was typed since it was listed: VS Code runs the nearest node above the cursor. */
export class Edits implements vscode.Disposable {
  private readonly edited = new Set<vscode.TextDocument>();
  private readonly listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0) {
      this.follow(document);
    }
  });

  constructor(private readonly tree: Tree) {}

  /** The texts that a build will see if it starts now. */
  saved(): Versions {
    return new Map([...this.edited].filter(({ isDirty }) => !isDirty).map((text) => [text, text.version]));
  }

  listed(built: Versions): void {
    for (const document of [...this.edited]) {
      if (document.isClosed || built.get(document) === document.version) {
        this.edited.delete(document);
      } else {
        this.follow(document);
      }
    }
  }

  /** A macro of the user's may have declared a case between the requested one and the cursor. */
  cursorBeside({ include: [item, ...others] = [] }: vscode.TestRunRequest): string[] {
    const editor = vscode.window.activeTextEditor;
    if (!editor || !item || others.length > 0 || !this.edited.has(editor.document)) {
      return [];
    }
    const { fsPath } = editor.document.uri;
    const { line } = editor.selection.active;
    return this.tree.isNearest(item, fsPath, line) && mayHideCases(editor.document.getText())
      ? [`${fsPath}:${line + 1}`]
      : [];
  }

  private follow(document: vscode.TextDocument): void {
    if (document.uri.scheme === "file" && this.tree.hasUnitsIn(document.uri.fsPath)) {
      this.edited.add(document);
      this.tree.redraft(document.uri, declarationsIn(document.getText()));
    }
  }

  dispose(): void {
    this.listener.dispose();
  }
}
