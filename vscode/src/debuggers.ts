import type * as vscode from "vscode";
import type { Debuggee } from "./messages";

export const NO_DEBUGGER =
  "To debug a test, install one of these extensions: LLDB DAP (llvm-vs-code-extensions.lldb-dap), CodeLLDB (vadimcn.vscode-lldb) or C/C++ (ms-vscode.cpptools).";

type Variables = [name: string, value: string][];

/** Each debugger's own words for the environment and the source map, the preferred one first. */
const DIALECTS: Record<string, (variables: Variables, debuggee: Debuggee) => object> = {
  "lldb-dap": (variables, { sourceMap }) => ({
    env: variables.map((pair) => pair.join("=")),
    // The adapter takes an empty list for an error.
    ...(Object.keys(sourceMap).length > 0 && { sourceMap: Object.entries(sourceMap) }),
  }),
  lldb: (variables, { sourceMap }) => ({ env: Object.fromEntries(variables), sourceMap }),
  cppdbg: (variables, { args, sourceMap }) => ({
    // It hands them to a shell, and quotes only those with a space or a bracket.
    args: args.map((word) => (/^[\w=/.,:+-]+$/.test(word) ? word : `"${word.replace(/["$`\\]/g, "\\$&")}"`)),
    environment: variables.map(([name, value]) => ({ name, value })),
    sourceFileMap: sourceMap,
    MIMode: process.platform === "darwin" ? "lldb" : "gdb",
  }),
};

export interface Manifest {
  contributes?: { debuggers?: { type: string }[] };
}

export function debuggerAmong(extensions: Manifest[]): string | undefined {
  const installed = extensions.flatMap((manifest) => manifest.contributes?.debuggers ?? []);
  return Object.keys(DIALECTS).find((type) => installed.some((offered) => offered.type === type));
}

export function launchOf(type: string, debuggee: Debuggee): vscode.DebugConfiguration {
  const { program, args, directory, environment } = debuggee;
  const variables = Object.entries(environment).filter((pair): pair is [string, string] => pair[1] !== null);
  return {
    type,
    request: "launch",
    name: "Boost.Test",
    program,
    args,
    cwd: directory,
    ...DIALECTS[type]?.(variables, debuggee),
  };
}
