import type { Calibration } from "../../optics/calibration";
import { lensPhase } from "../../optics/subpixels";
import type { PixelQuilt } from "./pixel-quilt";

const FULL_TURN = 2 ** 32;
const SPARE_BYTES_PER_COLUMN = 48;

/** Where each of a screen's `pixels` samples a tile's side, in 256ths of a tile's pixel. */
function placesAlong(pixels: number, side: number): Uint32Array {
  return new Uint32Array(pixels).map((_, index) => {
    const place = ((index + 0.5) * side) / pixels - 0.5;
    return Math.round(256 * Math.min(Math.max(place, 0), side - 1));
  });
}

/** The display's pixels, top row first, in a new block of the quilt's workspace. */
export function mapQuilt(
  quilt: PixelQuilt,
  calibration: Calibration,
  blends: boolean,
): Uint8ClampedArray<ArrayBuffer> {
  const { workspace, tiles, layout } = quilt;
  const { screenW, screenH } = calibration;
  const tileWidth = Math.floor(layout.width / layout.columns);
  const views = tiles.map(({ x, y }) => quilt.addressOf(x, y));
  // The phase is linear but for its wrapping, so four samples describe all of it.
  const phaseAt = (x: number, rowsDown: number, channel: number): number =>
    Math.round(FULL_TURN * lensPhase(calibration, x, screenH - 1 - rowsDown, channel));
  const first = phaseAt(0, 0, 0);
  const screen = workspace.take(screenW * screenH * 4);
  workspace.kernels.mapSubpixels(
    screen,
    screenW,
    screenH,
    workspace.put([...views, views[views.length - 1]]),
    views.length,
    quilt.stride,
    workspace.put(placesAlong(screenW, tileWidth)),
    workspace.put(placesAlong(screenH, Math.floor(layout.height / layout.rows)).reverse()),
    first,
    phaseAt(1, 0, 0) - first,
    phaseAt(0, 1, 0) - first,
    phaseAt(0, 0, 1) - first,
    Number(blends),
    workspace.take((screenW + tileWidth) * SPARE_BYTES_PER_COLUMN),
  );
  return new Uint8ClampedArray(workspace.buffer, screen, screenW * screenH * 4);
}
