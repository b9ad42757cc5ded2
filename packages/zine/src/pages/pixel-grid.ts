// A page on paper has a density such as 3.125, at which p5's indices into `pixels` are fractions.
// Such a page shows a sketch the nearest whole density instead, on a copy of its pixels.
import { colorToRgba, densityOf, Patches, withoutChecks } from "@p5-atelier/core";
import { contextOf, resetCanvas } from "../canvas";
import type { Size } from "../geometry";
import { canvasOf, type Host, type Surface } from "../sketch/surface";

/** For each of `count` cells, the one of `among` others that its middle is in. */
function nearest(count: number, among: number, ratio: number): Int32Array {
  return Int32Array.from({ length: count }, (_, cell) => Math.min(among - 1, (cell + 0.5) * ratio));
}

/** A page's pixels at one moment, at a whole density. */
class PixelGrid {
  readonly pixels: Uint8ClampedArray;
  private readonly cells: Int32Array;
  private readonly width: number;
  private readonly height: number;
  private readonly columns: Int32Array;
  private readonly rows: Int32Array;

  constructor(
    page: Size,
    private readonly real: ImageData,
    private readonly realDensity: number,
    private readonly density: number,
  ) {
    this.width = Math.floor(page.width * density);
    this.height = Math.floor(page.height * density);
    this.columns = nearest(this.width, real.width, realDensity / density);
    this.rows = nearest(this.height, real.height, realDensity / density);
    this.cells = new Int32Array(this.width * this.height);
    this.pixels = new Uint8ClampedArray(this.cells.buffer);
    const source = new Int32Array(real.data.buffer);
    for (let y = 0, cell = 0; y < this.height; y++) {
      const start = this.rows[y] * real.width;
      for (let x = 0; x < this.width; x++) this.cells[cell++] = source[start + this.columns[x]];
    }
  }

  set(x: number, y: number, levels: ArrayLike<number>): void {
    const { density, width, height } = this;
    const [left, top] = [Math.floor(x) * density, Math.floor(y) * density];
    if (!(left >= 0 && left < width && top >= 0)) return;
    for (let row = top; row < Math.min(height, top + density); row++) {
      for (let column = left; column < left + density; column++)
        this.pixels.set(levels, 4 * (row * width + column));
    }
  }

  /** The real pixels. Those that the sketch has left alone are exactly as they were. */
  merged(): ImageData {
    const { real, cells, width } = this;
    const result = new ImageData(real.data.slice(), real.width);
    const [before, after] = [real, result].map(({ data }) => new Int32Array(data.buffer));
    const columns = nearest(real.width, width, this.density / this.realDensity);
    const rows = nearest(real.height, this.height, this.density / this.realDensity);
    for (let y = 0, pixel = 0; y < real.height; y++) {
      const [start, sourceStart] = [rows[y] * width, this.rows[rows[y]] * real.width];
      for (let x = 0; x < real.width; x++, pixel++) {
        const cell = cells[start + columns[x]];
        if (cell !== before[sourceStart + this.columns[columns[x]]]) after[pixel] = cell;
      }
    }
    return result;
  }
}

/** The levels of a colour as `set` takes it. */
function levelsOf(color: unknown): number[] | undefined {
  if (typeof color === "number") return [color, color, color, 255];
  if (Array.isArray(color)) return [color[0], color[1], color[2], color[3] ?? 255] as number[];
  return colorToRgba(color)?.map((channel) => Math.round(255 * channel));
}

class WholePixels {
  private readonly context: CanvasRenderingContext2D;
  private snapshot?: ImageData;
  private grid?: PixelGrid;
  /** Hears whether a loop is worked out from `width`, between `loadPixels` and its first pixel. */
  private widthWatch?: Patches;
  private hasReadWidth: boolean = false;
  private knowsDensity: boolean = false;

  constructor(
    private readonly sketch: Host,
    private readonly page: Surface,
  ) {
    this.context = contextOf(canvasOf(page));
  }

  get isNeeded(): boolean {
    return !Number.isInteger(densityOf(this.page));
  }

  get pixels(): Uint8ClampedArray | undefined {
    // p5.zine's pages have a density of 1, so its loops often leave the density out.
    return (
      this.grid?.pixels ??
      this.openGrid(this.hasReadWidth && !this.knowsDensity ? 1 : this.density)?.pixels
    );
  }

  private get density(): number {
    return Math.max(1, Math.round(densityOf(this.page)));
  }

  tellDensity(): number {
    this.knowsDensity = true;
    return this.density;
  }

  forget(): void {
    this.widthWatch?.dispose();
    this.snapshot = this.grid = undefined;
    this.hasReadWidth = false;
  }

  load(): void {
    const { width, height } = this.context.canvas;
    this.forget();
    this.snapshot = this.context.getImageData(0, 0, width, height);
    this.widthWatch = new Patches();
    this.widthWatch.watch(this.page, "width", { beforeGet: () => (this.hasReadWidth = true) });
  }

  update(area: number[]): void {
    const image = this.grid?.merged() ?? this.snapshot;
    if (!image) return;
    const [x, y, width, height] = area.map((length) => Math.round(length * densityOf(this.page)));
    this.context.putImageData(
      image,
      0,
      0,
      x ?? 0,
      y ?? 0,
      width ?? image.width,
      height ?? image.height,
    );
  }

  set(x: number, y: number, levels: number[]): void {
    if (!this.snapshot) this.load();
    (this.grid ?? this.openGrid(this.density))!.set(x, y, levels);
  }

  get([x, y, width, height]: number[]): unknown {
    const { page, context } = this;
    const real = densityOf(page);
    if (x !== undefined && width === undefined) {
      const [left, top] = [x, y].map((unit) => Math.floor((Math.floor(unit) + 0.5) * real));
      return Number.isFinite(left + top)
        ? [...context.getImageData(left, top, 1, 1).data]
        : [0, 0, 0, 0];
    }
    const size = {
      width: Math.floor(width ?? page.width),
      height: Math.floor(height ?? page.height),
    };
    const [columns, rows] = [size.width, size.height].map((side) => side * this.density);
    const image = withoutChecks(this.sketch, () =>
      this.sketch.createImage(columns, rows),
    ) as Size & {
      canvas: HTMLCanvasElement;
      pixelDensity?(density: number): void;
    };
    // Before 1.8 an image has no density.
    if (image.pixelDensity) image.pixelDensity(this.density);
    else resetCanvas(image.canvas, Object.assign(image, size));
    const { canvas } = image;
    contextOf(canvas).drawImage(
      context.canvas,
      (x ?? 0) * real,
      (y ?? 0) * real,
      size.width * real,
      size.height * real,
      0,
      0,
      canvas.width,
      canvas.height,
    );
    return image;
  }

  private openGrid(density: number): PixelGrid | undefined {
    this.widthWatch?.dispose();
    return (this.grid =
      this.snapshot && new PixelGrid(this.page, this.snapshot, densityOf(this.page), density));
  }
}

/** Makes `set`, `get` and loops over `pixels` work on a page of any density. */
export function keepPixelsWhole(sketch: Host, page: Surface): void {
  const whole = new WholePixels(sketch, page);
  const patches = new Patches();
  const replace = (
    name: string,
    method: (args: number[], original: () => unknown) => unknown,
  ): void =>
    patches.intercept(
      page,
      name,
      (original) =>
        (...args) =>
          whole.isNeeded ? method(args as number[], () => original(...args)) : original(...args),
    );
  replace("pixelDensity", ([density], original) =>
    density === undefined ? whole.tellDensity() : original(),
  );
  replace("loadPixels", () => whole.load());
  replace("updatePixels", (area) => whole.update(area));
  replace("get", (args) => whole.get(args));
  replace("set", ([x, y, color], original) => {
    const levels = levelsOf(color);
    if (levels) return whole.set(x, y, levels);
    // An image is drawn at once, and `updatePixels` must not undo that.
    whole.update([]);
    original();
    return whole.load();
  });
  patches.after(page, "resizeCanvas", () => whole.forget());

  // p5 1 keeps the array on the page, and p5 2 behind a getter.
  const prototype = Object.getPrototypeOf(page) as object;
  let own: unknown = Object.getOwnPropertyDescriptor(page, "pixels")?.value;
  Object.defineProperty(page, "pixels", {
    configurable: true,
    get: (): unknown => whole.pixels ?? own ?? Reflect.get(prototype, "pixels", page),
    set: (pixels) => void (own = pixels),
  });
}
