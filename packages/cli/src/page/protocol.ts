// What the command and its script in the sketch's page say to each other.

/** The global under which the page's script answers. */
export const PAGE_GLOBAL = "p5AtelierPage";
export const SETTINGS_GLOBAL = "p5AtelierSettings";
export const RECORDER_GLOBAL = "p5AtelierRecorder";
/** The address under which the command serves its own files. */
export const SUPPLIED_PATH = "/.p5-atelier/";

/** How one run of a sketch starts. */
export interface RunSettings {
  readonly seed: number;
  /** Milliseconds since 1970 at which `Date` starts. */
  readonly date: number;
  /** Default: the sketch's own `frameRate`. */
  readonly fps?: number;
  /** Pixels to the unit, whatever the sketch asks for. */
  readonly density?: number;
  /** Whether to keep a recording, for a print or a plot. */
  readonly records?: boolean;
}

/** A page in pixels, on which the canvas is fitted and centred. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly dpi: number;
  /** Whether white is laid behind what is transparent. */
  readonly isOpaque: boolean;
}

export interface CanvasFacts {
  /** In the sketch's units. */
  readonly width: number;
  readonly height: number;
  readonly density: number;
  readonly isWebGl: boolean;
  /** Whether the browser gave it fewer pixels than were asked for. */
  readonly isCutDown: boolean;
  readonly fps: number;
  /** False for a sketch that has only a `setup`. */
  readonly hasFrames: boolean;
}

export interface PlotSettings {
  readonly width?: number;
  readonly height?: number;
  readonly margin: number;
  readonly fills?: "hatch" | "outline" | "none";
}

export interface FilmSettings {
  readonly container: "mp4" | "webm";
  readonly sheet: Sheet;
  readonly fps: number;
}

/** Bytes in Base64, and where they go in a file. */
export type Piece = readonly [position: number, bytes: string];

export interface PageCalls {
  /** False if `setup` has waited a while for something that is not coming. */
  start(): Promise<boolean>;
  /** Runs towards a frame for a moment. It stops early for a sketch that has come to rest. */
  advance(frame: number): Promise<{ frame: number; isDone: boolean }>;
  /** Undefined if there is no canvas. */
  describe(): CanvasFacts | undefined;
  /** The canvas as a few levels, for comparing two runs. */
  glance(): number[];
  /** The canvas as a small picture's data URL. */
  thumbnail(): string;
  /** The same as `glance` for the recording, and whether that is sharp at any size. */
  judgeRecording(): Promise<{ glance: number[]; isSharp: boolean } | undefined>;
  /** Starts a PNG for `read`: of the canvas, or else drawn afresh from the recording. */
  openPicture(sheet: Sheet, source: "canvas" | "recording"): void;
  /** The next whole chunks of the PNG, in Base64. Undefined at its end. */
  read(): Promise<string | undefined>;
  plot(settings: PlotSettings): { svg: string; lines: number; leftOut: string[] } | undefined;
  /** Gives the codec's name, or undefined if the browser has none for this film. */
  openFilm(settings: FilmSettings): Promise<string | undefined>;
  addFrame(): Promise<Piece[]>;
  closeFilm(): Promise<Piece[]>;
  /** Draws part of a contact sheet of `count` pictures, which then is the canvas. */
  addToContactSheet(
    count: number,
    cells: [index: number, label: string, url: string][],
  ): Promise<void>;
}
