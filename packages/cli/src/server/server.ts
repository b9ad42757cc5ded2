// Serves one sketch to one browser. It is that browser's proxy too, and passes nothing on.
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join, sep } from "node:path";
import mime from "mime/lite";
import { suppliedFile } from "../files/supplied";
import { SUPPLIED_PATH } from "../page/protocol";
import { scriptTag, type SketchPage } from "./sketch-page";

export interface SketchServer {
  /** Such as `127.0.0.1:40000`. */
  readonly host: string;
  readonly pageUrl: string;
  /** A page with nothing but the command's own script. */
  readonly blankUrl: string;
  /** The files of the sketch's folder that have been asked for, from the folder. */
  readonly served: ReadonlySet<string>;
  close(): void;
}

const BLANK_PATH = `${SUPPLIED_PATH}blank.html`;
const OUR_BRUSH = "/*! @p5-atelier/brush ";

/** The file at a path within a folder. Hidden files, and links that lead out of it, are not there. */
async function readWithin(folder: string, path: string): Promise<Buffer | undefined> {
  if (path.split(/[\\/]/).some((part) => part.startsWith("."))) return undefined;
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(root.endsWith(sep) ? root : root + sep)
      ? await readFile(file)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Puts scripts first, on the same line, so that errors keep their line numbers. */
function withScripts(html: string, files: string[]): string {
  const tags = files.map((file) => scriptTag(SUPPLIED_PATH + file)).join("");
  return html.replace(/^(\s*(<!--[^]*?-->\s*)*<!doctype[^>]*>)?/i, (start) => start + tags);
}

export async function startServer(page: SketchPage, records: boolean): Promise<SketchServer> {
  const served = new Set<string>([page.entry]);
  const pages = new Map([
    [
      `/${page.name}`,
      withScripts(page.html, [...(records ? ["recorder.js"] : []), "page.js", "offline.js"]),
    ],
    [BLANK_PATH, withScripts("<!doctype html>", ["page.js"])],
  ]);

  const contentAt = async (path: string): Promise<string | Buffer | undefined> => {
    if (pages.has(path)) return pages.get(path);
    const isSupplied = path.startsWith(SUPPLIED_PATH);
    const file = path.slice(isSupplied ? SUPPLIED_PATH.length : 1);
    const content = await readWithin(isSupplied ? suppliedFile("") : page.folder, file);
    if (content && !isSupplied) served.add(file);
    // The small brush cannot record. The full one paints the same pictures.
    const isSmallBrush =
      basename(file) === "brush.min.js" && content?.toString("latin1", 0, 40).startsWith(OUR_BRUSH);
    return records && isSmallBrush ? readFile(suppliedFile("bundles/brush-full.min.js")) : content;
  };

  const respond = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    // A request by way of a proxy has a whole address, and a page on another site has another host.
    if (!request.url?.startsWith("/") || request.headers.host !== host)
      return void response.destroy();
    const path = decodeURIComponent(request.url.replace(/\?.*/, ""));
    const content = await contentAt(path);
    if (content === undefined) return void response.writeHead(404).end();
    const type = mime.getType(path) ?? "application/octet-stream";
    const headers = {
      "content-type": type.startsWith("text/") ? `${type}; charset=utf-8` : type,
      // The browser then keeps the compiled scripts from one seed to the next.
      "cache-control": pages.has(path) ? "no-store" : "max-age=86400, immutable",
    };
    response.writeHead(200, headers).end(content);
  };

  const server = createServer((request, response) => {
    respond(request, response).catch(() => response.writeHead(400).end());
  });
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(0, "127.0.0.1", resolve),
  );
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    ...{ host, served },
    pageUrl: `http://${host}/${page.name.split("/").map(encodeURIComponent).join("/")}`,
    blankUrl: `http://${host}${BLANK_PATH}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
