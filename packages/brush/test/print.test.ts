import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { brush, differenceOf, drawEverything, inkOf, start } from "./drawings";

const bytesOf = async (drawing, options) =>
  Buffer.from(await (await brush.toPNG(drawing, options)).arrayBuffer());

function chunksOf(file, type) {
  const found = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    if (file.toString("latin1", at + 4, at + 8) === type)
      found.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  return found;
}

/** The mean of each block of pixels. */
function shrink(data, width, block) {
  const side = width / block;
  const sums = new Float64Array(data.length / block ** 2);
  data.forEach((level, index) => {
    const [x, y] = [(index >> 2) % width, Math.floor((index >> 2) / width)];
    sums[4 * (Math.floor(y / block) * side + Math.floor(x / block)) + (index & 3)] +=
      level / block ** 2;
  });
  return sums;
}

describe("printing", () => {
  it("gives the canvas's own pixels by default, with transparency if it has any", async () => {
    for (const isClear of [false, true]) {
      const { picture, copy } = start(120, 120, { pixelDensity: 2 });
      if (isClear) brush.clear();
      const drawing = brush.record();
      drawEverything(brush);
      expect(differenceOf(PNG.sync.read(await bytesOf(drawing)).data, copy()).most).toBe(0);
      expect(PNG.sync.read(Buffer.from(picture.toPNG())).data.equals(copy())).toBe(true);
    }
  });

  it("has no seams, the same bytes from workers, and the screen's tone when shrunk", async () => {
    const { drawing, copy } = start();
    drawEverything(brush);
    const screen = copy();
    const shares = [];
    // A wide page makes for thin bands.
    const page = { width: 16000, height: 600 };
    const file = await bytesOf(drawing, {
      ...page,
      workers: 2,
      onProgress: (share) => shares.push(share),
    });
    expect(file.equals(await bytesOf(drawing, { ...page, workers: 0 }))).toBe(true);
    expect(shares.length).toBeGreaterThan(1);
    expect(shares).toEqual([...shares.slice(0, -1).toSorted(), 1]);
    // zlib checks the checksum that was combined from the bands'.
    expect(inflateSync(Buffer.concat(chunksOf(file, "IDAT")))).toHaveLength(600 * (1 + 3 * 16000));

    const sheet = new PNG({ width: 600, height: 600 });
    PNG.bitblt(PNG.sync.read(file), sheet, 7700, 0, 600, 600, 0, 0);
    const whole = start(600, 600);
    brush.replay(drawing);
    expect(differenceOf(sheet.data, whole.copy()).most).toBeLessThanOrEqual(3);
    expect(differenceOf(shrink(sheet.data, 600, 20), shrink(screen, 120, 4)).mean).toBeLessThan(3);
    expect(Math.abs(inkOf(sheet.data) / 25 / inkOf(screen) - 1)).toBeLessThan(0.08);
  });

  it.each([
    [{ size: "A1" }, 7016, 9933, 11811],
    [{ size: " letter", dpi: 100 }, 850, 1100, 3937],
    [{ width: "2,54 CM", dpi: 600, margin: 100 }, 600, 800, 23622],
    [{ height: 20000 }, 13333, 20000, 11811],
  ])("reads the page %j", async (options, width, height, perMetre) => {
    const reader = brush.streamPNG(start(100, 150).drawing, { ...options, workers: 0 }).getReader();
    const header = Buffer.from((await reader.read()).value);
    await reader.cancel();
    const [[size], [resolution]] = ["IHDR", "pHYs"].map((type) => chunksOf(header, type));
    expect([size.readUInt32BE(0), size.readUInt32BE(4), resolution.readUInt32BE(0)]).toEqual([
      width,
      height,
      perMetre,
    ]);
  });

  it.each([
    [{ size: "A11" }, 'Did you mean "a1"?'],
    [{ width: "3 feet" }, "with px, in, cm, mm or pt"],
    [{ width: 1e6 }, "at most 65535"],
    [{ width: 100, margin: 50 }, "no room"],
    [{ size: "A4", width: 5 }, "not both"],
  ])("refuses the page %j", async (options, message) => {
    await expect(brush.toPNG(start().drawing, options)).rejects.toThrow(message);
  });

  it("can be cancelled, which leaves an earlier file as it was", async () => {
    const folder = mkdtempSync(join(tmpdir(), "brush-"));
    const path = join(folder, "print.png");
    const { drawing } = start();
    writeFileSync(path, "earlier");
    const controller = new AbortController();
    const options = {
      width: 20000,
      signal: controller.signal,
      onProgress: () => controller.abort(),
    };
    await expect(brush.savePNG(drawing, path, options)).rejects.toMatchObject({
      name: "AbortError",
    });
    expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["print.png"], "earlier"]);
    await brush.savePNG(drawing, path);
    expect(PNG.sync.read(readFileSync(path)).width).toBe(120);
  });
});
