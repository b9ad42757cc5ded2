import type { Calibration } from "./calibration";

/** The slanted lenses over a panel, in units of the screen's width and height. */
export interface Lens {
  /** Lenses across the screen. */
  pitch: number;
  /** How far a lens leans over the screen's height. */
  tilt: number;
  /** From one colour stripe to the next. */
  subpixel: number;
}

/** The largest phase. A phase of 1 would name a view that does not exist. */
export const LAST_PHASE = 0.999999;

/** The lens geometry that a calibration describes. */
export function lensOf({ pitch, slope, DPI, screenW, screenH, flipImageX }: Calibration): Lens {
  const direction = flipImageX ? -1 : 1;
  return {
    pitch: pitch * (screenW / DPI) * Math.cos(Math.atan(1 / slope)),
    tilt: (direction * screenH) / (screenW * slope),
    subpixel: direction / (3 * screenW),
  };
}

/** `subpixelPhase`, but for its upper bound: it may be exactly 1. */
export function lensPhase(calibration: Calibration, x: number, y: number, channel: number): number {
  const { screenW, screenH, center, invView, flipImageY, flipSubp } = calibration;
  const { pitch, tilt, subpixel } = lensOf(calibration);
  const u = (x + 0.5) / screenW;
  const v = (y + 0.5) / screenH;
  const stripe = flipSubp ? 2 - channel : channel;
  const lenses = (u + stripe * subpixel + (flipImageY ? 1 - v : v) * tilt) * pitch - center;
  const fraction = lenses - Math.floor(lenses);
  return invView ? 1 - fraction : fraction;
}

/**
 * The direction in which a subpixel shines, from 0 (view 0) to just under 1.
 * Pixels count from the bottom left. Channels 0, 1 and 2 are red, green and blue.
 */
export function subpixelPhase(
  calibration: Calibration,
  x: number,
  y: number,
  channel: number,
): number {
  return Math.min(lensPhase(calibration, x, y, channel), LAST_PHASE);
}

/** The views from which a pixel takes its red, green and blue. */
export function subpixelViews(
  calibration: Calibration,
  x: number,
  y: number,
  views: number,
): number[] {
  return [0, 1, 2].map((channel) => Math.floor(subpixelPhase(calibration, x, y, channel) * views));
}
