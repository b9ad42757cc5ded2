import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { FORMAT_NAMES } from "../src/formats/formats";
import { createPalette, parsePalette } from "../src/standalone";
import { COLOR_TABLE, NAMED_FILES, zip64 } from "./read-only-files";
import { hex, useWarnings } from "./support";

useWarnings();
const palette = createPalette().add("#264653", "Deep").add("#2a9d8f80", "Glass").add("#e9c46a");
palette.name = "Test";

/** Runs `work`, and stops it if it hangs, which a test's own timeout cannot do. */
const withWatchdog = (work) => runInNewContext("work()", { work }, { timeout: 60_000 });

/** Passes if the content gives valid colours or one of the parser's own messages. */
function readsOrRefuses(content, options) {
  let colors;
  try {
    colors = parsePalette(content, options).getColors();
  } catch (error) {
    if (error.constructor === Error && error.message.startsWith("parsePalette: ")) return true;
    throw error;
  }
  return colors.length > 0 && colors.every((color) => /^#([\da-f]{2}){3,4}$/.test(color));
}

describe("wrong files", () => {
  it.each([
    ["an Aseprite sprite", hex("80000000 e0a5 0100 1000 1000 2000"), /Aseprite sprite/],
    ["four billion blocks", hex("41534546 00010000 ffffffff"), /4294967295 blocks cannot fit/],
    ["a block of 4 GB", hex("41534546 00010000 00000001 0001 ffffffff"), /cut short/],
    ["a name of 8 GB", hex("0002 0001 0000 0000 0000 0000 0000 ffffffff"), /cut short/],
    ["four billion rows", "JASC-PAL\n0100\n4000000000\n1 2 3", /announces 4000000000 colours/],
    ["a sound", strToU8("RIFF\0\0\0\0WAVEfmt "), /not a RIFF palette/],
    ["a PNG", hex("89504e47 0d0a1a0a"), /a picture/],
    ["another zip", zipSync({ "a.txt": strToU8("a") }), /no Swatches.json/],
    ["a web page", "<!doctype html><style>:root{--a:#fff}</style>", /web page/],
    ["other JSON", '{"error": "file not found"}', /no "colors" list/],
    ["raw bytes", hex("10 20 30 03 04 05 06"), /neither plain text .* nor a binary palette/],
    ["an ASE file read as text", "ASEF\0\x01\0\0", /read as text/],
    ["17 MB", new Uint8Array(17 * 2 ** 20), /too large/],
    ["70,000 colours", "abc ".repeat(70_000), /more than 65535 colours/],
    ["a number", 5, /give text or bytes; got 5/],
  ])("%s is refused by name", (_, content, message) => {
    expect(() => parsePalette(content)).toThrow(message);
  });

  it("refuses a zip bomb, even one that understates its size", () => {
    const bomb = Buffer.from(zipSync({ "Swatches.json": new Uint8Array(9 * 2 ** 20) }));
    expect(() => parsePalette(bomb)).toThrow(/zip bomb/);
    bomb.writeUInt32LE(100, bomb.lastIndexOf("PK\x01\x02") + 24);
    expect(() => parsePalette(bomb)).toThrow(/zip bomb/);
  });

  it("notices a changed digit in an archive", () => {
    const json = '{"swatches":[{"hue":0.5,"saturation":1,"brightness":1}]}';
    const file = Buffer.from(zipSync({ "Swatches.json": strToU8(json) }, { level: 0 }));
    file.write("0.7", file.indexOf("0.5"));
    expect(() => parsePalette(file)).toThrow(/damaged/);
  });

  it.each(["ase", "aco", "riff", "procreate"])("refuses %s cut off anywhere", (format) => {
    const file = palette.toBytes(format);
    // An ACO file may rightly end after its first section.
    const firstSection = 4 + 10 * palette.size();
    for (let length = 4; length < file.length; length++) {
      if (format === "aco" && [0, 1].includes(length - firstSection)) continue;
      expect(() => parsePalette(file.subarray(0, length))).toThrow(/cut short/);
    }
  });

  it.each(["jasc", "json", "css"])("refuses %s that lacks its last third", (format) => {
    const file = palette.toBytes(format);
    expect(() => parsePalette(file.subarray(0, file.length * 0.67))).toThrow(/cut short/);
  });
});

describe("fuzzing", () => {
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(hex("ffffffff"), hex("00000000"), hex("7fc00000")),
    fc.constantFrom(..."#(),;:-\n{}[]\"'/*% 9eg", "1e999", "null").map((text) => strToU8(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insert), { minLength: 1, maxLength: 4 });
  const mutate = (file, changes) => {
    const bytes = [...file];
    for (const [at, removed, added] of changes) bytes.splice(at % bytes.length, removed, ...added);
    return Uint8Array.from(bytes);
  };

  it.each(FORMAT_NAMES)("damaged %s is read or refused", (format) => {
    const file = palette.toBytes(format);
    const property = fc.property(edits, (changes) => {
      const damaged = mutate(file, changes);
      return readsOrRefuses(damaged) && readsOrRefuses(damaged, { format });
    });
    withWatchdog(() => fc.assert(property, { numRuns: 500 }));
  });

  const readOnly = Object.entries({
    ...NAMED_FILES,
    "a colour table": COLOR_TABLE,
    "Krita's XML": unzipSync(NAMED_FILES.Krita)["colorset.xml"],
    zip64: zip64("Swatches.json", strToU8('{"swatches":[]}'), {
      sizes: true,
      offset: true,
      end: true,
    }),
    code: strToU8(
      "const a = { ink: color(38, 70, 83), /* b */ sea: [0xFF2A9D8F, 'RGB 1, 2, 3'] };",
    ),
    table: strToU8('name,r,g,b,hex\n"Ink, dark",38,70,83,264653\nSea,42,157,143,2a9d8f'),
  });

  it.each(readOnly)("damaged %s is read or refused", (_, file) => {
    const property = fc.property(edits, (changes) => readsOrRefuses(mutate(file, changes)));
    withWatchdog(() => fc.assert(property, { numRuns: 500 }));
  });

  it("any JSON, bare or in an archive, is read or refused", () => {
    const value = fc.jsonValue({ maxDepth: 2 });
    const slot = fc.record({ hue: value, saturation: fc.double(), brightness: fc.constant(1) });
    const list = fc.array(fc.oneof(value, slot), { maxLength: 3 });
    const json = fc.oneof(value, fc.record({ name: value, colors: list, swatches: list }));
    const property = fc.property(json, (content) => {
      const bytes = strToU8(JSON.stringify(content));
      return readsOrRefuses(bytes) && readsOrRefuses(zipSync({ "Swatches.json": bytes }));
    });
    withWatchdog(() => fc.assert(property, { numRuns: 300 }));
  });

  it("any colour function is read or refused", () => {
    const name = fc.constantFrom("rgb(", "hsl(", "hsb(", "oklch(", "lab(", "color(", "color(srgb ");
    const part = fc.constantFrom("0", "1e999", "-5", "999999", "50%", "none", ".", "/", ",", "1");
    const property = fc.property(name, fc.array(part, { maxLength: 5 }), (start, parts) => {
      const color = `${start}${parts.join(" ")})`;
      return readsOrRefuses(color) && readsOrRefuses(`--a: ${color}`);
    });
    withWatchdog(() => fc.assert(property, { numRuns: 1000 }));
  });

  it("long runs of one thing do not stall a pattern", () => {
    const starts = [
      "",
      "#fff a",
      "GIMP Palette\n1",
      "--a:",
      ";paint.net\n",
      "coolors.co/",
      "<a>",
      "[",
      "name,hex\n",
      "RGB 1",
    ];
    const runs = [
      " ",
      "\n",
      "-",
      "a",
      "1",
      "/*",
      "rgb(",
      "#",
      ";",
      '"',
      "{",
      "var(--",
      "1 ",
      "<a>",
      "a:",
    ];
    withWatchdog(() => {
      for (const start of starts) {
        for (const run of runs) {
          expect(readsOrRefuses(`${start}${run.repeat(200_000 / run.length)}x\n#000`)).toBe(true);
        }
      }
    });
  });
});
