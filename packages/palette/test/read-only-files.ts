// Small files in the formats that are read and not written, each with Ink and Sea.
import { strToU8, zipSync } from "fflate";

const INKS = [38, 70, 83, 42, 157, 143];

function table(length, tail = []) {
  const bytes = new Uint8Array(length);
  bytes.set(INKS);
  bytes.set(tail, 768);
  return bytes;
}

const share = (level) => level / 255;
const kritaSwatch = (name, levels, column) => {
  const [r, g, b] = levels.map(share);
  return `<ColorSetEntry name="${name}" spot="false"><RGB space="sRGB-elle-V2-srgbtrc.icc" r="${r}" g="${g}" b="${b}"/><Position row="0" column="${column}"/></ColorSetEntry>`;
};
const sketchColor = (name, levels) => {
  const [red, green, blue] = levels.map(share);
  return { name, red, green, blue, alpha: 1 };
};
const [ink, sea] = [INKS.slice(0, 3), INKS.slice(3)];
const json = (value) => strToU8(JSON.stringify(value));

export const COLOR_TABLE = table(772, [0, 2, 255, 255]);
export const RAW_TABLE = table(768);

export const NAMED_FILES = {
  Sketch: json({
    compatibleVersion: "2.0",
    pluginVersion: "2.22",
    colors: [sketchColor("Ink", ink), sketchColor("Sea", sea)],
    gradients: [],
    images: [],
  }),
  LibreOffice: strToU8(`<?xml version="1.0" encoding="UTF-8"?>
    <ooo:color-table xmlns:ooo="urn:ooo" xmlns:draw="urn:draw">
      <draw:color draw:name="Ink" draw:color="#264653"/><draw:color draw:name="Sea" draw:color="#2a9d8f"/>
    </ooo:color-table>`),
  Scribus: strToU8(`<SCRIBUSCOLORS Name="Two"><COLOR NAME="Ink" RGB="#264653" Spot="0"/>
    <COLOR SPACE="RGB" NAME="Sea" R="42" G="157" B="143"/></SCRIBUSCOLORS>`),
  Android: strToU8(`<resources><!-- <color name="old">#000</color> -->
    <color name="Ink">#FF264653</color><color name="Sea">#2A9D8F</color></resources>`),
  Krita: zipSync({
    mimetype: strToU8("krita/x-colorset"),
    "colorset.xml": strToU8(
      `<Colorset name="Two" version="1.0">${kritaSwatch("Sea", sea, 1)}${kritaSwatch("Ink", ink, 0)}</Colorset>`,
    ),
  }),
  "design tokens": json({
    color: {
      $type: "color",
      Ink: { $value: { colorSpace: "srgb", components: ink.map(share) } },
      Sea: { $value: "#2a9d8f", $description: "100" },
    },
    space: { small: { $value: "4px" }, weight: { $value: "700" } },
  }),
};

/** A stored archive of one file, in which the named parts take their zip64 form. */
export function zip64(name, content, { sizes = false, offset = false, end = false }) {
  const numbers = (...fields) =>
    Buffer.concat(
      fields.map(([size, value]) => {
        const bytes = Buffer.alloc(8);
        bytes.writeBigUInt64LE(BigInt(value));
        return bytes.subarray(0, size);
      }),
    );
  const signed = (signature, ...parts) =>
    Buffer.concat([Buffer.from(signature, "latin1"), ...parts]);
  const checksum = Buffer.from(zipSync({ [name]: content })).readUInt32LE(14);
  const extraOf = (values) =>
    values.length
      ? numbers([2, 1], [2, 8 * values.length], ...values.map((value) => [8, value]))
      : Buffer.alloc(0);
  const size = sizes ? 0xffffffff : content.length;
  const shared = (extra) =>
    numbers(
      [2, 45],
      [4, 0],
      [4, 0],
      [4, checksum],
      [4, size],
      [4, size],
      [2, name.length],
      [2, extra.length],
    );
  const wideSizes = sizes ? [content.length, content.length] : [];
  const [localExtra, listedExtra] = [
    extraOf(wideSizes),
    extraOf([...wideSizes, ...(offset ? [0] : [])]),
  ];
  const local = signed("PK\x03\x04", shared(localExtra), Buffer.from(name), localExtra, content);
  const place = numbers([8, 0], [2, 0], [4, offset ? 0xffffffff : 0]);
  const list = signed(
    "PK\x01\x02",
    numbers([2, 45]),
    shared(listedExtra),
    place,
    Buffer.from(name),
    listedExtra,
  );
  const wideEnd = [
    signed(
      "PK\x06\x06",
      numbers(
        [8, 44],
        [2, 45],
        [2, 45],
        [8, 0],
        [8, 1],
        [8, 1],
        [8, list.length],
        [8, local.length],
      ),
    ),
    signed("PK\x06\x07", numbers([4, 0], [8, local.length + list.length], [4, 1])),
    signed(
      "PK\x05\x06",
      numbers([4, 0], [4, 0xffffffff], [4, 0xffffffff], [4, 0xffffffff], [2, 0]),
    ),
  ];
  const plainEnd = signed(
    "PK\x05\x06",
    numbers([4, 0], [2, 1], [2, 1], [4, list.length], [4, local.length], [2, 0]),
  );
  return Buffer.concat([local, list, ...(end ? wideEnd : [plainEnd])]);
}
