import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ase from "ase-utils";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { createPalette, createRandomPalette, parsePalette } from "../src/standalone";
import { hex, namesOf, useWarnings } from "./support";

const warnings = useWarnings();
const colorsIn = (content, options) => parsePalette(content, options).getColors().join(" ");

describe("write, then read", () => {
  const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(0, 17, 255));
  const name = fc.string({ unit: "grapheme", maxLength: 12 }).map((text) => text.trim());
  const swatches = fc.array(fc.tuple(fc.tuple(byte, byte, byte, byte), name), {
    minLength: 1,
    maxLength: 30,
  });

  it.each([
    ["ase", "names title"],
    ["aco", "names"],
    ["gpl", "names title alpha"],
    ["jasc", ""],
    ["riff", ""],
    ["paint.net", "title alpha"],
    ["hex", "alpha"],
    ["procreate", "title alpha"],
    ["json", "title alpha"],
    ["css", "alpha"],
    ["coolors", ""],
  ])("%s keeps the colours (and: %s)", (format, keeps) => {
    const roundTrips = fc.property(swatches, name, fc.boolean(), (list, title, translucent) => {
      const palette = Object.assign(createPalette(), { name: title || "Palette" });
      const channels = translucent && keeps.includes("alpha") ? 4 : 3;
      for (const [levels, label] of list) palette.add(levels.slice(0, channels), label);
      const read = parsePalette(palette.toBytes(format));
      expect(read.getColors()).toEqual(palette.getColors());
      if (keeps.includes("names")) expect(namesOf(read)).toEqual(namesOf(palette));
      if (keeps.includes("title")) expect(read.name).toBe(palette.name);
    });
    fc.assert(roundTrips, { numRuns: 60 });
    expect(warnings).toEqual([]);
  });

  it("keeps a name from becoming a colour or a rule", () => {
    const palette = createPalette().add("#010203", "a\n9 9 9 b").add("#040506", "x: red; } b {");
    palette.add("#070809", "x red b").name = "t\n7 7 7\nFF000000";
    for (const format of ["gpl", "css", "paint.net"]) {
      expect(colorsIn(palette.toBytes(format))).toBe("#010203 #040506 #070809");
    }
    const properties = namesOf(parsePalette(palette.toBytes("css")));
    expect(properties).toEqual(["a-9-9-9-b", "x-red-b", "x-red-b-3"]);
  });

  it("saves by the file name's ending", () => {
    const folder = mkdtempSync(join(tmpdir(), "palette-"));
    const palette = createPalette("264653-2a9d8f");
    const saved = (file, options) => {
      palette.save(join(folder, file), options);
      return readFileSync(join(folder, file), "latin1");
    };
    expect(saved("a.PAL")).toBe("JASC-PAL\r\n0100\r\n2\r\n38 70 83\r\n42 157 143\r\n");
    expect(saved("a.pal", { format: "riff" })).toMatch(/^RIFF/);
    expect(saved("a.txt")).toMatch(/\r\nFF264653\r\nFF2A9D8F\r\n$/);
    expect(saved("a.hex")).toBe("264653\n2a9d8f\n");
    expect(() => saved("a.png")).toThrow(/palette.save: .* names no format. End it in/);
    expect(() => palette.toBytes("gimp")).toThrow(/no format "gimp"/);
    expect(() => createPalette().toBytes("gpl")).toThrow(/empty/);
    rmSync(folder, { recursive: true });
  });
});

describe("ASE", () => {
  const colors = [
    { name: "Rosé", model: "RGB", color: [1, 0.5, 0], type: "global" },
    { name: "Cyan", model: "CMYK", color: [1, 0, 0, 0.5], type: "spot" },
    { name: "Mid", model: "LAB", color: [0.5, 0, 0], type: "normal" },
    { name: "Ash", model: "Gray", color: [0.25], type: "normal" },
  ];
  const file = ase.encode({ version: "1.0", groups: [], colors });

  it("reads what ase-utils writes", () => {
    expect(colorsIn(file)).toBe("#ff8000 #008080 #777777 #404040");
    expect(namesOf(parsePalette(file))).toEqual(["Rosé", "Cyan", "Mid", "Ash"]);
  });

  it("writes what ase-utils reads, with the original values until a colour changes", () => {
    const palette = parsePalette(file);
    const decoded = () => ase.decode(Buffer.from(palette.toBytes("ase"))).colors;
    expect(decoded().slice(1)).toEqual(colors.slice(1));
    palette.swatches[1].color = "#ff0000";
    expect(decoded()[1]).toMatchObject({ name: "Cyan", model: "RGB", color: [1, 0, 0] });
  });

  it("carries inks and Lab values over to ACO", () => {
    const { swatches } = parsePalette(parsePalette(file).toBytes("aco"));
    expect(swatches[1].original.values.map((ink) => +ink.toFixed(4))).toEqual([1, 0, 0, 0.5]);
    expect(swatches[2].original).toEqual({ model: "lab", values: [50, 0, 0] });
  });

  it("reads a view into a larger buffer, and an ArrayBuffer", () => {
    const padded = new Uint8Array([9, 9, 9, ...file, 9]);
    expect(colorsIn(padded.subarray(3, -1))).toBe(colorsIn(new Uint8Array(file).buffer));
  });
});

describe("ACO", () => {
  it("reads HSB as HSB, inverted CMYK, signed Lab and grey", () => {
    const file = hex(`0001 0004
      0001 5555 ffff ffff 0000   0002 0000 ffff ffff ffff
      0007 0b8d 1aae d43d 0000   0008 09c4 0000 0000 0000`);
    // CSS Color 4 gives blue as lab(29.57 68.3 -112.03).
    expect(colorsIn(file)).toBe("#00ff00 #00ffff #0000ff #bfbfbf");
  });

  it("reads a lone version 2 section", () => {
    const palette = parsePalette(hex("0002 0001 0000 ffff 0000 0000 0000 00000002 0048 0069"));
    expect(palette.swatches).toMatchObject([{ color: "#ff0000", name: "Hi" }]);
  });

  it("skips colour-book references with a warning", () => {
    const book = "0003 3138 3520 4320 2020";
    expect(colorsIn(hex(`0001 0002 ${book} 0000 ffff 0000 0000 0000`))).toBe("#ff0000");
    expect(warnings).toEqual([expect.stringMatching(/1 of .* 2 colours refer to a colour book/)]);
    expect(() => parsePalette(hex(`0001 0001 ${book}`))).toThrow(/colour book/);
  });
});

describe("Procreate", () => {
  it("writes thirty slots, and warns of colours beyond them", () => {
    const jsonOf = (palette) =>
      JSON.parse(strFromU8(unzipSync(palette.toBytes("procreate"))["Swatches.json"]));
    const cyan = { hue: 0.5, saturation: 1, brightness: 1, alpha: 1, colorSpace: 0 };
    expect(jsonOf(createPalette(["cyan"]))).toEqual([
      { name: "Palette", swatches: [cyan, ...Array(29).fill(null)] },
    ]);
    expect(jsonOf(createRandomPalette(32))[0].swatches).toHaveLength(30);
    expect(warnings).toEqual([expect.stringMatching(/the last 2 are left out/)]);
  });

  it.each([0, 9])("reads an object at the top, at compression level %i", (level) => {
    const json = { name: "A", swatches: [null, { hue: 0.5, saturation: 1, brightness: 0.5 }] };
    const files = { "note.txt": strToU8("x"), "Swatches.json": strToU8(JSON.stringify(json)) };
    expect(colorsIn(zipSync(files, { level }))).toBe("#008080");
  });
});

describe("text", () => {
  it.each([
    "ff0000-00ff00-0000ff",
    "#F00, #0F0,#00f",
    "f00 0f0\t00f",
    "\ufeff\r\n#ff0000\r\n\r\n00FF00  \r\n0000ff\x1a",
    "#ff0000#00ff00#0000ff",
    "ff0000ff; 00ff00ff; 0000ffff",
    "['#ff0000', \"#00ff00\", `#0000ff`];",
    '["ff0000", "00ff00", "0000ff"]',
    "0xFF0000\u00a0–\u00a00x00FF00 | 0x0000FF",
    "＃ｆｆ００００，＃００ｆｆ００，＃００００ｆｆ",
    "red, lime, blue",
    "rgb(255, 0, 0) hsl(120 100% 50%) hsb(240, 100%, 100%)",
    "My three colours\n# a comment\nff0000 // warm\n00ff00\n0000ff",
    "```\nff0000\n00ff00\n0000ff\n```",
    "255 0 0\n0, 255, 0\n0 0 255",
    "b,g,r\n0,0,255\n0,255,0\n255,0,0",
    "100 #ff0000\n200 #00ff00\n300 #0000ff",
    "https://coolors.co/palette/ff0000-00ff00-0000ff?ref=x",
    "coolors.co/FF0000-00ff00-0000ff\n",
    "[InternetShortcut]\r\nURL=https://coolors.co/ff0000-00ff00-0000ff\r\n",
    '{"colors": [{"hex": "#f00"}, "00ff00", "blue"]}',
    "$a: #f00;\n$b: lime !default;\n$c: #00f",
  ])("%j is red, green and blue", (text) => {
    expect(colorsIn(text)).toBe("#ff0000 #00ff00 #0000ff");
  });

  it.each([
    ["ff0000 00ff0g", /"00ff0g" on line 1 is not a colour/],
    ["ff00o0\n00ff00", /"ff00o0" on line 1/],
    ["ff0000 00ff0g\n00ff00", /"00ff0g" on line 1/],
    ["#ff0000\n\n#12345", /"#12345" on line 3/],
    ["ff0000\n1122", /"1122" on line 2/],
    ["constructor", /not a colour/],
    ["255 128 100", /could be hex colours or RGB levels/],
    ["100 150 200 red", /could be hex colours or RGB levels/],
    ["GIMP Palette\n1 2 300", /line 2, "1 2 300", should give red, green and blue/],
    ["GIMP Palette\n1 2 3.5", /line 2/],
    ["JASC-PAL\n0100\n1\n1 2 3 4 5", /line 4/],
    [";paint.net\nFF112233\nFF1122", /line 3/],
    [":root { --a: #12345; }", /--a is "#12345"/],
    ["https://coolors.co/264653-2a9d8", /should end in its colours/],
    [" \n", /no colours/],
  ])("%j is refused", (text, message) => {
    expect(() => parsePalette(text)).toThrow(message);
  });

  it("keeps the names beside a list's colours", () => {
    const table = 'name,hex,note\nSea green,#2a9d8f,x\n"Red, dark",#800000,y';
    expect(namesOf(parsePalette(table))).toEqual(["Sea green", "Red, dark"]);
    expect(namesOf(parsePalette("#f00 red\n#0f0 lime"))).toEqual(["red", "lime"]);
    expect(namesOf(parsePalette("Off-white: fafafa\nInk = 111111"))).toEqual(["Off-white", "Ink"]);
  });

  it("tells alpha first from alpha last, and warns when it has to guess", () => {
    expect(colorsIn("; mine\n80112233")).toBe("#11223380");
    expect(colorsIn("#ff000080\n#ff800080")).toBe("#ff000080 #ff800080");
    expect(colorsIn("112233ff\nff5566ff")).toBe("#112233 #ff5566");
    expect(colorsIn("FF112233\n".repeat(4))).toBe("#112233 #112233 #112233 #112233");
    expect(colorsIn("ff000080\nff800080", { format: "hex" })).toBe("#ff000080 #ff800080");
    expect(warnings).toEqual([]);
    expect(colorsIn("ff000080\nff800080")).toBe("#000080 #800080");
    expect(warnings).toEqual([expect.stringMatching(/alpha first.*format: "hex"/)]);
  });

  it("takes a GPL row's fourth number as alpha only under Channels: RGBA", () => {
    const { swatches } = parsePalette("GIMP Palette\n1 2 3\t128");
    expect(swatches).toMatchObject([{ color: "#010203", name: "128" }]);
    expect(colorsIn("GIMP Palette\nChannels: RGBA\n1 2 3 128 Glass")).toBe("#01020380");
  });

  it("reads the colours among CSS custom properties", () => {
    const palette = parsePalette(`/* --old: red; */ :root{--ink:#123;--gap:4px;--bold:700;
      --font: "a;b", serif; --logo: url(//host/a.png); --link: var(--ink) !important;
      --loop: var(--loop); --soft: var(--none, rgb(0 0 255 / 50%)); --ui: 120 100% 25%;
      --mixed: color-mix(in oklab, red, blue); --hot: oklch(62.8% 0.2577 29.23) } a { color: red }`);
    expect(namesOf(palette)).toEqual(["ink", "link", "soft", "ui", "hot"]);
    expect(palette.getColors().join(" ")).toBe("#112233 #112233 #0000ff80 #008000 #ff0000");
    expect(warnings).toEqual([expect.stringContaining('skipped ["mixed"]')]);
  });

  it("decodes UTF-16, with or without a mark, and legacy code pages", () => {
    const text = "GIMP Palette\r\n1 2 3 Café’s\r\n";
    const wide = (source) => Buffer.from(source, "utf16le");
    const marked = `\ufeff${text}`;
    const files = [Buffer.from(marked), wide(marked), wide(marked).swap16(), wide(text)];
    for (const file of [...files, wide(text).swap16()]) {
      expect(namesOf(parsePalette(file))).toEqual(["Café’s"]);
    }
    expect(warnings).toEqual([]);

    const legacy = (name) => Buffer.from(`GIMP Palette\n1 2 3 ${name}`, "latin1");
    expect(namesOf(parsePalette(legacy("\x90\xd4"), { encoding: "shift_jis" }))).toEqual(["赤"]);
    expect(namesOf(parsePalette(legacy("Caf\xe9\x92s")))).toEqual(["Café’s"]);
    expect(warnings).toEqual([expect.stringContaining("Windows-1252")]);
    expect(() => parsePalette(legacy(""), { encoding: "klingon" })).toThrow(/no encoding/);
  });
});
