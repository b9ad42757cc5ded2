// Encodes frames with the browser's own codecs. Mediabunny puts them in a file.
import type * as Mediabunny from "mediabunny";
import { createContext, drawOnSheet, marginColorOf } from "./pictures";
import { toBase64 } from "./png";
import { SUPPLIED_PATH, type FilmSettings, type Piece } from "./protocol";

/** Those that the most players know come first. */
const CODECS = { mp4: ["avc", "vp9", "av1"], webm: ["vp9", "vp8", "av1"] } as const;
/** Thin lines and grain need several times what a camera's picture does. */
const BITS_PER_PIXEL = 0.4;
const BITRATES = { least: 4e6, most: 1e8 };

export class Film {
  private frames: number = 0;
  private readonly pieces: Piece[] = [];
  private readonly context: CanvasRenderingContext2D;
  private output!: Mediabunny.Output;
  private track!: Mediabunny.CanvasSource;

  constructor(private readonly settings: FilmSettings) {
    this.context = createContext(settings.sheet.width, settings.sheet.height);
  }

  async open(): Promise<string | undefined> {
    const { container, sheet, fps } = this.settings;
    const { width, height } = sheet;
    const address = new URL(`${SUPPLIED_PATH}mediabunny.min.mjs`, location.href).href;
    const media = (await import(address)) as typeof Mediabunny;
    const bitrate = Math.round(
      Math.min(BITRATES.most, Math.max(BITRATES.least, BITS_PER_PIXEL * width * height * fps)),
    );
    const codec = await media.getFirstEncodableVideoCodec([...CODECS[container]], {
      width,
      height,
      bitrate,
    });
    if (!codec) return undefined;
    const file = new WritableStream<Mediabunny.StreamTargetChunk>({
      write: ({ position, data }) => void this.pieces.push([position, toBase64(data)]),
    });
    const format =
      container === "mp4"
        ? new media.Mp4OutputFormat({ fastStart: false })
        : new media.WebMOutputFormat();
    this.output = new media.Output({ format, target: new media.StreamTarget(file) });
    this.track = new media.CanvasSource(this.context.canvas, {
      codec,
      bitrate,
      latencyMode: "quality",
    });
    this.output.addVideoTrack(this.track, { frameRate: fps });
    await this.output.start();
    return codec;
  }

  async add(canvas: HTMLCanvasElement): Promise<Piece[]> {
    const { sheet, fps } = this.settings;
    drawOnSheet(this.context, canvas, sheet, marginColorOf(canvas), 0);
    await this.track.add(this.frames++ / fps, 1 / fps);
    return this.pieces.splice(0);
  }

  async close(): Promise<Piece[]> {
    await this.output.finalize();
    return this.pieces.splice(0);
  }
}
