import * as vscode from "vscode";
import type { Fault, Place } from "./messages";

/** VS Code would draw `$(name)` as an icon. */
export function asLabel(name: string): string {
  return name.replaceAll("$(", "\\$(");
}

/** Output goes to a terminal, which must not obey it. */
export function asOutput(text: string): string {
  return text.replace(/\r?\n|[^\P{Cc}\t]/gu, (control) => (control.endsWith("\n") ? "\r\n" : "\uFFFD"));
}

export function locationOf({ file, line }: Place): vscode.Location | undefined {
  return file === null || line < 1
    ? undefined
    : new vscode.Location(vscode.Uri.file(file), new vscode.Position(line - 1, 0));
}

export function messageOf(fault: Fault): vscode.TestMessage {
  const message = new vscode.TestMessage(fault.message);
  message.expectedOutput = fault.expected;
  message.actualOutput = fault.actual;
  message.location = locationOf(fault);
  return message;
}
