import * as vscode from "vscode";
import type { Problem, Row } from "./messages";
import { asLabel, locationOf } from "./text";

// No binary has a space in its name.
const STOPPED = "no tests";
// An item's own id is only its name: VS Code sends those of all its ancestors along with it.
const uniqueIds = new WeakMap<vscode.TestItem, string>();

/** The items of one workspace folder. VS Code keeps an item's result for as long as its id stays. */
export class Tree {
  private items = new Map<string, vscode.TestItem>();

  constructor(private readonly controller: vscode.TestController) {}

  find(id: string): vscode.TestItem | undefined {
    return this.items.get(id);
  }

  roots(): vscode.TestItem[] {
    return [...this.controller.items].map(([, item]) => item).filter((item) => item.id !== STOPPED);
  }

  show(rows: Row[], problems: Problem[]): void {
    const items = new Map<string, vscode.TestItem>();
    const children = new Map<string | null, vscode.TestItem[]>([[null, []]]);
    const add = (id: string, parent: string | null, item: vscode.TestItem) => {
      if (!items.has(id)) {
        items.set(id, item);
        uniqueIds.set(item, id);
        children.set(id, []);
        children.get(parent)?.push(item);
      }
    };
    for (const row of rows) {
      add(row.id, row.parent, this.itemOf(row, items.size));
    }
    for (const problem of problems) {
      add(problem.id ?? STOPPED, null, this.itemOfProblem(problem));
    }
    // From the leaves up, so that a new branch reaches the window in one piece.
    for (const [id, item] of [...items].reverse()) {
      item.children.replace(children.get(id) ?? []);
    }
    this.controller.items.replace(children.get(null) ?? []);
    this.items = items;
  }

  /** A build that fails leaves the last tree in place. */
  showStopped(problem: Problem): void {
    if (this.roots().length === 0) {
      this.show([], [problem]);
    }
  }

  private itemOf(row: Row, order: number): vscode.TestItem {
    const location = row.kind === "binary" ? undefined : locationOf(row);
    // Not as a description, which a screen reader would get in place of the name.
    const label = asLabel(row.name) + (row.enabled ? "" : " (disabled)");
    const known = this.items.get(row.id);
    const item =
      known && known.uri?.fsPath === location?.uri.fsPath && !known.error
        ? known
        : this.controller.createTestItem(row.name, label, location?.uri);
    item.range = location?.range;
    item.label = label;
    item.tags = row.labels.map((label) => new vscode.TestTag(label));
    item.sortText = String(order).padStart(7, "0");
    return item;
  }

  private itemOfProblem(problem: Problem): vscode.TestItem {
    const item = this.controller.createTestItem(
      problem.binary ?? STOPPED,
      asLabel(problem.binary ?? "No tests are listed"),
    );
    item.error = problem.message;
    return item;
  }
}

export function leavesOf(item: vscode.TestItem, excluded: readonly vscode.TestItem[]): vscode.TestItem[] {
  if (excluded.includes(item)) {
    return [];
  }
  return item.children.size === 0 ? [item] : [...item.children].flatMap(([, child]) => leavesOf(child, excluded));
}

export function patternsOf(request: vscode.TestRunRequest): string[] {
  const idsOf = (items: readonly vscode.TestItem[] = []) =>
    items.flatMap((item) => uniqueIds.get(item) ?? []).filter((id) => id !== STOPPED);
  return [...idsOf(request.include), ...idsOf(request.exclude).map((id) => `!${id}`)];
}
