import { createRandom } from "@p5-atelier/core";
import { converter } from "culori";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  createGradientPalette,
  createGrayscalePalette,
  createHarmoniousPalette,
  createPalette,
  createRandomPalette,
  Palette,
} from "../src/standalone";
import { levelsOf, namesOf } from "./support";

const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];
const primaries = () => createPalette([RED, GREEN, BLUE]);
const oklch = converter("oklch");
const sequence = (...values) => vi.fn(() => values.shift());

describe("making palettes", () => {
  it("takes lists, text and palettes, and is otherwise empty", () => {
    const mixed = createPalette(["teal", 51, [255, 0, 0, 128], "0f0"]);
    expect([...mixed]).toEqual(["#008080", "#333333", "#ff000080", GREEN]);
    expect(createPalette(mixed).getColors()).toEqual(mixed.getColors());
    expect(createPalette("123-200-111").toHexString()).toBe("112233-220000-111111");
    for (const nothing of [undefined, null, "", 5, {}]) {
      expect(createPalette(nothing)).toMatchObject({ swatches: [], index: -1 });
    }
    expect(() => createPalette(["teel"])).toThrow('createPalette: "teel" is not a colour');
  });

  it("steps gradients evenly", () => {
    const greys = "000000-404040-808080-bfbfbf-ffffff";
    expect(createGradientPalette().toHexString()).toBe(greys);
    expect(createGrayscalePalette().toHexString()).toBe(greys);
    expect(`${createGrayscalePalette({ amount: 3, start: 32, end: 0 })}`).toBe(
      "#202020-#101010-#000000",
    );
    for (const amount of [1, 256, NaN]) {
      expect(() => createGrayscalePalette({ amount })).toThrow(`Invalid amount value: ${amount}`);
    }
  });

  it("draws red, green and blue for each random colour", () => {
    const random = sequence(0, 0.2, 0.4, 0.6, 0.8, 0.999);
    expect(createRandomPalette(2, random).toHexString()).toBe("003366-99ccff");
    expect(createRandomPalette().size()).toBe(5);
    expect(() => createRandomPalette(4e9)).toThrow(/at most 65535/);
  });
});

describe("the cursor", () => {
  it("steps after next() and before previous()", () => {
    const palette = primaries();
    expect([1, 2, 3, 4].map(() => palette.next())).toEqual([RED, GREEN, BLUE, RED]);
    expect([palette.previous(), palette.previous(), palette.current()]).toEqual([RED, BLUE, BLUE]);
    expect(palette.set(3)).toBeUndefined();
    expect([palette.index, palette.set(1).get(), palette.reset().get()]).toEqual([2, GREEN, RED]);
  });

  it("passes skipped colours in next() but not in previous()", () => {
    const palette = primaries();
    palette.skip(1);
    expect([palette.next(), palette.next()]).toEqual([RED, BLUE]);
    expect([palette.previous(), palette.previous()]).toEqual([BLUE, GREEN]);
    [0, 2].forEach((index) => palette.skip(index));
    expect(() => palette.next()).toThrow(/every colour is skipped/);
    palette.unskip(0);
    expect(palette.next()).toBe(RED);
    palette.unskipAll();
    expect(palette.next()).toBe(GREEN);
  });

  it("stays in range as colours go", () => {
    const palette = primaries().set(2).remove(-1);
    expect([palette.index, palette.get()]).toEqual([1, GREEN]);
    expect(() => palette.get(2)).toThrow("There's no color with index 2 in the palette");
    expect(palette.clear()).toBeUndefined();
    expect([palette.reset().index, palette.get(0), palette.random()]).toEqual([
      -1,
      null,
      undefined,
    ]);
    expect(palette.add(RED).index).toBe(0);
  });
});

describe("editing", () => {
  it("clones colours and names, but not weights, skips or the cursor", () => {
    const palette = primaries().add("gold", "Sun").set(2);
    palette.setWeights([2, 2, 2, 2]);
    palette.skip(3);
    const copy = palette.clone();
    expect(copy.index).toBe(0);
    expect(copy.swatches[3]).toEqual({ color: "#ffd700", name: "Sun", weight: 1, skip: false });
    expect(copy.add(copy).size()).toBe(8);
    expect(copy.getNamed("sun")).toBe("#ffd700");
    expect(() => copy.getNamed("sum")).toThrow('Did you mean "Sun"?');
  });

  it("changes nothing in a call that fails", () => {
    const palette = primaries();
    const calls = [
      () => palette.add("nope"),
      () => palette.add(255, 0, 0),
      () => palette.remove(NaN),
      () => palette.skip(3),
      () => palette.setWeights([1, 2]),
      () => palette.setWeights([5, 5, -1]),
      () => palette.insertGradients(60_000),
      () => palette.shuffle(sequence(0, NaN)),
      () => palette.lerp(NaN),
      () => palette.lerp(0.5, "oklab"),
      () => palette.draw(),
    ];
    for (const call of calls) expect(call).toThrow(/^palette\.\w+: /);
    expect(palette).toEqual(primaries());
  });

  it("lightens and darkens in HSB", () => {
    expect(createPalette("c86400").darken().toHexString()).toBe("b45a00");
    expect(createPalette("c80000-ffffff").lighten().toHexString()).toBe("dc1616-ffffff");
  });

  it.each([
    ["Complementary", "00ffff", "ff0000-00ffff"],
    ["Analogous", "ff0080-ff8000", "ff0080-ff0000-ff8000"],
    ["SplitComplementary", "00ff80-0080ff", "00ff80-ff0000-0080ff"],
    ["Triadic", "00ff00-0000ff", "00ff00-ff0000-0000ff"],
  ])("derives %s colours", (kind, derived, added) => {
    const palette = createPalette([RED]);
    palette.skip(0);
    expect(palette[`get${kind}`]().toHexString()).toBe(derived);
    expect(palette[`add${kind}Colors`]().toHexString()).toBe(added);
    expect(palette.swatches.some((swatch) => swatch.skip)).toBe(false);
  });

  it("inserts gradients without losing the last colour", () => {
    const open = "ff0000-808000-00ff00-008080-0000ff";
    expect(primaries().insertGradients(3).toHexString()).toBe(open);
    expect(primaries().insertGradients(3, true).toHexString()).toBe(`${open}-800080`);
    expect(primaries().insertGradients().size()).toBe(9);
    expect(createPalette([RED]).insertGradients(5, true).size()).toBe(1);
  });

  it("sorts in place, lowest first, leaving the cursor's index", () => {
    const palette = createPalette("ffc0c0-e00000-606060").set(1);
    expect(palette.sortByBrightness().toHexString()).toBe("606060-e00000-ffc0c0");
    expect(palette.reverse().sortByLightness().toHexString()).toBe("606060-e00000-ffc0c0");
    expect(palette.reverse().sortBySaturation().toHexString()).toBe("606060-ffc0c0-e00000");
    expect(palette.index).toBe(1);
    const rainbow = ["red", "orange", "yellow", "green", "blue", "purple", "black", "white"];
    expect(createPalette(rainbow).reverse().sortByHue()).toEqual(createPalette(rainbow));
  });
});

describe("chance", () => {
  it("picks as from a table with ceil(100 × weight) entries for each unskipped colour", () => {
    const weight = fc.double({ min: 0.001, max: 3, noNaN: true });
    const roll = fc.double({ min: 0, max: 0.9999, noNaN: true });
    fc.assert(
      fc.property(fc.tuple(weight, weight, weight), roll, fc.nat(2), (weights, value, skipped) => {
        const palette = primaries();
        palette.setWeights(weights);
        palette.skip(skipped);
        const table = [RED, GREEN, BLUE].flatMap((color, index) =>
          Array(index === skipped ? 0 : Math.ceil(100 * weights[index])).fill(color),
        );
        expect(palette.random(sequence(value))).toBe(table[Math.floor(value * table.length)]);
      }),
    );
  });

  it("shuffles into every order equally often", () => {
    const { next } = createRandom(1);
    const counts = {};
    for (let run = 0; run < 6000; run++) {
      const order = primaries().shuffle(next).toHexString();
      counts[order] = (counts[order] ?? 0) + 1;
    }
    expect(Object.keys(counts)).toHaveLength(6);
    for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(90);
  });
});

describe("colour science", () => {
  it("lerps along the stops, clamped and opaque", () => {
    const palette = createPalette(["#ff000080", GREEN, BLUE]);
    const colors = [-1, 0.25, 0.5, 7].map((amount) => palette.lerp(amount));
    expect(colors).toEqual([RED, "#808000", GREEN, BLUE]);
  });

  it("steps OKLab lightness evenly", () => {
    const ramp = createPalette("102030-fff0d0").getGradient(6).getColors();
    const [first, ...rest] = ramp.map((color) => oklch(color).l);
    const step = (rest.at(-1) - first) / 5;
    rest.forEach((light, index) => expect(light).toBeCloseTo(first + step * (index + 1), 2));
  });

  it("maps OKLCH into the gamut at the cost of chroma, not lightness or hue", () => {
    const [start, end] = [BLUE, "#ffff00"].map((color) => oklch(color));
    const middle = (hue) =>
      oklch(createGradientPalette({ start: BLUE, end: "yellow", space: "oklch", hue }).get(2));
    expect(Math.abs(middle().l - (start.l + end.l) / 2)).toBeLessThan(0.02);
    expect(Math.abs(middle().h - (start.h + end.h) / 2)).toBeLessThan(4);
    expect(middle().c).toBeLessThan(0.16);
    expect(Math.abs(middle("longer").h - ((start.h + end.h) / 2 - 180))).toBeLessThan(4);
    const tint = createPalette(["white", BLUE]).lerp(0.5, { space: "oklch" });
    expect(Math.abs(oklch(tint).h - start.h)).toBeLessThan(4);
  });

  it("gives WCAG's contrast ratios", () => {
    expect(Palette.contrastRatio("black", "white")).toBeCloseTo(21);
    expect(Palette.contrastRatio("#767676", "white")).toBeCloseTo(4.54, 2);
    expect(Palette.contrastRatio(BLUE, "white")).toBeCloseTo(8.59, 2);
    expect(Palette.contrastRatio("#00000000", "white")).toBeCloseTo(1);
  });

  it("finds the nearest and the most readable unskipped colour", () => {
    const palette = primaries();
    expect([palette.nearest("tomato"), palette.mostReadable("white")]).toEqual([RED, BLUE]);
    expect(palette.mostReadable("navy")).toBe(GREEN);
    palette.skip(2);
    expect(palette.mostReadable("white")).toBe(RED);
    // In RGB this grey is nearer black.
    expect(createPalette("000-fff").nearest("#707070")).toBe("#ffffff");
  });

  it("leaves greys, and everything at severity 0, alone under colour blindness", () => {
    const palette = createPalette().add("#808080", "Grey").add(RED);
    expect(palette.getColorBlind("protanopia", 0)).toEqual(palette);
    expect(palette.getColorBlind().get(0)).toBe("#808080");
    expect(namesOf(palette.getColorBlind())).toEqual(["Grey", ""]);
    // Red's luminance is 0.2126, which sRGB encodes as 127.
    expect(levelsOf(palette.getColorBlind("achromatopsia").get(1))).toEqual([127, 127, 127]);
    expect(() => palette.getColorBlind("deutranopia")).toThrow('Did you mean "deuteranopia"?');
  });
});

describe("createHarmoniousPalette", () => {
  it("repeats by seed, and runs from an ink to a paper that it is readable on", () => {
    fc.assert(
      fc.property(fc.integer(), fc.integer({ min: 2, max: 9 }), (seed, amount) => {
        const colors = createHarmoniousPalette({ seed, amount }).getColors();
        expect(createHarmoniousPalette({ seed, amount }).getColors()).toEqual(colors);
        expect(createHarmoniousPalette({ seed: seed + 1, amount }).getColors()).not.toEqual(colors);
        expect(new Set(colors).size).toBe(amount);
        expect(Palette.contrastRatio(colors[0], colors.at(-1))).toBeGreaterThan(7);
      }),
    );
  });

  it("contains its base colour, and follows the scheme", () => {
    const turnsFromBase = (scheme) => {
      const colors = createHarmoniousPalette({ seed: 1, base: "#c0392b", scheme }).getColors();
      expect(colors).toContain("#c0392b");
      return colors.map((it) => Math.abs(((oklch(it).h - oklch("#c0392b").h + 540) % 360) - 180));
    };
    expect(Math.max(...turnsFromBase("monochrome"))).toBeLessThan(25);
    expect(Math.max(...turnsFromBase("complementary"))).toBeGreaterThan(155);
  });
});

describe("text output", () => {
  it("joins with any separator", () => {
    const text = createPalette([RED, "#00ff0080"]).toString({ separator: ", " });
    expect(text).toBe("#ff0000, #00ff00");
  });

  it("logs one line, or one for each colour, with names as arguments", () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    const palette = createPalette().add(RED, "100%c").add(BLUE);
    palette.log();
    palette.log(false);
    expect(log.mock.calls.map((call) => call.length)).toEqual([7, 4, 4]);
    expect(log.mock.calls[1].slice(1)).toEqual([`background: ${RED}`, "", `${RED} 100%c`]);
    log.mockRestore();
  });
});
