import { TIP_SIZE, TIP_UNITS, tipFromPixels } from "../../api/brushes/tip";
import { readColor, type ColorValue } from "../../api/arguments";
import { FULL_TURN } from "../../engine/geometry/numbers";
import type { Tip } from "../../engine/marks/types";
import { createScratchContext, type Context2D } from "../../engine/surface/scratch-canvas";

const NONE = "transparent";

function toCss(values: unknown[]): string {
  const [red, green, blue, alpha] = readColor("tip", values);
  return `rgb(${255 * red} ${255 * green} ${255 * blue} / ${alpha})`;
}

/**
 * What a custom tip is drawn on without p5. Its methods mean what p5's do, with angles in
 * radians. It starts with a black fill and no stroke.
 */
export class TipSurface {
  /** RGBA bytes, after `loadPixels`. */
  pixels: Uint8ClampedArray = new Uint8ClampedArray(0);
  /** In pixels. */
  readonly width: number = TIP_SIZE;
  /** In pixels. */
  readonly height: number = TIP_SIZE;
  private corners: [number, number][] = [];

  constructor(readonly drawingContext: Context2D) {
    drawingContext.translate(TIP_SIZE / 2, TIP_SIZE / 2);
    this.scale(TIP_SIZE / TIP_UNITS);
    this.noStroke();
  }

  push(): void {
    this.drawingContext.save();
  }

  pop(): void {
    this.drawingContext.restore();
  }

  translate(x: number, y: number): void {
    this.drawingContext.translate(x, y);
  }

  scale(x: number, y: number = x): void {
    this.drawingContext.scale(x, y);
  }

  rotate(radians: number): void {
    this.drawingContext.rotate(radians);
  }

  fill(...color: ColorValue[]): void {
    this.drawingContext.fillStyle = toCss(color);
  }

  noFill(): void {
    this.drawingContext.fillStyle = NONE;
  }

  stroke(...color: ColorValue[]): void {
    this.drawingContext.strokeStyle = toCss(color);
  }

  noStroke(): void {
    this.drawingContext.strokeStyle = NONE;
  }

  strokeWeight(weight: number): void {
    this.drawingContext.lineWidth = weight;
  }

  background(...color: ColorValue[]): void {
    this.push();
    this.drawingContext.resetTransform();
    this.fill(...color);
    this.drawingContext.fillRect(0, 0, TIP_SIZE, TIP_SIZE);
    this.pop();
  }

  rect(x: number, y: number, width: number, height: number = width): void {
    this.paint((context) => context.rect(x, y, width, height));
  }

  circle(x: number, y: number, diameter: number): void {
    this.ellipse(x, y, diameter);
  }

  ellipse(x: number, y: number, width: number, height: number = width): void {
    const [radiusX, radiusY] = [Math.abs(width) / 2, Math.abs(height) / 2];
    this.paint((context) => context.ellipse(x, y, radiusX, radiusY, 0, 0, FULL_TURN));
  }

  line(x1: number, y1: number, x2: number, y2: number): void {
    this.paint((context) => {
      context.moveTo(x1, y1);
      context.lineTo(x2, y2);
    });
  }

  beginShape(): void {
    this.corners = [];
  }

  vertex(x: number, y: number): void {
    this.corners.push([x, y]);
  }

  endShape(close: boolean | string = false): void {
    this.paint((context) => {
      for (const corner of this.corners) context.lineTo(...corner);
      if (close) context.closePath();
    });
  }

  loadPixels(): void {
    this.pixels = this.drawingContext.getImageData(0, 0, TIP_SIZE, TIP_SIZE).data;
  }

  updatePixels(): void {
    const image = this.drawingContext.createImageData(TIP_SIZE, TIP_SIZE);
    image.data.set(this.pixels);
    this.drawingContext.putImageData(image, 0, 0);
  }

  private paint(trace: (context: Context2D) => void): void {
    this.drawingContext.beginPath();
    trace(this.drawingContext);
    this.drawingContext.fill();
    this.drawingContext.stroke();
  }
}

/** Runs a custom tip's function, by default on a canvas from the browser. */
export function drawTip(
  draw: (surface: never) => void,
  context: Context2D = createScratchContext(TIP_SIZE, TIP_SIZE),
): Tip {
  const surface = new TipSurface(context);
  draw(surface as never);
  surface.loadPixels();
  return tipFromPixels(surface.pixels);
}
