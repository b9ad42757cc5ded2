import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { INKS } from "../src/index";
import { readInks } from "../src/riso/inks";
import { Separator } from "../src/riso/separator";

const channelsOf = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
const separatorOf = (names) => new Separator(readInks("test", names));
const greys = (separator, color) =>
  separator.separate(Uint8ClampedArray.of(...color, 255)).map(([grey]) => grey);

/** What multiplying tints of the inks gives on screen. */
function mix(names, coverages) {
  return [0, 1, 2].map((channel) =>
    names.reduce(
      (light, name, ink) =>
        light * (1 - coverages[ink] * (1 - channelsOf(INKS[name])[channel] / 255)),
      255,
    ),
  );
}

describe("separation", () => {
  it("puts each ink, and its tints, on its own plate only", () => {
    const names = ["black", "blue", "bright red", "fluorescent pink", "green", "teal", "yellow"];
    const separator = separatorOf(names);
    expect(greys(separator, [255, 255, 255])).toEqual(names.map(() => 255));
    for (const name of names) {
      for (const coverage of [1, 0.5]) {
        const expected = names.map((each) =>
          expect.closeTo(each === name ? 255 * (1 - coverage) : 255, -0.5),
        );
        expect(greys(separator, mix([name], [coverage])), name).toEqual(expected);
      }
    }
  });

  it("recovers the tints that were overprinted, and proofs them as the same colour", () => {
    const names = ["blue", "fluorescent pink", "yellow"];
    const separator = separatorOf(names);
    const tint = fc.integer({ min: 0, max: 80 }).map((percent) => percent / 100);
    fc.assert(
      fc.property(fc.tuple(tint, tint, tint), (coverages) => {
        const color = mix(names, coverages);
        greys(separator, color).forEach((grey, ink) =>
          expect(Math.abs(1 - grey / 255 - coverages[ink])).toBeLessThan(0.04),
        );
        const pixel = Uint8ClampedArray.of(...color, 255);
        separator.overprint(separator.separate(pixel), pixel);
        color.forEach((channel, index) => expect(Math.abs(pixel[index] - channel)).toBeLessThan(3));
      }),
    );
  });

  it("prints black, which no ink can reach, as solid ink", () => {
    expect(greys(separatorOf(["blue", "bright red"]), [0, 0, 0])).toEqual([0, 0]);
  });
});

describe("inks", () => {
  it("may be names, hex colours or both", () => {
    expect(
      readInks("test", ["Fluorescent-Pink", "#F80", { name: "moss", color: "#68724D" }]).map(
        ({ color }) => color,
      ),
    ).toEqual(["#ff48b0", "#ff8800", "#68724d"]);
  });

  it.each([
    [["bleu"], 'Did you mean "blue"?'],
    [["#fff"], "white cannot be an ink"],
    ["blue", "must be a list"],
    [[null], "needs a name or a hex colour"],
  ])("refuses %j", (inks, message) => {
    expect(() => readInks("test", inks)).toThrow(message);
  });
});
