// Which of each package's exports a sketch calls. Each of those needs an `@example`.

/** One package's part of the reference. */
export interface Subject {
  folder: string;
  /** Declaration files in `dist`. */
  entries: string[];
  /** The script that its examples load. */
  bundle: string;
  /** What stands before its exported functions and classes in a sketch. Undefined if they are not used. */
  prefix?: string;
  /** The classes and interfaces whose methods are covered, and what stands before those. */
  owners: Record<string, string>;
  /** Matches `name` or `Owner.name` of plumbing and of other names for the same call. */
  skipped: RegExp;
  /** Whether a function may leave the example to another of its `@group`, and share its page. */
  sharesPages?: boolean;
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})$`);

export const SUBJECTS: Subject[] = [
  {
    folder: "brush",
    entries: ["full"],
    bundle: "brush-full",
    prefix: "brush.",
    owners: { Drawing: "drawing.", Polygon: "polygon.", Plot: "plot.", Position: "position." },
    skipped: anyOf("registerBrush", "Drawing", "Drawing.dispose", "Position.isInCanvas"),
  },
  {
    folder: "palette",
    entries: ["index"],
    bundle: "palette",
    prefix: "",
    owners: { PaletteMethods: "", Palette: "palette." },
    // The exported functions are the sketch's methods over again.
    skipped: anyOf("(create|load|parse|register)\\w+", "Swatch"),
  },
  {
    folder: "zine",
    entries: ["index", "drop-in"],
    bundle: "zine",
    prefix: "",
    owners: { DropInMembers: "", PageMethods: "page.", Zine: "booklet." },
    skipped: anyOf(
      "impose",
      "(install|register)Zine",
      "DropInMembers.createZine",
      "Zine.(dispose|remove)",
    ),
  },
  {
    folder: "easycam",
    entries: ["index"],
    bundle: "easycam",
    prefix: "",
    owners: { EasyCam: "cam." },
    // p5.EasyCam makes its inner workings public, and has a getter for everything.
    skipped: anyOf(
      "registerEasyCam|EasyCam|CameraModel|DampedAction|Interpolation",
      "EasyCam.(get(?!State|Ray|ScreenPosition|Position)|mouse|setInterpolated)\\w*",
      "EasyCam.(\\w+Scale|\\w+Listeners?|panX|panY|rotate|off|isMoving|update|apply|dispose)",
      "EasyCam.set(Canvas|AutoUpdate|UpAxis|DefaultInterpolationTime)",
    ),
  },
  {
    folder: "holoplay",
    entries: ["index"],
    bundle: "holoplay",
    prefix: "holoplay.",
    owners: { Hologram: "scene." },
    // The other functions are optics, for people who write tools.
    skipped: anyOf("(?!hologram$|sketch)\\w+", "Hologram.(quiltFile|dispose|remove)"),
  },
  {
    folder: "perf",
    entries: ["index"],
    bundle: "perf",
    prefix: "",
    owners: { Perf: "perf." },
    skipped: anyOf(
      "registerPerf|createManualClock|Perf",
      "Perf.(scope|span|\\w+Frame|interrupt|follow|watch|toJSON|toTrace|dispose|stop)",
    ),
  },
  {
    folder: "vector-array",
    entries: ["index"],
    bundle: "vector-array",
    prefix: "VectorArray.",
    owners: { DrawingMethods: "" },
    skipped: anyOf("registerVectorArray|followSketch"),
    sharesPages: true,
  },
  {
    folder: "fft",
    entries: ["index"],
    bundle: "fft",
    prefix: "p5.",
    owners: { FFT: "fft.", PeakDetect: "peaks.", Amplitude: "meter.", AudioIn: "mic." },
    skipped: anyOf("registerFFT", "\\w+.(getNode|dispose|getFreq|connect)"),
  },
  {
    folder: "framebuffer",
    entries: ["index"],
    bundle: "framebuffer",
    owners: {
      FramebufferMethods: "",
      MultiBuffer: "buffer.",
      PingPong: "pair.",
      ShaderChain: "chain.",
      Picker: "picker.",
    },
    skipped: anyOf("\\w+.(begin|end|resize|dispose|pickAsync)", "PingPong.(blit|read\\w+)"),
  },
];
