import { LUMA, type Preview } from "../../optics/previews";
import type { Tile } from "../../optics/quilt";
import type { Target } from "../../scene";
import type { PixelQuilt } from "./pixel-quilt";

const OPAQUE = 0xff000000;

/** A part of the quilt at another size, over black, in a new block of its workspace. */
function cut(quilt: PixelQuilt, part: Tile, width: number, height: number): ImageData {
  const { workspace } = quilt;
  const address = workspace.take(width * height * 4);
  const topLeft = quilt.addressOf(part.x, part.y + part.height - 1);
  workspace.kernels.resample(
    ...[address, width, height],
    ...[topLeft, part.width, part.height, -quilt.stride],
    ...[0, 0, part.width / width, part.height / height],
    OPAQUE,
  );
  return new ImageData(new Uint8ClampedArray(workspace.buffer, address, width * height * 4), width);
}

/** Red carries the left eye's brightness, so that pure colours reach both eyes. */
function anaglyph(quilt: PixelQuilt, eyes: Tile[], width: number, height: number): ImageData {
  const left = cut(quilt, eyes[0], width, height).data.slice();
  const image = cut(quilt, eyes[1], width, height);
  const { data } = image;
  for (let red = 0; red < data.length; red += 4) {
    data[red] = LUMA[0] * left[red] + LUMA[1] * left[red + 1] + LUMA[2] * left[red + 2];
  }
  return image;
}

/** Fills a 2D canvas with a preview. */
export function drawPreview(
  target: Target,
  quilt: PixelQuilt,
  { mode, eyes, scale }: Preview,
): void {
  const { canvas } = target;
  const parts = eyes.map((view) => quilt.tiles[view]);
  const panels = mode === "side-by-side" ? 2 : 1;
  const width = Math.max(1, Math.round(canvas.width / scale[0] / panels));
  const height = Math.max(1, Math.round(canvas.height / scale[1]));
  const [left, top] = [(canvas.width - panels * width) >> 1, (canvas.height - height) >> 1];
  target.fillStyle = "black";
  target.fillRect(0, 0, canvas.width, canvas.height);
  if (mode === "quilt") {
    // Four samples a pixel, because the quilt is shown much reduced.
    const large = new OffscreenCanvas(2 * width, 2 * height);
    const whole = cut(quilt, { ...quilt.layout, x: 0, y: 0 }, large.width, large.height);
    large.getContext("2d")?.putImageData(whole, 0, 0);
    target.drawImage(large, left, top, width, height);
  } else if (mode === "anaglyph") {
    target.putImageData(anaglyph(quilt, parts, width, height), left, top);
  } else {
    for (let panel = 0; panel < panels; panel++) {
      target.putImageData(cut(quilt, parts[panel], width, height), left + panel * width, top);
    }
  }
}
