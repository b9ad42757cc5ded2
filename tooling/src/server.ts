import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { listExamples } from "./examples";
import { examplePage, exampleUrl, OLDER_P5 } from "./pages";
import { workspaceRoot } from "./workspace";

const modules = join(workspaceRoot, "tooling/node_modules");

/** `P5_1=1.6 pnpm test` runs the tests for p5 1.11 on an older release, and `P5_2` those for 2. */
const { P5_1, P5_2 } = process.env;

const MOUNTS: Record<string, string> = {
  "/p5/1/": join(modules, `p5-v${P5_1 ?? 1}/lib`),
  "/p5/2/": join(modules, P5_2 ? `p5-v${P5_2}/lib` : "p5/lib"),
  ...Object.fromEntries(OLDER_P5.map((it) => [`/p5/${it}/`, join(modules, `p5-v${it}/lib`)])),
  "/q5/": join(modules, "q5"),
  "/p5.js-svg/": join(modules, "p5.js-svg/dist"),
  "/packages/": join(workspaceRoot, "packages"),
};

const CONTENT_TYPES: Record<string, string> = {
  "": "text/html; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".wasm": "application/wasm",
};

/** The examples, the p5 builds and the packages' files, on loopback only. */
export interface Server {
  origin: string;
  /** Extra responses by URL path. */
  files: Map<string, string | Uint8Array>;
  close(): Promise<void>;
}

async function contentAt(url: URL): Promise<string | Uint8Array | undefined> {
  const path = decodeURIComponent(url.pathname);
  const example = path.endsWith(".html") && listExamples().find((it) => exampleUrl(it) === path);
  if (example) return examplePage(example, Number(url.searchParams.get("p5")));
  for (const [prefix, directory] of Object.entries(MOUNTS)) {
    const file = join(directory, path.slice(prefix.length));
    if (path.startsWith(prefix) && file.startsWith(directory + sep)) {
      return readFile(file).catch(() => undefined);
    }
  }
  return undefined;
}

/** Starts the server. Port 0 takes any free port. */
export async function startServer(port = 0): Promise<Server> {
  const files: Server["files"] = new Map();
  const server = createServer((request, response) => {
    const respond = async (): Promise<void> => {
      const url = new URL(request.url ?? "/", "http://localhost");
      const content = files.get(url.pathname) ?? (await contentAt(url));
      const type = CONTENT_TYPES[extname(url.pathname)] ?? "application/octet-stream";
      if (content === undefined) response.writeHead(404).end("Not found");
      else response.writeHead(200, { "content-type": type }).end(content);
    };
    respond().catch((error: unknown) => {
      response.writeHead(500, { "content-type": "text/plain" }).end(String(error));
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", resolve);
  });
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    files,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
