import { existsSync, readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { createPaletteFromImage, parsePalette } from "../src/standalone";
import { levelsOf, namesOf, useWarnings } from "./support";

const folder = new URL("../../../../shared/samples/palettes/", import.meta.url);
const isPresent = existsSync(folder);
const bytesOf = (name) => readFileSync(new URL(name, folder));
const open = (name) => parsePalette(bytesOf(name));
if (!isPresent) console.warn("Skipping real palette files: ../shared/samples/palettes is absent.");

describe.skipIf(!isPresent)("files from other programs", () => {
  const warnings = useWarnings();
  const expected = isPresent ? Object.entries(JSON.parse(bytesOf("expected.json"))) : [];

  it.each(expected)("%s has the expected colours", (name, { count, hex }) => {
    const palette = open(name);
    expect(palette.size()).toBe(count);
    if (hex) expect(palette.getColors().slice(0, 5)).toEqual(hex);
    expect(warnings).toEqual([]);
  });

  it("converts Lab swatches to within 1/255 of their GPL twin, names included", () => {
    const [lab, twin] = ["ase", "gpl"].map((end) => open(`3M-Scotchlite-Serie-580_680.${end}`));
    const wanted = twin.getColors().flatMap(levelsOf);
    const levels = lab.getColors().flatMap(levelsOf);
    expect(levels).toHaveLength(33);
    levels.forEach((level, index) => expect(Math.abs(level - wanted[index])).toBeLessThan(2));
    expect(namesOf(lab)).toEqual(namesOf(twin));
  });

  it("finds the same colours in one palette's ACO and RIFF files", () => {
    expect(open("arne-v20-16.aco").getColors()).toEqual(open("arne-v20-16.pal").getColors());
  });

  it("keeps names", () => {
    expect(namesOf(open("arne-v20-16.aco")).slice(0, 2)).toEqual(["Void", "Ash"]);
    expect(namesOf(open("atari-800xl-palette.gpl"))[9]).toBe("Swatch 10");
    expect(open("slso8.gpl").name).toBe("SLSO8");
    expect(open("eb-gb-strawberry-flavour.txt").name).toBe("EB GB Strawberry Flavour");
    expect(open("mypalette.swatches").name).toBe("Jakaś Sałatkowa Bonanza ");
  });

  it("writes CMYK inks and their groups back unconverted", () => {
    const palette = open("ADG3-CMYK.ase");
    expect(new Set(palette.swatches.map((swatch) => swatch.group)).size).toBeGreaterThanOrEqual(7);
    expect(palette.swatches[0].original.model).toBe("cmyk");
    expect(parsePalette(palette.toBytes("ase")).swatches).toEqual(palette.swatches);
  });

  it.each(["sampler.ase", "arne-v20-16.pal"])("rewrites %s byte for byte", (name) => {
    const written = open(name).toBytes(name.endsWith("ase") ? "ase" : "riff");
    expect(Buffer.from(written).toString("hex")).toBe(bytesOf(name).toString("hex"));
  });
});

const moreFolder = new URL("../more-palettes/", folder);

describe.skipIf(!existsSync(moreFolder))("files in the formats that are only read", () => {
  const read = (name) => readFileSync(new URL(name, moreFolder));
  const expected = existsSync(moreFolder) ? Object.entries(JSON.parse(read("expected.json"))) : [];
  const open = (name) =>
    name.endsWith(".png")
      ? createPaletteFromImage(PNG.sync.read(read(name)))
      : parsePalette(read(name));

  it.each(expected)("%s has the expected colours", (name, { count, hex }) => {
    const colors = open(name).getColors();
    expect(colors).toHaveLength(count);
    if (name.endsWith(".png")) expect(colors.sort()).toEqual([...hex].sort());
    else expect(colors.slice(0, 5)).toEqual(hex);
  });
});
