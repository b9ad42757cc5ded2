import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { distRoot, generatedRoot } from "./paths";

export interface SiteServer {
  origin: string;
  close(): Promise<void>;
}

/** Serves the built site on loopback only. Port 0 takes any free port. */
export async function serveSite(port = 0): Promise<SiteServer> {
  const base = await readFile(join(generatedRoot, "base.txt"), "utf8");
  const files = sirv(distRoot, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // A sandboxed sketch has no origin, so even the files beside it are foreign to it.
      if (path.startsWith("/files/")) response.setHeader("access-control-allow-origin", "*");
    },
  });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(base)) request.url = request.url.slice(base.length - 1);
    else if (base !== "/") return void response.writeHead(404).end(`The site is at ${base}`);
    files(request, response, () => {
      response.writeHead(404, { "content-type": "text/html; charset=utf-8" });
      readFile(join(distRoot, "404.html")).then(
        (page) => response.end(page),
        () => response.end("Not found"),
      );
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", resolve);
  });
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
