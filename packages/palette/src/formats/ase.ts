import { describeValue } from "@p5-atelier/core";
import { currentOriginal, originalToRgba } from "../color/original";
import { clamp, roundToBytes } from "../color/spaces";
import type { Entry, OriginalColor, PaletteData } from "../types";
import { ByteReader, ByteWriter } from "./binary";
import { limitCount, refuse } from "./refusal";

const COLOR = 0x0001;
const GROUP_START = 0xc001;
const GROUP_END = 0xc002;
const BLOCK_HEADER_BYTES = 6;
const LONGEST_NAME = 0xfffe;
const KINDS = ["global", "spot", "normal"] as const;
const MODELS = [
  { tag: "RGB ", model: "rgb", channels: 3 },
  { tag: "CMYK", model: "cmyk", channels: 4 },
  { tag: "LAB ", model: "lab", channels: 3 },
  { tag: "Gray", model: "gray", channels: 1 },
] as const;

function readName(block: ByteReader): string {
  return block.remaining === 0 ? "" : block.utf16(block.uint16());
}

function readColor(block: ByteReader, position: number): Entry {
  const name = readName(block);
  const tag = block.ascii(4);
  const { model, channels } =
    MODELS.find((known) => known.tag.toUpperCase() === tag.toUpperCase()) ??
    refuse(`colour ${position} of the ASE file has the unknown model ${describeValue(tag)}.`);
  const values = Array.from({ length: channels }, () => block.float32());
  // Conversions leave values a little outside their range. Far outside, the file is damaged.
  const isSane = (value: number, index: number): boolean =>
    model === "lab" && index > 0 ? Math.abs(value) < 256 : Math.abs(value - 0.5) < 0.6;
  if (!values.every(isSane)) {
    refuse(`colour ${position} of the ASE file is out of range: ${describeValue(values)}.`);
  }
  const kind = block.remaining >= 2 ? KINDS[block.uint16()] : undefined;
  if (model === "rgb") {
    const [red, green, blue] = values.map((value) => clamp(value));
    return { name, kind, rgba: roundToBytes([red, green, blue, 1]) };
  }
  if (model === "lab") values[0] *= 100;
  const original: OriginalColor = { model, values };
  return { name, kind, original, rgba: originalToRgba(original) };
}

/** Reads Adobe Swatch Exchange. A group that holds every colour gives the palette its name. */
export function readAse(bytes: Uint8Array): PaletteData {
  const file = new ByteReader(bytes, "the ASE file");
  if (file.ascii(4) !== "ASEF") refuse('this is not an ASE file: it does not begin with "ASEF".');
  file.skip(4);
  const count = file.uint32();
  if (count * BLOCK_HEADER_BYTES > file.remaining) {
    refuse(
      `the ASE file is cut short or damaged: ${count} blocks cannot fit ${bytes.length} bytes.`,
    );
  }
  const entries: Entry[] = [];
  let group: string | undefined;
  // Blocks past the count are read too: a writer that forgot its groups must not cost colours.
  for (let index = 0; index < count || file.remaining >= BLOCK_HEADER_BYTES; index++) {
    const type = file.uint16();
    if (![COLOR, GROUP_START, GROUP_END].includes(type)) {
      if (index >= count) break;
      refuse(`the ASE file is damaged: block ${index + 1} is neither a colour nor a group.`);
    }
    const block = new ByteReader(file.bytes(file.uint32()), "the ASE file");
    if (type === COLOR)
      limitCount(entries.push({ ...readColor(block, entries.length + 1), group }));
    else group = (type === GROUP_START && readName(block)) || undefined;
  }
  const name = entries[0]?.group;
  return { name: entries.every((entry) => entry.group === name) ? name : undefined, entries };
}

function startBlock(name: string): ByteWriter {
  const fitted = name.slice(0, LONGEST_NAME);
  return new ByteWriter().uint16(fitted.length + 1).utf16(fitted);
}

function colorBlock(entry: Entry): Uint8Array {
  const { model, values } = currentOriginal(entry) ?? { model: "rgb", values: entry.rgba };
  const { tag, channels } = MODELS.find((known) => known.model === model) ?? MODELS[0];
  const block = startBlock(entry.name ?? "").ascii(tag);
  values.slice(0, channels).forEach((value, index) => {
    block.float32(model === "lab" && index === 0 ? value / 100 : value);
  });
  return block.uint16(KINDS.indexOf(entry.kind ?? "normal")).finish();
}

/** Writes Adobe Swatch Exchange. Colours without groups go in one named after the palette. */
export function writeAse({ name, entries }: PaletteData): Uint8Array {
  const sharedGroup = entries.some((entry) => entry.group) ? undefined : name;
  const blocks: [type: number, body: Uint8Array][] = [];
  let openGroup = "";
  const enterGroup = (group: string): void => {
    if (group === openGroup) return;
    if (openGroup) blocks.push([GROUP_END, new Uint8Array()]);
    if (group) blocks.push([GROUP_START, startBlock(group).finish()]);
    openGroup = group;
  };
  for (const entry of entries) {
    enterGroup(entry.group || sharedGroup || "");
    blocks.push([COLOR, colorBlock(entry)]);
  }
  enterGroup("");

  const file = new ByteWriter().ascii("ASEF").uint16(1, 0).uint32(blocks.length);
  for (const [type, body] of blocks) file.uint16(type).uint32(body.length).bytes(body);
  return file.finish();
}
