import { openHarness } from "@p5-atelier/tooling";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const [RED, LIME, BLUE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];
const NOTHING = [0, 0, 0, 0];
const grid = (pixel) =>
  Array.from({ length: 128 }, (_, index) => pixel(index % 16, index >> 4)).flat();
const BYTES = grid((x, y) => [x, y, 0, 255]);
const FLOATS = grid((x, y) => [x, y, -2.5, 1000]);

// One page serves all the tests of a version, because loading p5 is what takes the time.
let harness;
beforeAll(async () => {
  harness = await openHarness();
});
afterAll(() => harness.close());

describe.each([1, 2])("on p5 %i", (p5) => {
  let page, problems;
  beforeAll(async () => {
    const scripts = ["/packages/framebuffer/test/scenarios.js"];
    ({ page, problems } = await harness.open({ p5, bundles: ["framebuffer"], scripts }));
    await page.waitForFunction("window.ready", null, { timeout: 60_000 }).catch((cause) => {
      throw new Error(`The sketch did not start: ${problems}`, { cause });
    });
  });

  async function run(name) {
    const { result, glError } = await page.evaluate(`runScenario("${name}")`);
    expect(problems.splice(0)).toEqual([]);
    expect(glError).toBe(0);
    return result;
  }

  it("writes attachments in one pass, reads them from the top left and shows them", async () => {
    const { read, shown, plain, cleared, sparse } = await run("attachments");
    expect(read).toEqual([BYTES, grid(() => BLUE), FLOATS]);
    expect(shown).toEqual(read.slice(0, 2));
    expect(plain, "p5's own shaders write only the first").toEqual([RED, [1, 6, 0, 255], BLUE]);
    expect(cleared).toEqual([NOTHING, NOTHING]);
    expect(sparse).toEqual([NOTHING, [255, 255, 255, 255], [7, 7, 7, 7]]);
  });

  it("resolves every antialiased attachment", async () => {
    expect(await run("antialiased")).toEqual([[5, 3, 0, 255], BLUE, BLUE]);
  });

  it("restores the previous target and viewport when nested", async () => {
    const { early, seen } = await run("nesting");
    expect(early).toMatch(/another buffer began inside this one/);
    expect(seen).toEqual([[255, 255, 0, 255], BLUE, LIME, NOTHING, RED, [0, 0, 0, 255]]);
  });

  it("resizes on request and with the canvas", async () => {
    expect(await run("resizing")).toEqual([[15, 7, 0, 255], BLUE, [15, 7, 0, 255]]);
  });

  it("blits exact floats, scaled regions and images", async () => {
    expect(await run("blitting")).toEqual({
      whole: FLOATS,
      part: [[3, 1, 0, 255], [4, 2, 0, 255], NOTHING],
      picture: [RED, BLUE],
    });
  });

  it("feeds two attachments back to reach the 20th Fibonacci number", async () => {
    expect(await run("feedback")).toEqual([6765, 4181, 4181]);
  });

  it("chains source text and filter shaders in order, even on its own result", async () => {
    const all = (value) => (value + 10) * 3 - value + 100;
    expect(await run("chain")).toEqual([all(2), all(all(2)), 110, 2]);
  });

  it("reads asynchronously the pixels of the moment, without a blocking call", async () => {
    expect(await run("reading")).toEqual({
      calls: ["queued", "queued"],
      meanwhile: RED,
      read: [BYTES, FLOATS],
    });
  });

  it("picks lit, translucent and stroked shapes by depth, and highlights one", async () => {
    const none = undefined;
    const ids = [0, 0, "behind", { name: "thing" }, none, "line", none, none, none];
    expect(await run("picking")).toEqual({
      before: none,
      untouched: true,
      same: true,
      onCanvas: ids,
      inBuffer: ids,
      later: ids,
      lit: [RED, RED, LIME, LIME, BLUE, BLUE],
    });
  });

  it("works on a p5.Graphics", async () => {
    expect(await run("graphics")).toEqual([[5, 3, -2.5, 1000], "corner", RED]);
  });

  it("tells apart more ids than a byte holds", async () => {
    expect(await run("manyIds")).toEqual([0, 1, 127, 128, 253, 254, 255, 298, 0]);
  });

  it("leaves p5's camera, lights, style, blending, depth and clip as they were", async () => {
    const { expected, actual, after, patched } = await run("unchanged");
    expect(new Set(expected).size).toBeGreaterThan(5);
    expect(actual).toEqual(expected);
    expect(after).toEqual(expected);
    expect(patched).toEqual([]);
  });

  it("explains mistakes and the device's limits, and changes nothing", async () => {
    const { messages, most, side, state } = await run("refusals");
    expect(messages).toEqual(
      [
        `99 attachments, but this device allows ${most}.`,
        `this device allows 1 to ${side}.`,
        `unsupported. This device allows ${most} attachments of up to ${side} pixels`,
        'PingPong: no option "atachments". Did you mean "attachments"?',
        "height must be a finite number",
        "at most 1; got 2",
        "width must be a whole number, at least 1 and at most 1",
        "'nonsense'",
        'uniform "tex0" reads the buffer being written',
        "cannot be copied onto itself",
        "has not begun",
        "Call end() first",
        "has been disposed",
        "needs a p5.Shader",
        "createCanvas(width, height, WEBGL)",
      ].map((text) => expect.stringContaining(text)),
    );
    expect(state).toEqual([0, null, 16]);
  });

  // Last, because it removes the sketch.
  it("frees every GL object on dispose, and when the sketch is removed", async () => {
    const { afterDispose, inUse, afterRemove } = await run("leaks");
    expect(inUse).toBeGreaterThan(12);
    expect({ afterDispose, afterRemove }).toEqual({ afterDispose: [], afterRemove: [] });
  });
});
