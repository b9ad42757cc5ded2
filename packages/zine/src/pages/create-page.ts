import { padded, type Size } from "../geometry";
import { PAGE_METHODS } from "../methods";
import type { Settings } from "../settings";
import { createSurface, type Host, type Surface } from "../sketch/surface";
import type { PageFields } from "../page-types";
import { scaleEffects } from "./effects";
import { keepPixelsWhole } from "./pixel-grid";
import { logText } from "./text-log";

/** A page, as this package sees it. */
export type Page = Surface & PageFields;

/** The size in drawing units of a canvas that holds `count` pages side by side. */
export function canvasSize({ size, drawnBleed }: Settings, count: number): Size {
  return padded({ width: count * size.units.width, height: size.units.height }, drawnBleed);
}

/** A p5.Graphics for `count` pages, with the page methods and fields. */
export function createPage(sketch: Host, settings: Settings, count: number, density: number): Page {
  const fields: PageFields = {
    pageSize: count === 1 ? "single" : "full",
    bleed: settings.drawnBleed,
    mouseHere: false,
    mouseX: null,
    mouseY: null,
  };
  const surface = createSurface(sketch, canvasSize(settings, count), density);
  scaleEffects(surface);
  keepPixelsWhole(sketch, surface);
  logText(surface);
  return Object.assign(surface, PAGE_METHODS, fields);
}
