import {
  createRandom,
  describeValue,
  fail,
  requireNumber,
  warnOfUnknownOptions,
  type Affine,
  type OptionNames,
} from "@p5-atelier/core";
import { readBrushName, readCoordinate, readPositive, readShare } from "../../api/arguments";
import { DrawingCall, rounded } from "../../api/drawing-call";
import { isDotted } from "../../engine/coverage/reach";
import { multiply, scaleOf, transformPoints } from "../../engine/geometry/affine";
import { lerp } from "../../engine/geometry/numbers";
import type { Brush, StrokeMark } from "../../engine/marks/types";
import { isWatery } from "../bristles/spine";
import type { Playback } from "../record/replay";
import { readPicture, type PictureSource } from "./picture";
import { planStrokes } from "./plan";

/** How to paint a picture. Without a place or a size, it is as large as fits the canvas. */
export interface PaintImageOptions {
  /** Any brush's name. Default: the one that is set, or else `"oil"`. */
  brush?: string;
  /** Its top-left corner, under the current transform. Default 0. */
  x?: number;
  y?: number;
  /** Given one, the other keeps the picture's shape. Default: as large as fits. */
  width?: number;
  height?: number;
  /** The widths of the brushes, in the order used. Default: three or four that suit the brush. */
  sizes?: readonly number[];
  /** From 0 (loose) to 1 (faithful). Default 0.5. */
  detail?: number;
  /** Paints nothing yet, and leaves that to `advance`. Default false. */
  gradually?: boolean;
  /** Hears how much has been painted, from 0 to 1. */
  onProgress?: (share: number) => void;
}

const OPTIONS: OptionNames<PaintImageOptions> = {
  brush: true,
  x: true,
  y: true,
  width: true,
  height: true,
  sizes: true,
  detail: true,
  gradually: true,
  onProgress: true,
};

const WHERE = "brush.paintImage";
/** The longer side of the copy that is studied, in pixels. No brush is finer than one of them. */
const STUDY_SIDE = 480;
/** Of 255. Markers are much fainter, and would give only a ghost of the picture. */
const FAINTEST_DAB = 8;
const MOST_SIZES = 8;
/** As shares of the longer side. Pencils do not make broad strokes. */
const WET_SIZES = [1 / 22, 1 / 44, 1 / 88, 1 / 170];
const GLAZE_SIZES = [1 / 30, 1 / 64, 1 / 125, 1 / 220];
const DRY_SIZES = [1 / 90, 1 / 160, 1 / 260];

/** From the studied copy's pixels to the sheet. */
function placement(
  { target, toSheet }: DrawingCall,
  across: number,
  down: number,
  options: PaintImageOptions,
): Affine {
  const { x, y, width, height } = options;
  const fit = Math.min(target.width / across, target.height / down);
  if ([x, y, width, height].every((value) => value === undefined)) {
    return [fit, 0, 0, fit, (target.width - fit * across) / 2, (target.height - fit * down) / 2];
  }
  const scaleX = width === undefined ? undefined : readPositive(WHERE, "width", width) / across;
  const scaleY = height === undefined ? undefined : readPositive(WHERE, "height", height) / down;
  const corner = [readCoordinate(WHERE, "x", x ?? 0), readCoordinate(WHERE, "y", y ?? 0)] as const;
  return multiply(toSheet, [scaleX ?? scaleY ?? fit, 0, 0, scaleY ?? scaleX ?? fit, ...corner]);
}

/** Each stroke must hold its own, against the paper and against the wet paint under it. */
function brushForLayer(brush: Brush, layer: number): Brush {
  const { head } = brush;
  // One pass of a pencil would leave too much of the paper bare.
  if (isDotted(brush)) return { ...brush, spacing: brush.spacing / 3 };
  if (!head) return { ...brush, opacity: Math.max(brush.opacity, FAINTEST_DAB) };
  if (layer === 0) return brush;
  return {
    ...brush,
    head: {
      ...head,
      ...(isWatery({ brush }) ? { pickup: 0, wetness: 0 } : { pickup: head.pickup / (1 + layer) }),
    },
  };
}

/**
 * Repaints a picture in brush strokes, from broad to fine.
 *
 * @param image A p5.Image, a p5.Graphics or a canvas.
 * @param options.brush Any brush's name. By default the one that is set, or else `"oil"`.
 * @param options.detail From 0 (loose) to 1 (faithful). Default 0.5.
 * @param options.x With `y`, `width` and `height`, where it goes. By default it is as large as
 *   fits.
 * @param options.sizes The widths of up to eight brushes, broadest first.
 * @param options.gradually `true` paints nothing until you call `advance(share)` on the
 *   result.
 * @group Paint and paper
 * @example
 * ```js
 * async function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const detail = 0.5; // Try 0, 0.3, 0.6 or 1.
 *   const photo = await loadImage("poppies.jpg");
 *   brush.paintImage(photo, { brush: "oil", detail });
 * }
 * ```
 */
export function paintImage(image: PictureSource, options: PaintImageOptions = {}): Playback {
  warnOfUnknownOptions(WHERE, options, OPTIONS);
  const call = new DrawingCall(WHERE);
  const { pen, stroking } = call.style;
  const { sizes, gradually, onProgress } = options;
  const brush = call.brush(readBrushName(WHERE, options.brush ?? (stroking ? pen.name : "oil")));
  const detail = readShare(WHERE, "detail", options.detail ?? 0.5);
  if (
    sizes !== undefined &&
    !(Array.isArray(sizes) && sizes.length > 0 && sizes.length <= MOST_SIZES)
  ) {
    fail(WHERE, `sizes must be a list of 1 to ${MOST_SIZES} widths; got ${describeValue(sizes)}.`);
  }
  const picture = readPicture(WHERE, image, STUDY_SIDE);
  const toSheet = placement(call, picture.width, picture.height, options);
  const zoom = scaleOf(toSheet);
  const glazes = brush.head?.medium === "watercolour";
  const widths =
    sizes?.map((size) =>
      Math.max(
        1,
        Math.min(STUDY_SIDE, (readPositive(WHERE, "a size", size as number) * call.zoom) / zoom),
      ),
    ) ??
    (isDotted(brush) ? DRY_SIZES : glazes ? GLAZE_SIZES : WET_SIZES).map(
      (share) => share * STUDY_SIDE,
    );

  const random = createRandom(call.random.uint32());
  const approach = {
    sizes: widths,
    tolerance: lerp(0.13, 0.02, Math.sqrt(detail)) * (glazes ? 1.5 : 1),
    glazes,
  };
  const brushes = widths.map((_, layer) => brushForLayer(brush, layer));
  const ownWidth = brush.weight + (brush.head ? 0 : 1.4 * brush.scatter);
  const planned = zoom > 0 && ownWidth > 0 ? planStrokes(picture, approach, random) : [];
  const marks = planned.map(({ path, color, layer }): StrokeMark => ({
    ...{
      kind: "stroke",
      seed: random.uint32() | 0,
      color,
      brush: brushes[layer],
      clip: call.style.clip,
    },
    // Thin pigment changes its hue, which would spoil the likeness.
    covers: brush.head ? undefined : true,
    // A pencil that is made larger as a whole keeps its tone, where a heavier one darkens.
    ...(brush.head
      ? { weight: (widths[layer] * zoom) / ownWidth, scale: 1 }
      : { weight: 1, scale: (widths[layer] * zoom) / ownWidth }),
    path: rounded(transformPoints(path, toSheet, 3)),
  }));
  // Wide strokes take longer, and should be seen to.
  const efforts = planned.map(
    ({ path, layer }) => path.length * widths[layer] * (widths[layer] + 6),
  );
  const total = efforts.reduce((sum, effort) => sum + effort, 0);

  let [progress, next, spent] = [0, 0, 0];
  const playback: Playback = {
    get progress() {
      return progress;
    },
    get isDone() {
      return progress === 1;
    },
    advance(share) {
      requireNumber("Playback.advance", "share", share, { min: 0 });
      if (progress === 1) return;
      progress = progress + share > 1 - 1e-9 ? 1 : progress + share;
      const first = next;
      while (next < marks.length && (progress === 1 || spent < progress * total))
        spent += efforts[next++];
      call.paint(marks.slice(first, next));
      onProgress?.(progress);
    },
  };
  if (!gradually) playback.advance(1);
  return playback;
}
