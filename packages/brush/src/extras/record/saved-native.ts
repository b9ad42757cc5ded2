// p5's own drawing, as a saved drawing holds it. Every value is checked before a canvas sees it.
import type { Affine } from "@p5-atelier/core";
import { deflateSync, inflateSync } from "fflate";
import { RAMP_METHODS } from "../native/inks";
import { numbersFor } from "../native/outline";
import {
  DEFAULT_SETTINGS,
  type Bitmap,
  type Clip,
  type Figure,
  type Ink,
  type Native,
  type Settings,
} from "../native/types";
import type { Step } from "../replay/entries";
import { AMOUNT, COORDINATE, SHARE, type Reader } from "./reader";
import { Table, toBase64 } from "./table";

const SIDE = { min: 1, max: 32767, integer: true };
/** Deflate shrinks nothing by more than this, so a size can be judged before memory is taken. */
const MOST_COMPRESSION = 1032;

export class NativeWriter {
  private readonly clips: Table<Clip> = new Table((clip) => clip);
  private readonly images: Table<Bitmap> = new Table(({ width, height, pixels }) => {
    const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
    return { width, height, pixels: toBase64(deflateSync(bytes)) };
  });

  /** What the steps that have been written refer to. */
  get tables(): object {
    const [clips, images] = [this.clips, this.images].map(({ rows }) =>
      rows.length > 0 ? rows : undefined,
    );
    return { clips, images };
  }

  write({ native, clips }: Step): object {
    const withIndex = (part: Figure | Ink): unknown =>
      typeof part === "object" && "image" in part
        ? { ...part, image: this.images.indexOf(part.image) }
        : part;
    return {
      native: native && { ...native, figure: withIndex(native.figure), ink: withIndex(native.ink) },
      clips: clips?.map((clip) => this.clips.indexOf(clip)),
    };
  }
}

function readBitmap(image: Reader): Bitmap {
  const [width, height] = ["width", "height"].map((side) => image.get(side).number(SIDE));
  const [size, saved] = [4 * width * height, image.get("pixels")];
  const expected = `${width} × ${height} deflated pixels`;
  const packed = saved.bytes((length) => length * MOST_COMPRESSION >= size, expected);
  let bytes: Uint8Array | undefined;
  try {
    bytes = inflateSync(packed, { out: new Uint8Array(size + 1) });
  } catch {
    // It is refused below.
  }
  if (bytes?.length !== size) return saved.refuse(expected);
  return { width, height, pixels: new Int32Array(bytes.buffer, 0, width * height) };
}

function readNumbers(list: Reader, counts: readonly number[]): number[] {
  const numbers = list.numbers(1, 0, COORDINATE);
  return counts.includes(numbers.length) ? numbers : list.refuse(`${counts.join(" or ")} numbers`);
}

function readClip(area: Reader): Clip {
  const outline = area.get("outline");
  const verbs = outline.get("verbs").text();
  if (/[^MLCZ]|^[^M]/.test(verbs)) outline.get("verbs").refuse("an M, and then M, L, C or Z");
  const count = [...verbs].reduce((sum, verb) => sum + numbersFor(verb), 0);
  return {
    outline: { verbs, points: readNumbers(outline.get("points"), [count]) },
    rule: area.get("rule").choice(["nonzero", "evenodd"]),
  };
}

function readSettings(saved: Reader, { kind }: Figure): Settings {
  const settings: Record<string, Settings[string]> = {};
  for (const [name, usual] of Object.entries(DEFAULT_SETTINGS[kind])) {
    const setting = saved.get(name);
    if (setting.value === undefined) continue;
    settings[name] =
      typeof usual === "number"
        ? setting.number(COORDINATE)
        : typeof usual === "string"
          ? setting.text()
          : setting.flag();
  }
  // A filter could name an address, which the browser would then ask for.
  if (/url|\\/i.test(String(settings.filter))) saved.get("filter").refuse("a filter with no url()");
  return settings;
}

function readAffine(list: Reader): Affine {
  return readNumbers(list, [6]) as unknown as Affine;
}

export class NativeReader {
  private readonly images: Bitmap[];
  private readonly clips: Clip[];
  /** Marks under the same clips share an array, and so are painted together. */
  private readonly stacks: Map<string, Clip[]> = new Map();

  constructor(root: Reader) {
    this.images = root.get("images").optional((list) => list.list(readBitmap)) ?? [];
    this.clips = root.get("clips").optional((list) => list.list(readClip)) ?? [];
  }

  read(step: Reader): Pick<Step, "native" | "clips"> {
    return {
      native: step.get("native").optional((native) => this.readNative(native)),
      clips: step.get("clips").optional((indexes) => {
        const stack = indexes.list((index) => index.row(this.clips));
        const key = String(indexes.value);
        if (!this.stacks.has(key)) this.stacks.set(key, stack);
        return this.stacks.get(key);
      }),
    };
  }

  private readNative(native: Reader): Native {
    const figure = this.readFigure(native.get("figure"));
    const side = (name: string): number => native.get("bounds").get(name).number(COORDINATE);
    return {
      figure,
      ink: this.readInk(native.get("ink")),
      settings: readSettings(native.get("settings"), figure),
      transform: readAffine(native.get("transform")),
      dash: native.get("dash").optional((list) => list.numbers(2, 1, AMOUNT)),
      bounds: {
        left: side("left"),
        top: side("top"),
        right: side("right"),
        bottom: side("bottom"),
      },
    };
  }

  private readFigure(figure: Reader): Figure {
    const kind = figure.get("kind").choice(["fill", "stroke", "fillText", "strokeText", "image"]);
    if (kind === "fill" || kind === "stroke") return { kind, ...readClip(figure) };
    const place = readNumbers(figure.get("place"), kind === "image" ? [8] : [2, 3]);
    return kind === "image"
      ? { kind, image: figure.get("image").row(this.images), place }
      : { kind, text: figure.get("text").text(), place };
  }

  private readInk(ink: Reader): Ink {
    if (typeof ink.value === "string") return ink.value;
    const type = ink.get("type").choice(["linear", "radial", "conic", "pattern"]);
    if (type === "pattern") {
      return {
        type,
        image: ink.get("image").row(this.images),
        repetition: ink.get("repetition").choice(["repeat", "repeat-x", "repeat-y", "no-repeat"]),
        transform: readAffine(ink.get("transform")),
      };
    }
    return {
      type,
      numbers: readNumbers(ink.get("numbers"), [RAMP_METHODS[type][1]]),
      stops: ink.get("stops").list((stop) => [stop.get("0").number(SHARE), stop.get("1").text()]),
    };
  }
}
