import { existsSync } from "node:fs";
import { join } from "node:path";
import * as vscode from "vscode";

/** The scmc to run: the user's choice, or the one that `scripts/package` put in, or the one on the PATH. */
export function findProgram(): string {
  // "Copy as path" in Windows puts quotes around it.
  const chosen = vscode.workspace.getConfiguration("scmc").get<string>("path")?.replace(/^"(.*)"$/, "$1");
  const carried = join(__dirname, "..", "bin", process.platform === "win32" ? "scmc.exe" : "scmc");
  return chosen || (existsSync(carried) ? carried : "scmc");
}
