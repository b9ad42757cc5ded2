// The WebAssembly kernels, against the same sums done plainly in floating point.
import { compileKernels } from "@p5-atelier/tooling/kernels";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseCalibration, subpixelPhase } from "../src";
import { KERNELS_BASE64 } from "../src/engines/cpu/compiled-kernels";
import { mapQuilt } from "../src/engines/cpu/mapping";
import { PixelQuilt } from "../src/engines/cpu/pixel-quilt";
import { CpuCompositor } from "../src/layers/cpu-compositor";
import { PORTRAIT } from "./mocks";

const between = (min, max) => fc.integer({ min, max });
const fraction = (min, max) => between(min * 997, max * 997).map((value) => value / 997);
const mix = (from, to, way) => from + (to - from) * way;

const grids = fc.record({
  columns: between(1, 5),
  rows: between(1, 3),
  tileWidth: between(1, 90),
  tileHeight: between(1, 7),
});

/** A quilt full of opaque noise. */
function noisyQuilt({ columns, rows, tileWidth, tileHeight }) {
  const [width, height] = [columns * tileWidth, rows * tileHeight];
  const quilt = new PixelQuilt({ columns, rows, width, height, aspect: 1 }, 16_384);
  quilt.bytes.set(quilt.bytes.map((_, index) => (index % 4 === 3 ? 255 : index ** 2 % 251)));
  return quilt;
}

it("ships the module that assembly/ compiles to", async () => {
  const fresh = await compileKernels(new URL("../assembly", import.meta.url));
  expect(KERNELS_BASE64 === fresh, "Stale: run `pnpm kernels` in this package").toBe(true);
});

it("samples each subpixel bilinearly from its view, for any lens, grid and screen", () => {
  const lenses = fc.record({
    pitch: fraction(20, 80),
    slope: fc.oneof(fraction(-9, -2), fraction(2, 9)),
    center: fraction(-1, 1),
    screenW: between(1, 150),
    screenH: between(1, 11),
    invView: between(0, 1),
    flipImageX: between(0, 1),
    flipImageY: between(0, 1),
    flipSubp: between(0, 1),
  });
  // Plain blocks are filled without sampling, so one odd pixel in one view must prevent that.
  const specks = fc.option(fc.array(fc.nat(), { maxLength: 12 }), { freq: 2 });
  const check = (grid, lens, blends, specks) => {
    const calibration = parseCalibration({ ...PORTRAIT, ...lens });
    const quilt = noisyQuilt(grid);
    if (specks) quilt.bytes.fill(200);
    for (const speck of specks ?? []) quilt.bytes[(speck * 7919) % quilt.bytes.length] = 0;
    const { data } = quilt.readNow();
    const screen = mapQuilt(quilt, calibration, blends);
    const sample = (view, u, v, channel) => {
      const tile = quilt.tiles[Math.min(view, quilt.tiles.length - 1)];
      const x = Math.min(Math.max(u * tile.width - 0.5, 0), tile.width - 1);
      const y = Math.min(Math.max(v * tile.height - 0.5, 0), tile.height - 1);
      const at = (column, row) =>
        data[(tile.y + row) * quilt.stride + (tile.x + column) * 4 + channel];
      const across = (row) => mix(at(Math.floor(x), row), at(Math.ceil(x), row), x % 1);
      return mix(across(Math.floor(y)), across(Math.ceil(y)), y % 1);
    };
    const errors = [...screen].map((level, index) => {
      const [pixel, channel] = [index >> 2, index % 4];
      if (channel === 3) return level === 255 ? 0 : Infinity;
      const [x, y] = [pixel % lens.screenW, lens.screenH - 1 - Math.floor(pixel / lens.screenW)];
      const position = quilt.tiles.length * subpixelPhase(calibration, x, y, channel);
      const place = [(x + 0.5) / lens.screenW, (y + 0.5) / lens.screenH, channel];
      const [here, next] = [0, 1].map((step) => sample(Math.floor(position) + step, ...place));
      return Math.abs(level - mix(here, next, blends ? position % 1 : 0));
    });
    // Weights have 8 bits, and each of the three mixes rounds.
    expect(Math.max(...errors)).toBeLessThan(3);
  };
  fc.assert(fc.property(grids, lenses, fc.boolean(), specks, check), { numRuns: 300 });
});

it("lays a sheet at any shift, and touches nothing outside each tile", () => {
  const blends = {
    "source-over": (under, over, alpha) => over + under * (1 - alpha / 255),
    lighter: (under, over) => Math.min(255, under + over),
    "destination-out": (under, _, alpha) => under * (1 - alpha / 255),
  };
  // Stretches of blank, opaque and translucent paint, since each has a loop of its own.
  const stretches = fc.array(
    fc.tuple(
      fc.constantFrom(0, 255, 255, 90),
      between(0, 255),
      fc.oneof(between(1, 6), between(30, 70)),
    ),
    { minLength: 1, maxLength: 5 },
  );
  const shifts = fc.array(fc.oneof(fraction(-120, 90), fraction(-2, 2), fc.constant(1e12)), {
    minLength: 15,
    maxLength: 15,
  });
  const check = (grid, stretches, shifts, blend) => {
    const row = stretches.flatMap(([alpha, level, length]) => {
      const color = [level, 255 - level, 40].map((each) => Math.round((each * alpha) / 255));
      return Array(length).fill([...color, alpha]);
    });
    const top = grid.tileHeight >> 1;
    const pixels = new Int32Array(Uint8Array.from(row.flat()).buffer);
    const sheet = { pixels, left: -3, top, width: row.length, height: 1, blend };
    const quilt = noisyQuilt(grid);
    const expected = [...quilt.bytes];
    quilt.tiles.forEach((tile, view) => {
      for (let x = 0; x < tile.width; x++) {
        const source = x - sheet.left - shifts[view];
        const [left, right] = [Math.floor(source), Math.ceil(source)];
        const over = (channel) =>
          mix(row[left]?.[channel] ?? 0, row[right]?.[channel] ?? 0, source - left);
        for (let channel = 0; channel < 4; channel++) {
          const index =
            (tile.y + tile.height - 1 - top) * quilt.stride + (tile.x + x) * 4 + channel;
          expected[index] = blends[blend](expected[index], over(channel), over(3));
        }
      }
    });
    new CpuCompositor(quilt, [grid.tileWidth, grid.tileHeight]).paint([{ sheet, shifts }]);
    const errors = [...quilt.bytes].map((level, index) => Math.abs(level - expected[index]));
    expect(Math.max(...errors)).toBeLessThan(2.5);
  };
  const modes = fc.constantFrom("source-over", ...Object.keys(blends));
  fc.assert(fc.property(grids, stretches, shifts, modes, check), { numRuns: 200 });
});
