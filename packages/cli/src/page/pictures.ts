// Copies of a canvas at other sizes.
import type { Sheet } from "./protocol";

type Picture = HTMLCanvasElement | ImageBitmap;

const GLANCE_SIDE = 32;
const THUMBNAIL_SIDE = 240;

export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.imageSmoothingQuality = "high";
  return context;
}

function onWhite(picture: Picture, width: number, height: number): CanvasRenderingContext2D {
  const context = createContext(width, height);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  return context;
}

export function glanceAt(picture: Picture): number[] {
  const { data } = onWhite(picture, GLANCE_SIDE, GLANCE_SIDE).getImageData(
    0,
    0,
    GLANCE_SIDE,
    GLANCE_SIDE,
  );
  return [...data].filter((_, index) => index % 4 < 3);
}

export function thumbnailOf(picture: Picture): string {
  const scale = THUMBNAIL_SIDE / Math.max(picture.width, picture.height);
  const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(side * scale));
  return onWhite(picture, width, height).canvas.toDataURL("image/jpeg", 0.85);
}

/** A colour that two of a picture's corners share, as they do on a plain background, or else white. */
export function marginColorOf(picture: Picture): string {
  const context = createContext(4, 1);
  for (let corner = 0; corner < 4; corner++) {
    const [x, y] = [(corner % 2) * (picture.width - 1), (corner >> 1) * (picture.height - 1)];
    context.drawImage(picture, x, y, 1, 1, corner, 0, 1, 1);
  }
  const { data } = context.getImageData(0, 0, 4, 1);
  const corners = [0, 4, 8, 12].map((start) => [...data.subarray(start, start + 4)]);
  const areAlike = (first: number[], second: number[]): boolean =>
    first !== second && first.every((level, channel) => Math.abs(level - second[channel]) < 8);
  const [red, green, blue, alpha] = corners.find((corner) =>
    corners.some((other) => areAlike(corner, other)),
  ) ?? [255, 255, 255, 255];
  return `rgb(${red} ${green} ${blue} / ${alpha / 255})`;
}

/** Fills a context with the rows of a sheet from `top` down. */
export function drawOnSheet(
  context: CanvasRenderingContext2D,
  picture: Picture,
  { width, height, margin, isOpaque }: Sheet,
  marginColor: string,
  top: number,
): void {
  const scale = Math.min(
    (width - 2 * margin) / picture.width,
    (height - 2 * margin) / picture.height,
  );
  // A sliver of margin is worse than a pixel of stretching.
  const [x, y] = [width - scale * picture.width, height - scale * picture.height].map((spare) =>
    spare < 3 ? 0 : Math.round(spare / 2),
  );
  const place = [x, y - top, width - 2 * x, height - 2 * y] as const;
  context.globalCompositeOperation = "copy";
  context.fillStyle = marginColor;
  context.fillRect(0, 0, width, height);
  context.globalCompositeOperation = "source-over";
  context.clearRect(...place);
  context.drawImage(picture, ...place);
  if (!isOpaque) return;
  context.globalCompositeOperation = "destination-over";
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
}
