// Playwright cannot drive a stock Firefox, so a page runs one expression and posts the result back.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { findProgram, FIREFOX } from "./programs";
import type { Server } from "./server";

const PATIENCE_MS = 240_000;

/** Sends whatever would leave loopback to our own server, which refuses it. */
function preferences(port: number): string {
  return Object.entries({
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.shell.checkDefaultBrowser": false,
  })
    .map(([name, value]) => `user_pref(${JSON.stringify(name)}, ${JSON.stringify(value)});`)
    .join("\n");
}

/** Loads `scripts` from `server` in headless Firefox, and returns what `expression` resolves to. */
export async function runInFirefox(
  server: Server,
  scripts: string[],
  expression: string,
): Promise<unknown> {
  const program = findProgram(FIREFOX);
  if (!program) throw new Error("Install Firefox, or set FIREFOX_BIN to its path.");
  const page = `<!doctype html><meta charset="utf-8"><body><script>
    const report = (outcome) => fetch("/outcome", { method: "POST", body: JSON.stringify(outcome) });
    addEventListener("error", ({ message }) => report({ error: message }));
    addEventListener("load", () => Promise.resolve().then(() => ${expression}).then(
      (value) => report({ value }), (error) => report({ error: String(error) })));
    </script>${scripts.map((path) => `<script src="${server.origin}${path}"></script>`).join("")}`;
  const listener = createServer((request, response) => {
    if (request.url === "/outcome")
      void text(request).then((body) => listener.emit("outcome", body));
    if (request.url === "/") response.writeHead(200, { "content-type": "text/html" }).end(page);
    else if (request.url !== "/outcome") response.writeHead(404).end();
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const { port } = listener.address() as AddressInfo;
  const profile = mkdtempSync(join(tmpdir(), "firefox-"));
  writeFileSync(join(profile, "user.js"), preferences(port));
  const flags = ["--headless", "--no-remote", "--profile", profile, `http://127.0.0.1:${port}/`];
  const firefox = spawn(program, flags, {
    stdio: "ignore",
    env: { ...process.env, HOME: profile },
  });
  const exited = once(firefox, "exit");
  try {
    const [body] = (await once(listener, "outcome", {
      signal: AbortSignal.timeout(PATIENCE_MS),
    })) as [string];
    const { value, error } = JSON.parse(body) as { value?: unknown; error?: string };
    if (error !== undefined) throw new Error(`In Firefox: ${error}`);
    return value;
  } finally {
    firefox.kill();
    await exited;
    listener.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
