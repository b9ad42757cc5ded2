import { createServer } from "node:http";
import { afterAll, afterEach, beforeAll, beforeEach, vi } from "vitest";

/** Bytes from hex digits, with any spaces between. */
export const hex = (digits) => new Uint8Array(Buffer.from(digits.replace(/\s/g, ""), "hex"));
export const namesOf = (palette) => palette.swatches.map((swatch) => swatch.name);
export const levelsOf = (color) => [...hex(color.slice(1))];

/** A picture whose pixels come from `paint(x, y)`, as RGB or RGBA levels. */
export function picture(width, height, paint) {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let index = 0; index < width * height; index++) {
    data.set(paint(index % width, Math.floor(index / width)), 4 * index);
  }
  return { width, height, data };
}

/** Collects each test's console warnings instead of printing them. */
export function useWarnings() {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    vi.spyOn(console, "warn").mockImplementation((message) => void warnings.push(message));
  });
  afterEach(() => vi.restoreAllMocks());
  return warnings;
}

const COLORMIND = [
  [49, 47, 49],
  [91, 83, 81],
  [133, 155, 143],
  [226, 209, 167],
  [235, 198, 126],
];
export const COLORMIND_HEX = "312f31-5b5351-859b8f-e2d1a7-ebc67e";

function answer(url, response) {
  const [, route, ...rest] = url.pathname.split("/");
  const send = (status, type, body) => {
    const headers = { "content-type": type, "access-control-allow-origin": "*" };
    response.writeHead(status, headers).end(body);
  };
  const script = (code) => send(200, "text/javascript", code);
  const reply = (value) => `${url.searchParams.get("jsonCallback")}(${JSON.stringify(value)})`;
  const lovers = [{ id: 1, title: "Reef", userName: "tester", colors: ["1CC8BA", "FF6B6B"] }];
  const lospec = { name: "Dusk 3", author: "tester", colors: ["574368", "8488d3", "cfd3c1"] };
  const routes = {
    colormind: () => send(200, "application/json", JSON.stringify({ result: COLORMIND })),
    lovers: () => script(reply(lovers)),
    "lovers-empty": () => script(reply([])),
    "lovers-broken": () => script("Sorry, try again later."),
    lospec: () =>
      rest[0] === "dusk-3.json"
        ? send(200, "application/json", JSON.stringify(lospec))
        : send(404, "application/json", '{"error":"file not found"}'),
    files: () => send(200, "text/plain", "GIMP Palette\n1 2 3 Ink\n"),
    captcha: () => send(200, "text/html", "<!doctype html><html>Are you human?</html>"),
    forbidden: () => send(403, "text/html", "<html>Forbidden</html>"),
    down: () => send(503, "text/html", "<html>Unavailable</html>"),
    "no-cors": () => response.end(JSON.stringify({ result: COLORMIND })),
    huge: () => response.writeHead(200, { "content-length": 2 ** 30 }).write("GIMP"),
    stalled: () => response.writeHead(200).write("GIMP Palette\n"),
    dropped: () => response.destroy(),
    silent: () => undefined,
  };
  (routes[route] ?? (() => send(404, "text/plain", "Not found")))();
}

/** A loopback stand-in for the web services. The first part of a path chooses its behaviour. */
export function useMockServices() {
  const mock = { origin: "", requests: [] };
  const server = createServer(async (request, response) => {
    let body = "";
    for await (const chunk of request) body += chunk;
    const url = new URL(request.url, mock.origin);
    mock.requests.push({ method: request.method, url, body, headers: request.headers });
    answer(url, response);
  });
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    mock.origin = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => void (mock.requests.length = 0));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return mock;
}

/** Opens a global-mode sketch and waits until its `setup` has run. */
export async function openSketch(harness, options, setup = "", before = "") {
  const opened = await harness.open({
    bundles: ["palette"],
    sketch: `${before}
      function setup() { createCanvas(200, 100); pixelDensity(1); noLoop(); ${setup}; window.ready = true; }
      window.messageOf = (call) => { try { call(); } catch (error) { return error.message; } };`,
    ...options,
  });
  await opened.page.waitForFunction("window.ready");
  return opened;
}
