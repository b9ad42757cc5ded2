import type { Affine } from "@p5-atelier/core";
import { TIP_SIZE } from "../../api/brushes/tip";
import { scanRings } from "../../engine/coverage/scanline";
import { IDENTITY, multiply, scaleOf, transformPoints } from "../../engine/geometry/affine";
import { FULL_TURN, lengthOf } from "../../engine/geometry/numbers";
import type { Ring } from "../../engine/marks/types";
import { masklessWorkspace } from "../../engine/workspace/workspace";
import { cssColor } from "./colors";

const ELLIPSE_CORNERS = 96;

function ellipseRing(x: number, y: number, radiusX: number, radiusY: number): number[] {
  return Array.from({ length: ELLIPSE_CORNERS }, (_, corner) => {
    const angle = (FULL_TURN * corner) / ELLIPSE_CORNERS;
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
  }).flat();
}

/**
 * The part of a 2D context that `TipSurface` uses, since Node has none and a canvas package would
 * be many times the size of the brush. A path is one line, and its joins are round.
 */
export class TipContext {
  fillStyle: string = "#000";
  strokeStyle: string = "#000";
  lineWidth: number = 1;
  private transform: Affine = IDENTITY;
  private readonly saved: object[] = [];
  private line: number[] = [];
  private readonly data: Uint8ClampedArray = new Uint8ClampedArray(4 * TIP_SIZE * TIP_SIZE);

  save(): void {
    const { fillStyle, strokeStyle, lineWidth, transform } = this;
    this.saved.push({ fillStyle, strokeStyle, lineWidth, transform });
  }

  restore(): void {
    Object.assign(this, this.saved.pop());
  }

  resetTransform(): void {
    this.transform = IDENTITY;
  }

  translate(x: number, y: number): void {
    this.transform = multiply(this.transform, [1, 0, 0, 1, x, y]);
  }

  scale(x: number, y: number): void {
    this.transform = multiply(this.transform, [x, 0, 0, y, 0, 0]);
  }

  rotate(angle: number): void {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.transform = multiply(this.transform, [cos, sin, -sin, cos, 0, 0]);
  }

  beginPath(): void {
    this.line = [];
  }

  closePath(): void {
    this.line.push(...this.line.slice(0, 2));
  }

  moveTo(x: number, y: number): void {
    this.line = transformPoints([x, y], this.transform);
  }

  lineTo(x: number, y: number): void {
    this.line.push(...transformPoints([x, y], this.transform));
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.line = transformPoints(
      [x, y, x + width, y, x + width, y + height, x, y + height, x, y],
      this.transform,
    );
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number): void {
    this.line = transformPoints(ellipseRing(x, y, radiusX, radiusY), this.transform);
    this.closePath();
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.rect(x, y, width, height);
    this.fill();
  }

  fill(): void {
    this.paint([this.line], this.fillStyle);
  }

  stroke(): void {
    const radius = (this.lineWidth * scaleOf(this.transform)) / 2;
    const rings: Ring[] = [];
    for (let index = 2; index < this.line.length; index += 2) {
      const [x, y, toX, toY] = this.line.slice(index - 2, index + 2);
      const share = radius / lengthOf(toX - x, toY - y);
      const [sideX, sideY] = [(toY - y) * share, (x - toX) * share];
      if (index > 2) rings.push(ellipseRing(x, y, radius, radius));
      if (share < Infinity) {
        rings.push([
          x + sideX,
          y + sideY,
          toX + sideX,
          toY + sideY,
          toX - sideX,
          toY - sideY,
          x - sideX,
          y - sideY,
        ]);
      }
    }
    this.paint(rings, this.strokeStyle);
  }

  getImageData(): { data: Uint8ClampedArray } {
    return { data: this.data.slice() };
  }

  createImageData(): { data: Uint8ClampedArray } {
    return { data: new Uint8ClampedArray(this.data.length) };
  }

  putImageData(image: { data: Uint8ClampedArray }): void {
    this.data.set(image.data);
  }

  private paint(rings: readonly Ring[], style: string): void {
    const color = cssColor(style);
    if (!color || color[3] === 0 || !rings.flat().every(Number.isFinite)) return;
    const workspace = masklessWorkspace();
    const address = workspace.scratch(4 * TIP_SIZE);
    const coverage = workspace.floatsAt(address, TIP_SIZE);
    const onRow = (row: number, left: number, right: number): void => {
      for (let column = left; column < right; column++) {
        const pixel = this.data.subarray(4 * (row * TIP_SIZE + column));
        const above = coverage[column] * color[3];
        const below = (pixel[3] / 255) * (1 - above);
        if (above === 0) continue;
        for (const channel of [0, 1, 2]) {
          pixel[channel] =
            (255 * color[channel] * above + pixel[channel] * below) / (above + below);
        }
        pixel[3] = 255 * (above + below);
      }
    };
    scanRings(rings, "nonzero", {
      workspace,
      width: TIP_SIZE,
      height: TIP_SIZE,
      addressOf: () => address,
      onRow,
    });
  }
}
