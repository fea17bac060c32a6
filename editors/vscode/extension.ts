import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { registerDebugger } from "./debugger";
import { findProgram } from "./program";

// Sanny Builder's sources are .txt files, so only their text tells them from a read-me.
const SANNY_LINE =
  /^\s*(\{\$(CLEO|INCLUDE|INCLUDE_ONCE|I|USE|EXTERNAL)\b|\/\/\s*scmc:\s*mode\b|DEFINE (MISSIONS|OBJECTS) \d|0[0-9A-F]{3}: \S|function \w+\s*[(<]|:\w+\s*$)/im;
const LINES_LOOKED_AT = 200;

let client: LanguageClient | undefined;
// A user who switches a file back to plain text keeps that choice.
const recognised = new Set<string>();

function recognise(document: vscode.TextDocument): void {
  const uri = document.uri.toString();
  if (document.languageId !== "plaintext" || !/\.txt$/i.test(document.fileName) || recognised.has(uri)) {
    return;
  }
  if (SANNY_LINE.test(document.getText(new vscode.Range(0, 0, LINES_LOOKED_AT, 0)))) {
    recognised.add(uri);
    void vscode.languages.setTextDocumentLanguage(document, "sanny");
  }
}

function isScript(document: vscode.TextDocument): boolean {
  return ["gta3script", "sanny"].includes(document.languageId);
}

async function start(): Promise<void> {
  if (client || !vscode.workspace.textDocuments.some(isScript)) {
    return;
  }
  client = new LanguageClient(
    "scmc",
    { command: findProgram(), args: ["lsp"] },
    {
      documentSelector: ["gta3script", "sanny"].flatMap((language) =>
        ["file", "untitled"].map((scheme) => ({ language, scheme })),
      ),
      initializationOptions: () => vscode.workspace.getConfiguration("scmc"),
      synchronize: { configurationSection: "scmc" },
    },
  );
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage("scmc did not start. Put it on the PATH, or set scmc.path.");
  }
}

async function restart(): Promise<void> {
  await deactivate();
  await start();
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  context.subscriptions.push(
    ...registerDebugger(),
    vscode.commands.registerCommand("scmc.restart", restart),
    vscode.workspace.onDidOpenTextDocument((document) => {
      recognise(document);
      void start();
    }),
    vscode.workspace.onDidSaveTextDocument(recognise),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("scmc.path")) {
        void restart();
      }
    }),
  );
  vscode.workspace.textDocuments.forEach(recognise);
  await start();
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    await stopping.stop();
  }
}
