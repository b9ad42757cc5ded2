// Stand-ins for the HoloPlay Service and Bridge, each on a free loopback port of its own.
import { createServer } from "node:http";
import { decode, encode } from "cborg";
import { onTestFinished } from "vitest";
import { WebSocketServer } from "ws";

/** The figures of a real Portrait. */
export const PORTRAIT = {
  pitch: 52.594383,
  slope: -7.211529,
  center: 0.402774,
  DPI: 324,
  screenW: 1536,
  screenH: 2048,
  viewCone: 40,
  invView: 1,
};

export const wrapped = (numbers) =>
  Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, { value }]));

/** A display with a tiny quilt, as the service lists it. */
export const display = (fields = {}) => ({
  hwid: "LKG-P00001",
  hardwareVersion: "portrait",
  index: 0,
  state: "ok",
  windowCoords: [1920, 0],
  buttons: [0, 0, 0, 0],
  calibration: { serial: "LKG-P00001", ...wrapped({ ...PORTRAIT, screenW: 96, screenH: 128 }) },
  defaultQuilt: { quiltX: 120, quiltY: 80, tileX: 4, tileY: 2, quiltAspect: 0.75 },
  ...fields,
});

/** `service.handlers[command]` replaces the usual answer to that command. */
export async function mockService(devices = []) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, path: "/driver" });
  await new Promise((resolve) => server.once("listening", resolve));
  const service = {
    url: `ws://127.0.0.1:${server.address().port}/driver`,
    devices,
    requests: [],
    handlers: {},
    sockets: server.clients,
    named: (name) => service.requests.filter((request) => request.name === name),
  };
  server.on("connection", (socket) => {
    if (socket.protocol !== "rep.sp.nanomsg.org") return socket.terminate();
    socket.on("error", () => {});
    service.onConnection?.(socket);
    socket.on("message", (data) => {
      const { cmd, bin } = decode(new Uint8Array(data.subarray(4)));
      const [[name, fields]] = Object.entries(cmd);
      const send = (bytes) => socket.send(Buffer.concat([data.subarray(0, 4), bytes]));
      const reply = (map) => send(encode(map));
      const request = { id: data.readUInt32BE(0), name, fields, bin, socket, send, reply };
      service.requests.push(request);
      if (service.handlers[name]) service.handlers[name](request);
      else if (name === "info") reply({ error: 0, version: "1.2.2", devices: service.devices });
      else reply({ error: service.devices.length > 0 ? 0 : 4 });
    });
  });
  onTestFinished(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  return service;
}

/** `bridge.answers[endpoint]` replaces the usual reply. Like Bridge, it casts only after a listing. */
export async function mockBridge(versions = ["thirdparty", "portrait"]) {
  const text = (value) => ({ name: "", type: "WSTRING", value });
  const map = (value) => ({ name: "", type: "VARIANT_MAP", value });
  const bridge = { url: "", calls: [], answers: {} };
  const server = createServer(async (request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Access-Control-Allow-Methods", "PUT");
    response.setHeader("Access-Control-Allow-Headers", "Content-Type");
    if (request.method !== "PUT") return response.end();
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    const name = request.url.slice(1);
    bridge.calls.push({ name, body });
    if (bridge.answers[name]) return bridge.answers[name](response);
    const hasListed = bridge.calls.some((call) => call.name === "available_output_devices");
    let status = name === "play_playlist" && !hasListed ? "Failure" : "Completion";
    if (name !== "enter_orchestration" && body.orchestration !== "token")
      status = "UnknownOrchestration";
    const devices = versions.map((version) => map({ hardwareVersion: text(version) }));
    const payloads = {
      enter_orchestration: text("token"),
      available_output_devices: map(devices.length > 0 ? { ...devices } : undefined),
    };
    response.end(JSON.stringify({ name, status: text(status), payload: payloads[name] }));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  bridge.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return bridge;
}
