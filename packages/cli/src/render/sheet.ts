// How many pixels a picture has, and at what density a canvas has to be drawn to fill them.
import type { Measure } from "@p5-atelier/core";
import { Failure, misuse } from "../options/failure";
import type { Job } from "../options/job";
import { layOut } from "../options/paper";
import type { CanvasFacts, Sheet } from "../page/protocol";

const LARGEST_SIDE = 65_535;
/** What Chrome gives a canvas. */
const LIMITS = {
  flat: { side: 16_384, area: 16_384 ** 2 },
  webGl: { side: 8192, area: 5760 ** 2 },
};
/** An A2 page at 300 dpi is this little too large for WEBGL, and no eye can tell. */
const SLIGHT_ENLARGEMENT = 1.05;

/** Without a size, a PNG has the canvas's pixels, and paper has the size that it has on screen. */
export function naturalWidth({ format }: Job, { width, density }: CanvasFacts): Measure {
  const isPaper = format === "pdf" || format === "svg";
  return isPaper
    ? { amount: width / 96, unit: "in" }
    : { amount: Math.floor(width * density), unit: "px" };
}

export function sheetFor(job: Job, canvas: CanvasFacts): Sheet {
  const { paper, format } = job;
  const page = layOut(paper, canvas, "px", naturalWidth(job, canvas));
  // Video codecs work in blocks of two pixels.
  const step = format === "mp4" || format === "webm" ? 2 : 1;
  const [width, height] = [page.width, page.height].map((side) => step * Math.round(side / step));
  if (Math.max(width, height) > LARGEST_SIDE) {
    misuse(
      `${width} × ${height} pixels is too large: a side can have ${LARGEST_SIDE}. Lower --dpi or --size.`,
    );
  }
  return {
    width,
    height,
    margin: Math.round(page.margin),
    dpi: paper.dpi,
    isOpaque: format !== "png",
  };
}

/** The sheet's pixels for each of the canvas's units. */
function scaleOn({ width, height, margin }: Sheet, canvas: CanvasFacts): number {
  return Math.min((width - 2 * margin) / canvas.width, (height - 2 * margin) / canvas.height);
}

/** Whether the canvas has as many pixels as it will have on the sheet, give or take rounding. */
export function isFineEnough(canvas: CanvasFacts, sheet: Sheet): boolean {
  return canvas.density * SLIGHT_ENLARGEMENT >= scaleOn(sheet, canvas) && !canvas.isCutDown;
}

/** Undefined if a canvas cannot be that large. A whole number is preferred: pixel loops expect one. */
export function densityFor(sheet: Sheet, canvas: CanvasFacts): number | undefined {
  const { side, area } = canvas.isWebGl ? LIMITS.webGl : LIMITS.flat;
  const most = Math.min(
    side / Math.max(canvas.width, canvas.height),
    Math.sqrt(area / (canvas.width * canvas.height)),
  );
  const scale = scaleOn(sheet, canvas);
  if (Math.ceil(scale - 0.005) <= most) return Math.ceil(scale - 0.005);
  return scale <= most * SLIGHT_ENLARGEMENT
    ? Math.floor(100 * Math.min(scale, most)) / 100
    : undefined;
}

export function tooLarge({ width, height }: Sheet, { isWebGl }: CanvasFacts): Failure {
  const limit = isWebGl
    ? "WEBGL can be drawn at up to 8,192 pixels a side and 33 megapixels, which is A2 at 300 dpi"
    : "this sketch can be drawn at up to 16,384 pixels a side";
  return new Failure(`${width} × ${height} pixels is too large: ${limit}. Lower --dpi or --size.`);
}
