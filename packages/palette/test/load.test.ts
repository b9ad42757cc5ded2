import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createPalette, loadPalette } from "../src/standalone";
import { classifySource } from "../src/web/source";
import { useMockServices } from "./support";

const mock = useMockServices();
const load = (source, options) =>
  loadPalette(source, { lospec: `${mock.origin}/lospec`, ...options });

// Whatever a mistake in the code, nothing but the mock is ever asked.
const realFetch = fetch;
beforeEach(() => {
  vi.stubGlobal("fetch", (url, init) => {
    if (url.origin !== mock.origin) throw new Error(`Not the mock: ${url}`);
    return realFetch(url, init);
  });
});
afterEach(() => vi.unstubAllGlobals());

describe("loadPalette", () => {
  it.each([
    ["Sweetie 16", { lospecSlug: "sweetie-16" }],
    ["Zoë's NES 2.0", { lospecSlug: "zoes-nes-20" }],
    ["facade", { lospecSlug: "facade" }],
    ["https://lospec.com/palette-list/pico-8", { lospecSlug: "pico-8" }],
    ["lospec.com/palette-list/pico-8.gpl?x=1", { lospecSlug: "pico-8" }],
    ["sunset.ase", { address: "sunset.ase" }],
    ["264653-2a9d8f.gpl", { address: "264653-2a9d8f.gpl" }],
    ["assets/sunset", { address: "assets/sunset" }],
    ["264653-2a9d8f", { text: "264653-2a9d8f" }],
    ["f00, 0f0, 00f", { text: "f00, 0f0, 00f" }],
    ["red, gold", { text: "red, gold" }],
    ["coolors.co/264653", { text: "coolors.co/264653" }],
  ])("takes %j for %j", (typed, meaning) => {
    expect(classifySource(typed)).toEqual(meaning);
  });

  it("loads a Lospec palette by name", async () => {
    const palette = await load("Dusk 3");
    expect([palette.name, palette.author]).toEqual(["Dusk 3", "tester"]);
    expect(palette.toHexString()).toBe("574368-8488d3-cfd3c1");
    await expect(load("Dawn")).rejects.toThrow('Lospec has no palette "dawn"');
  });

  it("loads an address or a File, and names the palette after it", async () => {
    const fetched = await load(new URL(`${mock.origin}/files/my%20inks.gpl?v=2`));
    expect(fetched).toMatchObject({ name: "my inks", swatches: [{ name: "Ink" }] });
    const file = new File([createPalette("264653").toBytes("aco")], "sea.txt");
    expect(await load(file)).toMatchObject({ name: "sea", swatches: [{ color: "#264653" }] });
    await expect(load(new File(["?"], "a.gpl"))).rejects.toThrow(/^loadPalette: "a.gpl": /);
  });

  it("reads colours that are spelled out without a request", async () => {
    expect((await load("#264653 #2a9d8f")).size()).toBe(2);
    expect(mock.requests).toEqual([]);
  });

  it.each([
    ["missing", /a.gpl was not found \(HTTP 404\)/],
    ["forbidden", /refused the request \(HTTP 403\)/],
    ["down", /out of order \(HTTP 503\)/],
    ["captcha", /a web page/],
    ["dropped", /could not be reached/],
    ["huge", /larger than the limit/],
  ])("explains a server that is %s", async (route, message) => {
    await expect(load(`${mock.origin}/${route}/a.gpl`)).rejects.toThrow(message);
  });

  it.each(["silent", "stalled"])("times out on a %s server", async (route) => {
    await expect(load(`${mock.origin}/${route}`, { timeoutMs: 150 })).rejects.toThrow(/timed out/);
  });

  it("blames mixed content when an HTTPS page cannot reach an HTTP address", async () => {
    vi.stubGlobal("location", new URL(mock.origin.replace("http:", "https:")));
    await expect(load(`${mock.origin}/dropped`)).rejects.toThrow(/mixed content.*HTTPS address/);
  });

  it("refuses bad arguments", async () => {
    await expect(load(5)).rejects.toThrow(/give an address, .* got 5/);
    await expect(load("./sunset.ase")).rejects.toThrow(/parsePalette\(readFileSync/);
    await expect(load("Dusk 3", { timeoutMs: 0 })).rejects.toThrow(/timeoutMs/);
  });
});
