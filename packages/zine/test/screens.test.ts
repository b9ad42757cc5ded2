import fc from "fast-check";
import published from "riso-colors";
import { describe, expect, it } from "vitest";
import { readInks } from "../src/riso/inks";
import { grainScreen, halftoneScreen } from "../src/riso/screens";

const SIDE = 200;
const flat = (grey) => new Uint8Array(SIDE ** 2).fill(grey);
const meanOf = (dots) => dots.reduce((sum, dot) => sum + dot, 0) / dots.length;

/** How strongly a picture at 600 dpi repeats at some lines per inch, in a direction. */
function strengthOf(dots, frequency, degrees) {
  const angle = (degrees * Math.PI) / 180;
  let [real, imaginary] = [0, 0];
  dots.forEach((dot, index) => {
    const along = (index % SIDE) * Math.cos(angle) - Math.floor(index / SIDE) * Math.sin(angle);
    real += (dot - 127) * Math.cos((2 * Math.PI * frequency * along) / 600);
    imaginary += (dot - 127) * Math.sin((2 * Math.PI * frequency * along) / 600);
  });
  return Math.hypot(real, imaginary) / dots.length;
}

describe("inks", () => {
  it("are known by their published names", () => {
    for (const { name, hex } of published.filter((ink) => ink.name !== "White"))
      expect(readInks("test", [name])[0].color, name).toBe(hex);
  });

  it("each get an angle of their own, and the darkest 45° if it is free", () => {
    const anglesOf = (inks) => readInks("test", inks).map(({ angle }) => angle);
    expect(anglesOf(["yellow", "black", "blue", "fluorescent pink"])).toEqual([0, 45, 75, 15]);
    expect(anglesOf(["black", { name: "yellow", angle: 45 }])).toEqual([75, 45]);
  });
});

describe("screens", () => {
  it("keep any tone", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 255 }),
        fc.integer({ min: 0, max: 90 }),
        (grey, angle) => {
          for (const screen of [halftoneScreen(SIDE, 300, 53, angle), grainScreen(SIDE, "seed")])
            expect(Math.abs(meanOf(screen.apply(flat(grey))) - grey)).toBeLessThan(6);
        },
      ),
      { numRuns: 30 },
    );
  });

  it("leave paper and solids clean, and show no seam between strips", () => {
    for (const create of [
      () => halftoneScreen(SIDE, 300, 53, 15),
      () => grainScreen(SIDE, "seed"),
    ]) {
      expect([0, 255].map((grey) => meanOf(create().apply(flat(grey))))).toEqual([0, 255]);
      const [screen, greys] = [create(), flat(99)];
      const strips = [greys.subarray(0, 33 * SIDE), greys.subarray(33 * SIDE)].map((strip) =>
        screen.apply(strip),
      );
      expect(Buffer.concat(strips).equals(create().apply(greys))).toBe(true);
    }
  });

  it.each([15, 45, 75])("put halftone dots in rows at %i° and the frequency asked for", (angle) => {
    const dots = halftoneScreen(SIDE, 600, 60, angle).apply(flat(128));
    const others = [strengthOf(dots, 60, angle + 30), strengthOf(dots, 45, angle)];
    expect(strengthOf(dots, 60, angle)).toBeGreaterThan(10 * Math.max(...others));
  });
});
