// Files with the quirks that other programs' files have. They are put together here from the
// formats' layouts, so that the package's own writers have no say in them.
import { strToU8, zipSync } from "fflate";

const COLORS = ["#264653", "#e9c46a", "#e76f51"];
const LEVELS = COLORS.map((color) => [...Buffer.from(color.slice(1), "hex")]);
const NAMES = ["Deep sea", "Straw", "Brick dust"];
const DIGITS = COLORS.map((color) => color.slice(1));
const BOM = "\uFEFF";

const join = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
const words = (...values) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const long = (value) => Buffer.from(Uint32Array.of(value).buffer).swap32();
const floats = (values) => Buffer.from(Float32Array.from(values).buffer).swap32();
const wide = (text) => Buffer.from(text, "utf16le").swap16();
const lines = (ending, ...rows) => Buffer.from(rows.flat().join(ending));

const aseName = (name) => (name ? join(words(name.length + 1), wide(`${name}\0`)) : words(0));
const aseBlock = (type, body) => join(words(type), long(body.length), body);
const aseColor = (name, model, values, kind = 2) =>
  aseBlock(1, join(aseName(name), model, floats(values), words(kind)));
const aseGroup = (name) => aseBlock(0xc001, aseName(name));
const ASE_GROUP_END = aseBlock(0xc002, Buffer.alloc(0));
const ase = (...blocks) => join("ASEF", words(1, 0), long(blocks.flat().length), blocks.flat());
const aseColors = (names) =>
  LEVELS.map((levels, at) =>
    aseColor(
      names[at],
      "RGB ",
      levels.map((level) => level / 255),
    ),
  );

const acoColor = (levels, slip = 0) => words(0, ...levels.map((level) => 257 * level + slip), 0);
const acoList = (slip) =>
  join(
    words(1, 3),
    LEVELS.map((levels) => acoColor(levels, slip)),
  );
const acoNames = (ending) =>
  join(
    words(2, 3),
    LEVELS.map((levels, at) =>
      join(acoColor(levels), long(NAMES[at].length + ending.length), wide(NAMES[at] + ending)),
    ),
  );

const procreate = (data) => zipSync({ "Swatches.json": strToU8(JSON.stringify(data, null, 2)) });
const hsb = (hue, saturation, brightness) => ({
  hue,
  saturation,
  brightness,
  alpha: 1,
  colorSpace: 0,
});
const SLOTS = [null, hsb(0, 1, 1), null, null, hsb(1 / 3, 0.5, 0.8), hsb(0.6, 0, 0.2), null];
const SLOT_COLORS = ["#ff0000", "#66cc66", "#333333"];

const named = { colors: COLORS, names: NAMES };
const unnamed = { colors: COLORS };

/** Files that the package writes back byte for byte. */
export const GROUPED_ASE = ase(
  aseGroup("Coast"),
  aseColors(NAMES),
  ASE_GROUP_END,
  aseColor("Fog", "Gray", [0.8]),
);
export const RIFF = join(
  "RIFF",
  [[28, 0, 0, 0]],
  "PAL data",
  [[16, 0, 0, 0, 0, 3, 3, 0]],
  LEVELS.map((levels) => [...levels, 0]),
);

export const CMYK_ASE = ase(
  aseGroup("Warm"),
  aseColor("Tomato", "CMYK", [0, 0.75, 0.75, 0]),
  ASE_GROUP_END,
  aseGroup("Cool"),
  aseColor("Slate", "CMYK", [0.5, 0.25, 0, 0.5]),
  ASE_GROUP_END,
);

/** Each file's bytes, and what it holds. */
export const QUIRKY_FILES = {
  "an ASE group that is never closed": [ase(aseGroup("Coast"), aseColors(NAMES)), named],
  "ASE names of length 0": [ase(aseColors([])), unnamed],
  "ASE colours and a grey": [GROUPED_ASE, { colors: [...COLORS, "#cccccc"] }],
  // CSS Color 4 gives these D50 Lab values for two sRGB colours, and lightness 50 is #777777.
  "ASE spot colours in Lab": [
    ase(
      aseColor("Violet", "LAB ", [0.4436, 36.05, -58.99], 1),
      aseColor("Brick", "LAB ", [0.292345, 39.3825, 20.0664], 1),
      aseColor("Grey", "LAB ", [0.5, 0, 0], 1),
    ),
    { colors: ["#7654cd", "#7d2329", "#777777"] },
  ],
  "an ACO with only version 1": [acoList(), unnamed],
  "ACO names with a terminator": [join(acoList(), acoNames("\0")), named],
  "ACO names without one": [join(acoList(), acoNames("")), named],
  "ACO values that are not multiples of 257": [acoList(-90), unnamed],
  "a GPL with padded columns and no last newline": [
    lines(
      "\n",
      "GIMP Palette",
      "Name: Coast",
      "#",
      LEVELS.map(
        (levels, at) => `${levels.map((it) => `${it}`.padStart(3)).join(" ")}\t${NAMES[at]}`,
      ),
    ),
    { ...named, name: "Coast" },
  ],
  "a GPL with a byte-order mark, CRLF and Columns": [
    lines(
      "\r\n",
      `${BOM}GIMP Palette`,
      "Name: Cold coast",
      "Columns: 8",
      "#",
      LEVELS.map((levels, at) => levels.map((it) => `${it}`.padEnd(4)).join("") + NAMES[at]),
      "",
    ),
    { ...named, name: "Cold coast" },
  ],
  "a GPL as Lospec writes it": [
    lines(
      "\r\n",
      "GIMP Palette",
      "#Palette Name: Coast 3",
      "#Description: ",
      "#Colors: 3",
      LEVELS.map((levels, at) => [...levels, DIGITS[at]].join("\t")),
      "",
    ),
    { ...unnamed, name: "Coast 3" },
  ],
  "a JASC with no last newline": [
    lines(
      "\n",
      "JASC-PAL",
      "0100",
      "3",
      LEVELS.map((levels) => levels.join(" ")),
    ),
    unnamed,
  ],
  "a JASC with CRLF": [
    lines(
      "\r\n",
      "JASC-PAL",
      "0100",
      "3",
      LEVELS.map((levels) => levels.join(" ")),
      "",
    ),
    unnamed,
  ],
  "a RIFF palette": [RIFF, unnamed],
  "a Paint.NET file with a byte-order mark, and hex in a comment": [
    lines(
      "\r\n",
      `${BOM}; Paint.NET Palette File`,
      "; Opaque blue would be FF0000FF",
      DIGITS.map((digits) => `FF${digits.toUpperCase()}`),
      "",
    ),
    unnamed,
  ],
  "a Paint.NET file as Lospec writes it": [
    lines(
      "\r\n",
      ";paint.net Palette File",
      ";Palette Name: Coast 3",
      ";Colors: 3",
      DIGITS.map((digits) => `FF${digits}`),
      "",
    ),
    { ...unnamed, name: "Coast 3" },
  ],
  "bare hex lines with CRLF": [lines("\r\n", DIGITS, ""), unnamed],
  "Procreate swatches in an array, with empty slots": [
    procreate([{ name: "Slots", swatches: SLOTS }]),
    { colors: SLOT_COLORS, name: "Slots" },
  ],
  "Procreate swatches in an object, with a profile": [
    procreate({
      name: "Żółć i śnieg ",
      swatches: SLOTS.map((slot) => slot && { ...slot, colorModel: 0, colorProfile: "AAAA" }),
      colorProfiles: [{ hash: "AAAA", iccName: "sRGB IEC61966-2.1", iccData: "AAAA" }],
    }),
    { colors: SLOT_COLORS, name: "Żółć i śnieg " },
  ],
};
