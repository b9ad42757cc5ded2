import {
  describeValue,
  fail,
  rendererOf,
  requireOptions,
  requireSupport,
  type Sketch,
} from "@p5-atelier/core";
import { exportImages } from "./export/export-images";
import { exportPdf, exportPlates } from "./export/export-pdf";
import { LiveZine } from "./live-zine";
import { ZINE_OPTIONS } from "./option-names";
import type { ZineOptions } from "./options";
import { SUPPORT, type Host } from "./sketch/surface";
import type { ZinePage } from "./page-types";
import { readSettings } from "./settings";
import type { Zine } from "./zine";

/** The names that p5.zine gives its canvases. */
export const CANVAS_NAMES = ["cover", "one", "two", "three", "back"] as const;

type CanvasName = (typeof CANVAS_NAMES)[number];

const makers = /* @__PURE__ */ new WeakMap<Sketch, Zine>();

/** The zine that a sketch last made with `createZine`, if any. */
export function zineMadeBy(sketch: Sketch): Zine | undefined {
  return makers.get(sketch);
}

/** The canvas with one of p5.zine's names, if the zine is long enough to have it. */
export function canvasNamed<Page>(all: readonly Page[], name: CanvasName): Page | undefined {
  if (name === "cover") return all[0];
  return name === "back" ? all.at(-1) : all.slice(0, -1)[CANVAS_NAMES.indexOf(name)];
}

/** The public face of a zine. */
export function zineOf(live: LiveZine): Zine {
  const all = [...(live.kept?.all ?? [])] as unknown as ZinePage[];
  const named = (name: CanvasName): ZinePage =>
    canvasNamed(all, name) ??
    fail(
      `zine.${name}`,
      live.kept
        ? `this zine has only ${live.settings.imposition.pageCount} pages. Use zine.all.`
        : "a zine with drawPage keeps no canvases. Draw on the page that drawPage is given.",
    );
  const methods: Omit<Zine, CanvasName | "selfie"> = {
    all,
    element: live.preview?.element ?? null,
    pdf: (options = {}) => live.export("zine.pdf", exportPdf, options),
    images: (options = {}) => live.export("zine.images", exportImages, options),
    plates: (options = {}) => live.export("zine.plates", exportPlates, options),
    downloadPdf: (options = {}) => live.download("zine.downloadPdf", "pdf", options),
    downloadImages: (options = {}) => live.download("zine.downloadImages", "images", options),
    downloadPlates: (options = {}) => live.download("zine.downloadPlates", "plates", options),
    refresh: () => live.refresh(),
    dispose: () => live.dispose(),
    remove: () => live.dispose(),
  };
  // Not enumerable, so that logging or copying a zine neither throws nor starts the camera.
  for (const name of CANVAS_NAMES) Object.defineProperty(methods, name, { get: () => named(name) });
  return Object.defineProperty(methods, "selfie", { get: () => live.webcam.feed() }) as Zine;
}

/**
 * Makes a zine, with a preview and buttons to download it. Call it in `setup`.
 *
 * @usage createZine([options])
 * @usage createZine(p, [options])
 * @param options.title With `author`, shown in the preview and written into the PDF.
 * @param options.format `"mini"` (eight pages from one sheet, the default), `"mini16"`,
 *   `"accordion"` or `"saddle"` (a stapled booklet).
 * @param options.pageCount For accordions and booklets, from 2 to 1000. Default 8.
 * @param options.paper What is in the printer, such as `"a4"`. Default US Letter.
 * @param options.drawPage A function `(page, number)` that draws one page. Without it, draw on
 *   `cover`, `one`, `two`, `three` and `back`.
 * @param p Your sketch, if you import this function.
 * @keywords booklet, PDF
 * @group Making a zine
 * @example
 * ```js
 * let booklet;
 *
 * function setup() {
 *   noCanvas();
 *   booklet = createZine({
 *     title: "Moons",
 *     drawPage(page, number) {
 *       page.background("navy");
 *       page.fill("gold");
 *       page.circle(page.width / 2, page.height / 3, 200 + 60 * number);
 *     },
 *   });
 * }
 * ```
 */
export function createZine(sketch: Sketch, options: ZineOptions = {}): Zine {
  const where = "createZine";
  if (typeof (sketch as Partial<Host> | null)?.createGraphics !== "function") {
    fail(where, `the first argument must be the p5 instance; got ${describeValue(sketch)}.`);
  }
  requireSupport(where, sketch, SUPPORT);
  if (!rendererOf(sketch)) fail(where, "call it in setup(), once p5 has started.");
  requireOptions(where, options, ZINE_OPTIONS, "warn");
  const settings = readSettings(where, options, false);
  const zine = zineOf(new LiveZine(where, sketch as Host, settings));
  makers.set(sketch, zine);
  return zine;
}
