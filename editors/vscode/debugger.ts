import * as vscode from "vscode";
import { findProgram } from "./program";

/** F5 with no launch.json gives an empty configuration. It then means the file in the editor. */
function complete(
  folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): vscode.DebugConfiguration {
  const settings = vscode.workspace.getConfiguration("scmc");
  return {
    ...(configuration.scenario ? {} : { program: "${file}" }),
    cwd: folder?.uri.fsPath,
    defaults: { game: settings.get("game"), mode: settings.get("mode"), commands: settings.get("commands") },
    ...configuration,
    type: "scmc",
    request: configuration.request || "launch",
    name: configuration.name || "scmc",
  };
}

export function registerDebugger(): vscode.Disposable[] {
  return [
    vscode.debug.registerDebugConfigurationProvider("scmc", { resolveDebugConfiguration: complete }),
    vscode.debug.registerDebugAdapterDescriptorFactory("scmc", {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(findProgram(), ["dap"]),
    }),
    // VS Code's own guess at the word under the mouse has no `[i]`.
    vscode.languages.registerEvaluatableExpressionProvider(["gta3script", "sanny"], {
      provideEvaluatableExpression(document, position) {
        const range = document.getWordRangeAtPosition(position, /[\w$@]+(\[[\w$@]+\])?/);
        return range && new vscode.EvaluatableExpression(range);
      },
    }),
  ];
}
