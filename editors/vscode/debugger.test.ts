// Drives `scmc dap` with VS Code's own test client. `cargo build` has to have run.
import { DebugClient } from "@vscode/debugadapter-testsupport";
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";

const SCMC = resolve("../..", process.env.CARGO_TARGET_DIR ?? "target", "debug", "scmc");
const PATIENCE_MS = 120_000;

const SOURCE = `{$CLEO .cs}
script_name 'count'
int left = 3
while true
    wait 0
    left -= 1
    int share = 6
    share /= left
end
`;

function debugging(name: string, body: (client: DebugClient, path: string) => Promise<void>): void {
  void test(name, { timeout: PATIENCE_MS }, async () => {
    const folder = mkdtempSync(join(tmpdir(), "scmc-"));
    const path = join(folder, "count.txt");
    writeFileSync(path, SOURCE);
    writeFileSync(join(folder, "scmc.yaml"), "game: sa\n");
    const client = new DebugClient(SCMC, "dap", "scmc");
    client.defaultTimeout = PATIENCE_MS;
    await client.start();
    try {
      await body(client, path);
    } finally {
      await client.stop();
      rmSync(folder, { recursive: true });
    }
  });
}

debugging("a breakpoint, a changed variable and a pause", async (client, path) => {
  await client.hitBreakpoint({ program: path }, { path, line: 6 });
  await Promise.all([client.nextRequest({ threadId: 1 }), client.assertStoppedLocation("step", { path, line: 7 })]);

  const [frame] = (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames;
  const [{ variablesReference }] = (await client.scopesRequest({ frameId: frame.id })).body.scopes;
  const [left] = (await client.variablesRequest({ variablesReference })).body.variables;
  assert.deepEqual([left.name, left.type, left.value], ["left", "int", "2"]);
  await client.setVariableRequest({ variablesReference, name: "left", value: "-1" });

  await client.setBreakpointsRequest({ source: { path }, breakpoints: [] });
  await client.continueRequest({ threadId: 1 });
  await Promise.all([client.pauseRequest({ threadId: 1 }), client.assertStoppedLocation("pause", { path })]);
});

debugging("a fault stops the script, and then ends it", async (client, path) => {
  await Promise.all([
    client.configurationSequence(),
    client.launch({ program: path }),
    client.assertStoppedLocation("exception", { path, line: 8 }),
  ]);
  const fault = await client.exceptionInfoRequest({ threadId: 1 });
  assert.match(fault.body.description ?? "", /division by zero/);
  await Promise.all([client.continueRequest({ threadId: 1 }), client.waitForEvent("terminated")]);
});
