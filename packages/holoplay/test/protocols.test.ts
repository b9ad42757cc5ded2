import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { cast, presets } from "../src";
import { readOptions } from "../src/options";
import { Link } from "../src/service/link";
import { Stream } from "../src/service/stream";
import { linkFor } from "../src/session";
import { display, mockBridge, mockService } from "./mocks";

const layout = presets.portrait.quilt;
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

beforeEach(() => void vi.stubGlobal("WebSocket", WebSocket));
afterEach(() => void vi.unstubAllGlobals());

async function connect(service, timeoutMs = undefined) {
  const link = new Link(service.url, 20, timeoutMs);
  onTestFinished(() => link.close());
  await link.searched;
  return link;
}

/** A stream whose quilts are filled with the number of the frame. */
function streamTo(link, size = 1) {
  const errors = [];
  const captured = [];
  let frame = 0;
  const capture = async () => (
    captured.push(frame),
    { bytes: new Uint8Array(size).fill(frame), layout }
  );
  const stream = new Stream(link, capture, ({ message }) => errors.push(message));
  const timer = setInterval(() => stream.pump(), 5);
  onTestFinished(() => clearInterval(timer));
  return { stream, errors, captured, draw: () => (frame++, stream.offer(), stream.pump()) };
}

describe("the search", () => {
  it("finds nothing, then a display that is plugged in, and misses it when it goes", async () => {
    const service = await mockService();
    const link = await connect(service);
    expect(link.found).toBe("Device not found");
    service.devices = [display({ hardwareVersion: "thirdparty" }), display({ index: 1 })];
    await until(() => expect(link.found).toMatchObject({ index: 1, virtual: false, viewCone: 40 }));
    service.devices = [display({ state: "nocalibration" })];
    await until(() => expect(link.found).toBe("Device calibration not found"));
    const [first, second] = service.requests;
    expect([first.id >>> 31, second.id - first.id]).toEqual([1, 1]);
  });

  it("prefers a display's own quilt to its model's, even as a JSON string", async () => {
    const defaultQuilt = { quiltX: 7680, quiltY: 4320, tileX: 8, tileY: 6, quiltAspect: 1.778 };
    const listed = display({
      hardwareVersion: "16_gen3_l",
      defaultQuilt: JSON.stringify(defaultQuilt),
    });
    expect((await connect(await mockService([listed]))).device.defaultQuilt).toEqual(defaultQuilt);
  });

  it.each([
    ["an error code", ({ reply }) => reply({ error: 2 }), "Error code 2 (unknown command)"],
    [
      "broken CBOR",
      ({ send }) => send(Buffer.from([0xbf, 0x1c])),
      "Unreadable reply from the service",
    ],
    ["a reply that is no map", ({ reply }) => reply([1]), "Unreadable reply from the service"],
    [
      "nonsense for devices",
      ({ reply }) => reply({ error: 0, devices: [7, null] }),
      "Device not found",
    ],
    ["a dropped line", ({ socket }) => socket.terminate(), "Connection to the service lost"],
  ])("reports %s, and recovers", async (_, handler, reason) => {
    const service = await mockService([display()]);
    service.handlers.info = handler;
    const link = await connect(service);
    expect(link.found).toBe(reason);
    delete service.handlers.info;
    await until(() => expect(link.device?.hwid).toBe("LKG-P00001"));
  });

  it("passes over messages that answer nothing", async () => {
    const service = await mockService();
    service.handlers.info = ({ socket, reply }) => {
      for (const junk of ["hello", Buffer.from([1]), Buffer.from([0, 0, 0, 1, 0xa0])])
        socket.send(junk);
      reply({ error: 0, devices: [display()] });
    };
    expect((await connect(service)).device.hwid).toBe("LKG-P00001");
  });

  it("gives up on a service that never answers", async () => {
    const service = await mockService();
    service.handlers.info = () => {};
    expect((await connect(service, 50)).found).toBe("Service not answering");
  });
});

describe("the stream", () => {
  it("shows a quilt with its settings, and names each error code", async () => {
    const service = await mockService([display({ index: 2 })]);
    const link = await connect(service);
    await link.show(Uint8Array.of(1, 2, 3), layout);
    const [{ fields, bin }] = service.named("show");
    const settings = { vx: 8, vy: 6, vtotal: 48, aspect: 0.75 };
    expect(fields).toEqual({
      source: "bindata",
      targetDisplay: 2,
      quilt: { type: "image", settings },
    });
    expect([...bin]).toEqual([1, 2, 3]);
    const words = ["CBOR", "command", "image", "absent", "cache", "late", "allowed", "unknown"];
    for (const [index, word] of words.entries()) {
      service.handlers.show = ({ reply }) => reply({ error: index + 1 });
      await expect(link.show(bin, layout)).rejects.toThrow(
        new RegExp(`code ${index + 1} .*${word}`),
      );
    }
    expect(new Set(service.requests.map(({ socket }) => socket)).size).toBe(1);
  });

  it("gives a slow reader only the newest frame, and encodes no other", async () => {
    const service = await mockService([display()]);
    service.handlers.show = () => {};
    const { stream, draw, captured } = streamTo(await connect(service));
    draw();
    await until(() => expect(service.named("show")).toHaveLength(1));
    for (let frame = 0; frame < 20; frame++) await draw();
    delete service.handlers.show;
    service.named("show")[0].reply({ error: 0 });
    await until(() => expect(stream.sent).toBe(2));
    expect(service.named("show").map(({ bin }) => bin[0])).toEqual([1, 21]);
    expect([captured, stream.dropped]).toEqual([[1, 21], 19]);
  });

  it("sends a frame again when the line drops in the middle of it", async () => {
    const service = await mockService([display()]);
    service.onConnection = ({ _socket: wire }) => {
      service.onConnection = undefined;
      wire.on("data", () => wire.bytesRead > 100_000 && wire.destroy());
    };
    const { stream, draw, errors } = streamTo(await connect(service), 2_000_000);
    draw();
    await until(() => expect(stream.sent).toBe(1));
    expect(errors).toEqual(["Connection to the service lost"]);
    expect(service.named("show").map(({ bin }) => bin.length)).toEqual([2_000_000]);
  });
});

describe("cast", () => {
  const uri = "https://example.com/cat_qs8x6a0.75.png";

  it("lists displays, plays the quilt, and then deletes the one before", async () => {
    const { url: bridgeUrl, calls } = await mockBridge();
    await cast(uri, { bridgeUrl });
    await cast("C:\\quilts\\dog.png", { bridgeUrl, columns: 5, rows: 9, aspect: 1.6 });
    const steps = [
      "enter_orchestration",
      "available_output_devices",
      "instance_playlist",
      "insert_playlist_entry",
      "play_playlist",
    ];
    expect(calls.map(({ name }) => name)).toEqual([...steps, ...steps, "delete_playlist"]);
    expect(calls[3].body).toMatchObject({ uri, cols: 8, rows: 6, aspect: 0.75, view_count: 48 });
    expect(calls[8].body).toMatchObject({ cols: 5, view_count: 45, name: calls[9].body.name });
    expect(calls[10].body.name).toBe(calls[2].body.name);
  });

  it.each([
    [(response) => response.end('{"status":{"value":"Failure"}}'), 'status "Failure"'],
    [(response) => response.end("<html>"), "unreadable"],
    [(response) => response.writeHead(500).end(), "HTTP 500"],
    [(response) => response.destroy(), "Is Looking Glass Bridge running?"],
  ])("reports a bad answer, and tidies up (%#)", async (answer, message) => {
    const bridge = await mockBridge();
    bridge.answers.play_playlist = answer;
    await expect(cast(uri, { bridgeUrl: bridge.url })).rejects.toThrow(message);
    expect(bridge.calls.at(-1).name).toBe("delete_playlist");
  });

  it("refuses what Bridge could not show", async () => {
    const { url: bridgeUrl, calls } = await mockBridge([]);
    await expect(cast("data:image/png;base64,AA", { bridgeUrl })).rejects.toThrow("Save the quilt");
    await expect(cast("cat.png", { bridgeUrl })).rejects.toThrow("Give columns, rows and aspect");
    expect(calls).toEqual([]);
    await expect(cast(uri, { bridgeUrl })).rejects.toThrow("sees no Looking Glass");
  });
});

describe("default addresses, against stubs that connect to nothing", () => {
  it("are the service's, unless a device is named", async () => {
    const opened = [];
    vi.stubGlobal(
      "WebSocket",
      class {
        constructor(...args) {
          opened.push(args);
          queueMicrotask(() => this.onerror());
        }
        close() {}
      },
    );
    expect(linkFor(readOptions("test", { device: "go" }, {}))).toBeUndefined();
    const link = linkFor(readOptions("test", {}, {}));
    await link.searched;
    link.close();
    expect(opened).toEqual([["ws://localhost:11222/driver", "rep.sp.nanomsg.org"]]);
    expect(link.found).toBe("Service not reachable");
  });

  it("are Bridge's", async () => {
    const fetch = vi.fn().mockRejectedValue(new TypeError("offline"));
    vi.stubGlobal("fetch", fetch);
    await expect(cast("cat_qs8x6a0.75.png")).rejects.toThrow("Bridge running?");
    expect(String(fetch.mock.calls[0][0])).toBe("http://localhost:33334/enter_orchestration");
  });
});
