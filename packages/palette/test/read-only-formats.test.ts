import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { createPalette, parsePalette } from "../src/standalone";
import { COLOR_TABLE, NAMED_FILES, RAW_TABLE, zip64 } from "./read-only-files";
import { hex, namesOf, useWarnings } from "./support";

const warnings = useWarnings();
const PAIR = "264653-2a9d8f";
const groupsOf = (palette) => palette.swatches.map(({ group }) => group);

describe("formats that are only read", () => {
  it.each(Object.entries(NAMED_FILES))("%s keeps colours and names", (_, file) => {
    const palette = parsePalette(file);
    expect([palette.toHexString(), namesOf(palette), warnings]).toEqual([PAIR, ["Ink", "Sea"], []]);
  });

  it("reads as many colours as a colour table counts, or else 256", () => {
    expect(parsePalette(COLOR_TABLE).toHexString()).toBe(PAIR);
    expect(parsePalette(RAW_TABLE).size()).toBe(256);
  });

  it("does not take 768 bytes of text for a colour table", () => {
    expect(parsePalette(strToU8("264653\n2a9d8f".padEnd(768, "\n"))).toHexString()).toBe(PAIR);
  });

  it("follows Android's references, and reads its alpha first", () => {
    const xml =
      '<resources><color name="a">#80264653</color><color name="b">@color/a</color></resources>';
    expect(parsePalette(xml).getColors()).toEqual(["#26465380", "#26465380"]);
  });

  it("keeps names in XML as text, and defines no entity", () => {
    expect(
      namesOf(parsePalette('<palette><color name="&lt;b&gt; &amp; c" hex="fff"/></palette>')),
    ).toEqual(["<b> & c"]);
    const defined =
      '<!DOCTYPE a [<!ENTITY b "c">]><palette><color name="&b;" hex="fff"/></palette>';
    expect(() => parsePalette(defined)).toThrow(/XML is cut short or damaged/);
  });

  it("keeps JSON's groups, and the order of its numbered shades", () => {
    const scales = parsePalette(
      '{"blue": {"900": "#000033", "50": "#eeeeff"}, "red": ["#ff0000"]}',
    );
    expect([scales.toHexString(), groupsOf(scales)]).toEqual([
      "000033-eeeeff-ff0000",
      ["blue", "blue", "red"],
    ]);
    const lists = parsePalette('[["#111111", "#222222"], ["#333333", "#444444"]]');
    expect(groupsOf(lists)).toEqual(["Palette 1", "Palette 1", "Palette 2", "Palette 2"]);
  });

  it.each([
    [strToU8("bplist00\xd4\x01\x02", true), /Apple colour list.*\.ase/],
    [hex("00ff4b41 0b000000"), /Affinity.*Export/],
    [zipSync({ "xl/workbook.xml": strToU8("<a/>") }), /spreadsheet.*CSV/],
  ])("names a format that it does not read, and a way out (%#)", (file, message) => {
    expect(() => parsePalette(file)).toThrow(message);
  });
});

describe("Procreate", () => {
  const content = unzipSync(createPalette(PAIR).toBytes("procreate"))["Swatches.json"];
  const forms = Array.from({ length: 8 }, (_, bits) => ({
    sizes: bits % 2 > 0,
    offset: bits % 4 > 1,
    end: bits > 3,
  }));

  it.each(forms)("opens zip64 with %j", (form) => {
    expect(parsePalette(zip64("Swatches.json", content, form)).toHexString()).toBe(PAIR);
  });

  it("converts Display P3", () => {
    // CSS Color 4 gives sRGB's red as color(display-p3 0.9175 0.2003 0.1386).
    const [red, green, blue] = [0.9175, 0.2003, 0.1386];
    const swatch = {
      hue: (green - blue) / (red - blue) / 6,
      saturation: 1 - blue / red,
      brightness: red,
      colorSpace: 1,
    };
    const file = zipSync({ "Swatches.json": strToU8(JSON.stringify({ swatches: [swatch] })) });
    expect(parsePalette(file).get(0)).toBe("#ff0000");
  });
});

describe("createPalette", () => {
  it("takes whatever parsePalette does", () => {
    const gpl = createPalette(PAIR).toBytes("gpl");
    for (const content of [
      gpl,
      gpl.slice().buffer,
      strFromU8(gpl),
      strFromU8(gpl).split("\n"),
      COLOR_TABLE,
    ]) {
      expect(createPalette(content).toHexString()).toBe(PAIR);
    }
    expect(createPalette("ff264653", { format: "paint.net" }).toHexString()).toBe("264653");
  });

  it("takes several colours, but not the extra arguments of map", () => {
    expect(createPalette("#264653", "2a9d8f", "red").toHexString()).toBe(`${PAIR}-ff0000`);
    expect(createPalette([38, 70, 83], [42, 157, 143]).toHexString()).toBe(PAIR);
    expect([PAIR, "fff"].map(createPalette).map((palette) => palette.size())).toEqual([2, 1]);
  });

  it("gives a palette whose toString falls back as p5's does", () => {
    expect(createPalette("fff275").toString({ format: "rgba(r,g,b,a)" })).toBe(
      "rgba(255,242,117,1)",
    );
  });
});
