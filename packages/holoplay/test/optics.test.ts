import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as holoplay from "../src";
import { chooseDevice, layoutOf } from "../src/devices/device";
import { reduceLayout } from "../src/optics/quilt";
import { previewView } from "../src/outputs/previewer";
import { multiply, shearProjection, slideEye } from "../src/replay/view-matrices";
import { PORTRAIT, wrapped } from "./mocks";

const { offAxisView, parallax, parseCalibration, placeLayer, presets, tileOf } = holoplay;

describe("layers", () => {
  it("follow p5-holoplay's offsets and sizes", () => {
    expect(placeLayer(100, 0, 48, { adaptSize: false })).toEqual({ scale: 1, shift: -50.5 });
    expect(placeLayer(100, 0, 48).scale).toBeCloseTo(0.8409, 4);
    expect(placeLayer(100, 0, 48).shift).toBeCloseTo(-42.47, 2);
    expect(placeLayer(-100, 0, 48).scale).toBeCloseTo(1.1892, 4);
    expect(placeLayer(-100, 0, 48).shift).toBeCloseTo(58.87, 2);
    expect(placeLayer(Infinity, 0, 48)).toEqual({ scale: 1, shift: 0 });
  });

  it("move as a real point would, in true perspective", () => {
    const optics = { perspective: { height: 560, cone: 40 } };
    expect(placeLayer(100, 0, 48, optics).shift).toBeCloseTo(-34.08, 2);
    expect(placeLayer(0, 0, 48, optics).shift).toBeCloseTo(0, 9);
    expect(placeLayer(2280.417, 0, 48, optics).scale).toBeCloseTo(0.5, 5);
    expect(placeLayer(-3000, 0, 48, optics).scale).toBe(0);
  });
});

describe("off-axis projection", () => {
  it("gives the worked figures for view 0 of a Portrait", () => {
    const view = offAxisView({ view: 0, views: 48, cone: 40, height: 560, aspect: 0.75 });
    expect(view.distance).toBeCloseTo(2280.417, 3);
    expect(holoplay.viewAngle(0, 48, 40)).toBeCloseTo(-19.583, 3);
    expect(view.eyeOffset).toBeCloseTo(-811.273, 3);
    expect((view.right + view.left) / (view.right - view.left)).toBeCloseTo(3.8632, 4);
    expect(parallax(100, view.eyeOffset, view.distance)).toBeCloseTo(-34.08, 2);
  });

  it("is what the renderer's matrices do, for any eye and point", () => {
    const range = (min, max) => fc.double({ min, max, noNaN: true });
    const property = (slope, distance, x, depth) => {
      const camera = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, -distance - depth, 1];
      const lens = [distance, 0, 0, 0, 0, distance, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0];
      const viewpoint = { slope, distance, scale: [1, 1] };
      const matrix = () => new Float32Array(16);
      const clip = multiply(
        matrix(),
        shearProjection(matrix(), lens, viewpoint),
        slideEye(matrix(), camera, viewpoint),
      );
      const unmoved = (x * distance) / (distance + depth);
      expect(clip[12] / clip[15]).toBeCloseTo(
        unmoved + parallax(depth, slope * distance, distance),
        2,
      );
    };
    fc.assert(
      fc.property(range(-0.5, 0.5), range(500, 3000), range(-200, 200), range(-300, 900), property),
    );
  });
});

describe("subpixels", () => {
  const calibration = parseCalibration(PORTRAIT);

  it("lie under the lenses of a real Portrait", () => {
    expect(holoplay.lensOf(calibration).pitch).toBeCloseTo(246.97318, 4);
    expect(holoplay.lensOf(calibration).tilt).toBeCloseTo(-0.184889, 6);
  });

  it.each([
    [0, 0, [0.3335, 0.2799, 0.2263], [16, 13, 10]],
    [1, 0, [0.1727, 0.1191, 0.0655], [8, 5, 3]],
    [768, 1024, [0.6783, 0.6247, 0.5711], [32, 29, 27]],
  ])("of pixel %i, %i shine the worked ways", (x, y, phases, views) => {
    phases.forEach((phase, channel) => {
      expect(holoplay.subpixelPhase(calibration, x, y, channel)).toBeCloseTo(phase, 4);
    });
    expect(holoplay.subpixelViews(calibration, x, y, 48)).toEqual(views);
  });
});

describe("quilts", () => {
  it("run rightwards from the bottom left, and leave no gaps on any preset", () => {
    expect(tileOf(presets.portrait.quilt, 0)).toEqual({ x: 0, y: 0, width: 420, height: 560 });
    expect(tileOf(presets.portrait.quilt, 9)).toMatchObject({ x: 420, y: 560 });
    for (const { quilt } of Object.values(presets)) {
      const tiles = Array.from({ length: quilt.columns * quilt.rows }, (_, view) =>
        tileOf(quilt, view),
      );
      const area = tiles.reduce((sum, { width, height }) => sum + width * height, 0);
      expect(area).toBe(quilt.width * quilt.height);
    }
  });

  it("take fewer views in a full grid that is never larger", () => {
    expect(reduceLayout(presets.portrait.quilt, 24, 0.5)).toMatchObject({
      columns: 6,
      rows: 4,
      width: 1260,
      height: 1120,
    });
    const property = ({ quilt }, views) => {
      const { columns, rows, width, height } = reduceLayout(quilt, views, 1);
      expect(columns * rows).toBeLessThanOrEqual(views);
      expect(columns * rows).toBeGreaterThan(0.8 * Math.min(views, quilt.columns * quilt.rows));
      expect(width <= quilt.width && height <= quilt.height).toBe(true);
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.values(presets)),
        fc.integer({ min: 1, max: 99 }),
        property,
      ),
    );
  });

  it("are named, and known by name", () => {
    const { quiltFileName, parseQuiltFileName } = holoplay;
    expect(quiltFileName("cat", presets.portrait.quilt)).toBe("cat_qs8x6a0.75.png");
    expect(quiltFileName("a/b_qs8x6a0.75.png", presets.go.quilt)).toBe("a-b_qs11x6a0.5625.png");
    expect(parseQuiltFileName("x_qs5x9a1.77z1.2f0.0.png")).toEqual({
      columns: 5,
      rows: 9,
      aspect: 1.77,
      zoom: 1.2,
      focus: 0,
    });
    expect(parseQuiltFileName("cat.png")).toBeUndefined();
  });

  it("are previewed from the middle, both sides of it, or the pointer", () => {
    expect(previewView("still", 48, 400, 0)).toBe(24);
    expect([400, 1200].map((time) => previewView("wiggle", 48, time, 0))).toEqual([32, 16]);
    expect([-1, 0.25, 2].map((pointer) => previewView("parallax", 48, 0, pointer))).toEqual([
      0, 12, 47,
    ]);
  });
});

describe("calibrations", () => {
  const text = JSON.stringify({ configVersion: "1.0", serial: "LKG-P1", ...wrapped(PORTRAIT) });

  it.each([
    ["wrapped numbers", text],
    ["bare numbers", JSON.stringify(PORTRAIT)],
    ["a byte-order mark", `\uFEFF${text}`],
    ["UTF-8 bytes with a mark", Buffer.from(`\uFEFF${text}\r\n`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("load with %s", async (_, source) => {
    expect(parseCalibration(source)).toMatchObject(PORTRAIT);
    expect(await holoplay.loadCalibration(new Blob([source]))).toMatchObject(PORTRAIT);
  });

  it.each(["pitch", "slope", "center", "DPI", "screenW", "screenH"])(
    "name a missing %s",
    (name) => {
      expect(() => parseCalibration({ ...PORTRAIT, [name]: undefined })).toThrow(
        `lacks "${name}".`,
      );
    },
  );

  it("refuse what is not one", () => {
    expect(() => parseCalibration("<html>")).toThrow("expected the JSON of a visual.json");
    expect(() => parseCalibration('{"pitch": 52,}')).toThrow("position 13");
    expect(() => parseCalibration("[]")).toThrow("expected a calibration");
    expect(() => parseCalibration({ ...PORTRAIT, slope: 0 })).toThrow("slope must not be 0");
    expect(() => parseCalibration({ ...PORTRAIT, DPI: "many" })).toThrow(/DPI must be.*"many"/);
  });

  it("choose their model's quilt, as names do", () => {
    const sixteen = { ...PORTRAIT, serial: "LKG-A0001", screenW: 3840, screenH: 2160 };
    expect(layoutOf(chooseDevice("test", text))).toEqual(presets.portrait.quilt);
    expect(chooseDevice("test", sixteen).hardwareVersion).toBe("4k_gen2");
    expect(layoutOf(chooseDevice("test", "go_p"))).toEqual(presets.go.quilt);
    expect(() => chooseDevice("test", "portriat")).toThrow('Did you mean "portrait"?');
  });
});
