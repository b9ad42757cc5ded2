// A 1.x tip is drawn in canvas units, at whatever size it likes, and the engine's fills a square.
import type { Tip } from "../../engine/marks/types";
import { TIP_UNITS } from "../brushes/tip";
import type { Host } from "../host";
import type { FittedTip } from "./built-in";

/** The part of a p5.Graphics that setting one up needs. */
interface TipGraphics {
  angleMode(mode: string): void;
  colorMode(mode: string, most: number): void;
  fill(grey: number, alpha: number): void;
  scale(factor: number): void;
}

/** The ink is thin, as it is in a stroke, so that shapes which overlap come out darker. */
const INK_ALPHA = 0.2;
const MOST_LAYERS = 24;
/** Squares to look for the tip in, until one holds it. */
const SIDES = [32, 256, 2048];

/** How far the ink reaches from the middle, as a share of half the side. */
function reachOf({ size, ink }: Tip): number {
  let reach = 0;
  ink.forEach((level, index) => {
    if (level === 0) return;
    const [x, y] = [(index % size) + 0.5, Math.floor(index / size) + 0.5];
    reach = Math.max(reach, Math.abs(x - size / 2), Math.abs(y - size / 2));
  });
  return (reach + 1) / (size / 2);
}

function inLayers({ size, ink }: Tip, side: number): FittedTip {
  const counts = Float32Array.from(ink, (level) =>
    Math.min(MOST_LAYERS, Math.log(1 - level / 255) / Math.log(1 - INK_ALPHA)),
  );
  const layers = counts.reduce((most, count) => Math.max(most, count), 1);
  return {
    tip: { size, ink: Uint8Array.from(counts, (count) => (255 * count) / layers + 0.5) },
    side,
    layers,
  };
}

/** Draws a custom tip, in degrees, and fits a square around it. */
export function fitTip(host: Host, draw: (graphics: never) => void): FittedTip | undefined {
  const drawIn = (side: number): Tip | undefined =>
    host.drawTip((graphics: TipGraphics) => {
      graphics.scale(TIP_UNITS / side);
      graphics.angleMode("degrees");
      graphics.colorMode("rgb", 255);
      graphics.fill(0, 255 * INK_ALPHA);
      draw(graphics as never);
    });
  let fitted = SIDES[0];
  for (const side of SIDES) {
    const trial = drawIn(side);
    if (!trial) return undefined;
    const reach = reachOf(trial);
    fitted = side * reach;
    if (reach < 1 && trial.ink.some(Boolean)) break;
  }
  return inLayers(drawIn(fitted)!, fitted);
}
