import * as vscode from "vscode";
import { type Declaration, declaredPathsOf } from "./declarations";
import { keyOf, type Problem, type Row } from "./messages";
import { locationOf } from "./places";
import { type Selection, selectionOf, type Target } from "./selection";
import { asLabel } from "./text";

// No binary has a space in its name.
const STOPPED = "no tests";
const FLAKY = " (flaky)";

/** The items of one workspace folder. VS Code keeps an item's result for as long as its id stays. */
export class Tree {
  private items = new Map<string, vscode.TestItem>();
  private units = new Map<string, Map<vscode.TestItem, Row>>();
  /** The cases of each file that are typed, but not yet built. */
  private readonly drafts = new Map<string, vscode.TestItem[]>();
  // An item's own id is only its name: VS Code sends those of all its ancestors along with it.
  private readonly targets = new WeakMap<vscode.TestItem, Target>();

  constructor(private readonly controller: vscode.TestController) {}

  find(key: string): vscode.TestItem | undefined {
    return this.items.get(key);
  }

  roots(): vscode.TestItem[] {
    return [...this.controller.items].map(([, item]) => item).filter((item) => item.id !== STOPPED);
  }

  selectionOf({ include, exclude }: vscode.TestRunRequest): Selection {
    const targetsOf = (items: readonly vscode.TestItem[] = []) => items.flatMap((item) => this.targets.get(item) ?? []);
    return selectionOf(targetsOf(include), targetsOf(exclude));
  }

  show(rows: Row[], problems: Problem[]): void {
    const binaries = rows.filter(({ kind }) => kind === "binary");
    const names = [...binaries, ...problems];
    const isShared = ({ binary, module }: Row | Problem) =>
      names.some((other) => other.binary === binary && other.module !== module);
    const nameOf = (node: Row | Problem) =>
      `${String(node.binary)}${isShared(node) ? ` (${String(node.module)})` : ""}`;
    const items = new Map<string, vscode.TestItem>();
    const children = new Map<string | null, vscode.TestItem[]>([[null, []]]);
    const add = (key: string, parent: string | null, item: vscode.TestItem) => {
      items.set(key, item);
      children.set(key, []);
      children.get(parent)?.push(item);
    };
    this.units = new Map();
    this.drafts.clear();
    let home = { isShared: false } as Omit<Target, "pattern">;
    for (const row of rows) {
      home = row.kind === "binary" ? { directory: row.directory, isShared: isShared(row) } : home;
      const item = this.itemOf(row, row.kind === "binary" ? nameOf(row) : row.name, items.size);
      add(keyOf(row), row.parent && keyOf({ module: row.module, id: row.parent }), item);
      this.targets.set(item, { ...home, pattern: row.id });
      if (item.uri) {
        this.units.set(item.uri.fsPath, this.unitsIn(item.uri.fsPath).set(item, row));
      }
    }
    for (const problem of problems.filter((each) => !items.has(keyOf(each)))) {
      const item = this.itemOfProblem(problem.id === null ? STOPPED : nameOf(problem), problem);
      add(keyOf(problem), null, item);
      if (problem.id !== null) {
        this.targets.set(item, { pattern: problem.id, isShared: false });
      }
    }
    // From the leaves up, so that a new branch reaches the window in one piece.
    for (const [key, item] of [...items].reverse()) {
      item.children.replace(children.get(key) ?? []);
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

  markFlaky(item: vscode.TestItem, isFlaky: boolean): void {
    if (isFlaky !== item.label.endsWith(FLAKY)) {
      item.label = isFlaky ? item.label + FLAKY : item.label.slice(0, -FLAKY.length);
    }
  }

  hasUnitsIn(file: string): boolean {
    return this.units.has(file);
  }

  /** Whether it is the last listed node at or above a line, which counts from 0. */
  isNearest(item: vscode.TestItem, file: string, line: number): boolean {
    const lineOf = (each: vscode.TestItem) => each.range?.start.line ?? Infinity;
    const all = [...this.unitsIn(file).keys(), ...(this.drafts.get(file) ?? [])];
    return (
      all.includes(item) &&
      lineOf(item) <= line &&
      all.every((other) => lineOf(other) <= lineOf(item) || lineOf(other) > line)
    );
  }

  /** Moves a file's items to where its text has them now, and adds the cases that are new. */
  redraft(uri: vscode.Uri, declarations: Declaration[]): void {
    const declared = new Map([...declarations].reverse().map((each) => [each.path, each]));
    const listed = new Map<string, vscode.TestItem>();
    for (const [item, row] of this.unitsIn(uri.fsPath)) {
      const found = declaredPathsOf(row.path).flatMap((path) => declared.get(path) ?? [])[0];
      if (found) {
        item.range = rangeAt(found.line);
        listed.set(found.path, item);
      }
    }
    this.drafts.get(uri.fsPath)?.forEach((draft) => draft.parent?.children.delete(draft.id));
    const [first] = this.unitsIn(uri.fsPath).keys();
    const drafts = declarations
      .filter(({ isSuite, path }) => !isSuite && !listed.has(path))
      .flatMap(({ path, line }) => {
        const parent = listed.get(path.replace(/\/?[^/]*$/, "")) ?? (first && rootOf(first));
        const draft = this.controller.createTestItem(`${path} (new)`, asLabel(path.replace(/.*\//, "")), uri);
        draft.range = rangeAt(line);
        this.targets.set(draft, { pattern: `${uri.fsPath}:${line}`, isShared: false });
        parent?.children.add(draft);
        return draft;
      });
    this.drafts.set(uri.fsPath, drafts);
  }

  private unitsIn(file: string): Map<vscode.TestItem, Row> {
    return this.units.get(file) ?? new Map<vscode.TestItem, Row>();
  }

  private itemOf(row: Row, name: string, order: number): vscode.TestItem {
    const location = row.kind === "binary" ? undefined : locationOf(row);
    // Not as a description, which a screen reader would get in place of the name.
    const label = asLabel(name) + (row.enabled ? "" : " (disabled)");
    const known = this.items.get(keyOf(row));
    const item =
      known?.id === name && known.uri?.fsPath === location?.uri.fsPath && !known.error
        ? known
        : this.controller.createTestItem(name, label, location?.uri);
    item.range = location?.range;
    item.label = label + (item.label.endsWith(FLAKY) ? FLAKY : "");
    item.tags = row.labels.map((label) => new vscode.TestTag(label));
    item.sortText = String(order).padStart(7, "0");
    return item;
  }

  private itemOfProblem(name: string, problem: Problem): vscode.TestItem {
    const item = this.controller.createTestItem(name, name === STOPPED ? "No tests are listed" : asLabel(name));
    item.error = problem.message;
    return item;
  }
}

function rangeAt(line: number): vscode.Range {
  return new vscode.Range(line - 1, 0, line - 1, 0);
}

function rootOf(item: vscode.TestItem): vscode.TestItem {
  return item.parent ? rootOf(item.parent) : item;
}

export function leavesOf(item: vscode.TestItem, excluded: readonly vscode.TestItem[]): vscode.TestItem[] {
  if (excluded.includes(item)) {
    return [];
  }
  return item.children.size === 0 ? [item] : [...item.children].flatMap(([, child]) => leavesOf(child, excluded));
}
