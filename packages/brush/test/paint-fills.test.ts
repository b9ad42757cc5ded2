import { describe, expect, it } from "vitest";
import { brush, differenceOf, inkOf, meanOf, start } from "./drawings";

function square(prepare) {
  const sheet = start();
  prepare();
  brush.rect(10, 10, 100, 100);
  return sheet;
}

describe("fillStrength", () => {
  const black = (strength) =>
    square(() => {
      if (strength !== undefined) brush.fillStrength(strength);
      brush.fill("black", 255);
    });
  const toneOf = (sheet) => meanOf(sheet, 20, 20, 100, 100)[0];

  it("of 1 changes nothing, not even the format", () => {
    expect(black(1).copy().equals(black().copy())).toBe(true);
    expect(black(1).drawing.toJSON().version).toBe(1);
  });

  it("darkens steadily, from nothing at 0 to nearly the full colour at 4", () => {
    const tones = [0, 0.5, 1, 2, 4].map((strength) => toneOf(black(strength)));
    expect(tones).toEqual([...tones].sort((first, second) => second - first));
    expect(tones[0]).toBe(255);
    expect(tones[4]).toBeLessThan(45);
  });

  it("is saved by push, and outlasts fillTexture and noFill", () => {
    const sheet = square(() => {
      brush.fillStrength(4);
      brush.push();
      brush.fillStrength(1);
      brush.pop();
      brush.noFill();
      brush.fillTexture(0.8, 0.5);
      brush.fill("black", 255);
    });
    expect(toneOf(sheet)).toBe(toneOf(black(4)));
  });
});

describe.each(["fill", "wash"])("fillGradient on a %s", (style) => {
  const graded = (...args) =>
    square(() => {
      brush[style]("black", 255);
      brush.fillStrength(5);
      brush.fillGradient(["#fcd300", "#002185"], ...args);
    });
  const redAt = (sheet, x, y) => meanOf(sheet, x - 3, y - 3, x + 3, y + 3)[0];

  it.each([
    [0, [16, 60], [104, 60]],
    [90, [60, 104], [60, 16]],
    ["radial", [60, 60], [16, 16]],
  ])("runs from its first colour to its last at %s", (angle, first, last) => {
    const sheet = graded(angle);
    expect(redAt(sheet, ...first)).toBeGreaterThan(190);
    expect(redAt(sheet, ...last)).toBeLessThan(60);
  });

  it("passes from yellow to blue through green", () => {
    const [red, green, blue] = meanOf(graded(), 55, 30, 65, 90);
    expect(green).toBeGreaterThan(Math.max(red, blue) + 30);
  });

  it.each(["fill", "wash"])("ends at the next %s", (next) => {
    const sheet = square(() => {
      brush[style]("black", 255);
      brush.fillGradient(["red", "red"]);
      brush[next]("black", 255);
    });
    const [red, green] = meanOf(sheet, 20, 20, 100, 100);
    expect(Math.abs(red - green)).toBeLessThan(2);
  });
});

it.each([
  [/nothing to grade/, () => brush.fillGradient(["red", "blue"])],
  [/list of colours/, () => brush.fillGradient("red")],
  [/number of colours/, () => brush.fillGradient([])],
  [/amount must be/, () => brush.fillStrength(-1)],
])("a mistake says %s", (message, call) => {
  start();
  expect(call).toThrow(message);
});

describe("paintImage", () => {
  /** A red disc on blue, with a transparent right-hand strip. */
  const image = { width: 120, height: 120, data: new Uint8ClampedArray(4 * 120 * 120) };
  for (let pixel = 0; pixel < 120 * 120; pixel++) {
    const [x, y] = [pixel % 120, Math.floor(pixel / 120)];
    const color = Math.hypot(x - 50, y - 60) < 30 ? [220, 40, 30] : [60, 110, 200];
    if (x < 100) image.data.set([...color, 255], 4 * pixel);
  }
  const COARSE = { sizes: [10, 4] };

  it.each(["oil", "watercolour", "marker", "crayon"])("gives a likeness in %s", (name) => {
    const sheet = start();
    brush.paintImage(image, { ...COARSE, brush: name });
    const [disc, ground] = [meanOf(sheet, 40, 50, 60, 70), meanOf(sheet, 5, 5, 90, 20)];
    expect(disc[0]).toBeGreaterThan(disc[2] + 80);
    expect(ground[2]).toBeGreaterThan(ground[0] + 60);
    expect(meanOf(sheet, 116, 0, 120, 120)[0]).toBeGreaterThan(250);
  });

  it("works from coarse to fine, and follows forms", () => {
    const { drawing } = start();
    brush.paintImage(image, COARSE);
    const { entries } = drawing.toJSON().groups[0][0];
    const weights = entries.map(({ weight }) => weight);
    expect(weights).toEqual([...weights].sort((first, second) => second - first));
    // Near the disc's edge, a stroke keeps its distance from the middle.
    const radii = entries.map(({ path }) =>
      [0, 3].map((at) => Math.hypot(path[at] - 50, path[at + 1] - 60)),
    );
    const drifts = radii
      .filter(([radius], index) => Math.abs(radius - 30) < 3 && weights[index] < 1)
      .map(([from, to]) => Math.abs(to - from));
    expect(drifts.length).toBeGreaterThan(20);
    expect(drifts.reduce((sum, drift) => sum + drift) / drifts.length).toBeLessThan(0.25 * 0.6 * 4);
  });

  it("paints the same gradually as at once, and says how far it is", () => {
    const atOnce = start();
    brush.paintImage(image, COARSE);
    const expected = atOnce.copy();
    const sheet = start();
    const heard = [];
    const painting = brush.paintImage(image, {
      ...COARSE,
      gradually: true,
      onProgress: (share) => heard.push(share),
    });
    expect(inkOf(sheet.copy())).toBe(0);
    while (!painting.isDone) painting.advance(0.25);
    expect(heard).toEqual([0.25, 0.5, 0.75, 1]);
    expect(differenceOf(sheet.copy(), expected).most).toBe(0);
  });

  it("goes where it is put", () => {
    const sheet = start();
    brush.paintImage(image, { x: 60, y: 60, width: 60, sizes: [4] });
    expect(meanOf(sheet, 0, 0, 120, 50)[0]).toBe(255);
    expect(meanOf(sheet, 80, 85, 90, 95)[2]).toBeLessThan(80);
  });

  it.each([
    [/expected a p5.Image/, "photo.jpg"],
    [/Put await/, Promise.resolve()],
    [/empty/, { width: 0, height: 0 }],
    [/need 16 bytes/, { width: 2, height: 2, data: [1, 2, 3] }],
    [/sizes must be/, image, { sizes: [] }],
    [/a size must be/, image, { sizes: [0] }],
  ])("says %s of a mistake", (message, source, options) => {
    start();
    expect(() => brush.paintImage(source, options)).toThrow(message);
  });
});
