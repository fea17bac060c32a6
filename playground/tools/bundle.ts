// Puts the page, its script and the compiler into one file, which then works without a server.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import manifest from "../examples/examples.json";
import lock from "../package-lock.json";
import { SYNTAXES } from "../page/compiler/protocol";
import type { Example } from "../page/examples";
import { oneOf, TABS } from "../page/state";

const DEFAULT_FRAMES = 500;

function readExample(entry: (typeof manifest)[number]): Example {
  const read = (path: string): string => readFileSync(`examples/${path}`, "utf8");
  const syntax = oneOf(SYNTAXES, entry.syntax);
  return {
    title: entry.title,
    state: {
      script: { text: read(entry.file), syntax, game: entry.game, kind: "auto", optimise: false },
      tab: oneOf(TABS, entry.tab ?? "listing"),
      portGame: entry.game === "sa" ? "vc" : "sa",
      portSyntax: syntax,
      frames: entry.frames ?? DEFAULT_FRAMES,
      scenario: entry.scenario === undefined ? "" : read(entry.scenario),
    },
  };
}

function bundle(entry: string, constants: Record<string, unknown>): { js: string; css: string } {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    alias: { "scmc-wasm": "./generated/scmc.js" },
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    bundle: true,
    minify: true,
    target: "es2022",
    outdir: "dist",
    write: false,
  });
  const textOf = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  return { js: textOf(".js"), css: textOf(".css") };
}

/** No source may be reached, and only this script may run. CodeMirror writes styles of its own. */
function policyFor(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Browsers unpack gzip by themselves, but xz makes the games' tables half as large. */
function packedModule(): string {
  const options = ["-7", "--check=crc32", "--stdout", "generated/scmc_bg.wasm"];
  return execFileSync("xz", options, { maxBuffer: Infinity }).toString("base64");
}

/** Those of scmc and of the packages in the page, which ask to go with every copy. */
function licences(): string {
  const packages = Object.entries(lock.packages).filter(([, it]) => !("dev" in it));
  const paths = packages.map(([folder]) => `${folder || ".."}/LICENSE`);
  // xz-decompress has its notice in a comment instead, which esbuild keeps.
  const texts = paths.filter(existsSync).map((path) => readFileSync(path, "utf8"));
  return `<!--\n${[...new Set(texts)].join("\n")}-->\n`;
}

const page = bundle("page/main.ts", {
  WORKER_SOURCE: bundle("page/compiler/worker.ts", {}).js,
  EXAMPLES: manifest.map(readExample),
});
const module = packedModule();
const scripts = `<script id="module" type="text/plain">${module}</script><script>${page.js}</script>`;

// Given a string, `replace` would read each `$` in it as a pattern.
const html = readFileSync("page/index.html", "utf8")
  .replace("%policy%", () => policyFor(page.js))
  .replace("<!-- %style% -->", () => `<style>${page.css}</style>`)
  .replace("<!-- %scripts% -->", () => scripts);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html", html + licences());
console.log("Wrote playground/dist/index.html");
