import * as vscode from "vscode";
import type { Fault, Place } from "./messages";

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
