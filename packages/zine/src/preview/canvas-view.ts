import { rendererOf } from "@p5-atelier/core";
import { contextOf, largestScale } from "../canvas";
import type { Rect } from "../geometry";
import type { Page } from "../pages/create-page";
import {
  canvasOf,
  createSurface,
  removeSurface,
  resizeSurface,
  type Host,
} from "../sketch/surface";
import { html } from "./dom";
import type { View, ViewContext } from "./view";

const WIDEST_SINGLE = 400;
const GAP = 20;

/** A view that knows where it has put each page. */
export interface CanvasView extends View {
  canvas: HTMLCanvasElement;
  locate: (page: Page) => Rect;
}

/** Every page on one canvas. As in p5.zine, that is the main canvas if the zine has taken it over. */
export function canvasView(
  { settings }: ViewContext,
  sketch: Host,
  all: readonly Page[],
): CanvasView {
  const scale = Math.min(1, WIDEST_SINGLE / all[0].width);
  const width = Math.ceil(scale * Math.max(...all.map((page) => page.width)));
  const pitch = Math.ceil(scale * all[0].height) + GAP;
  const size = { width, height: pitch * all.length - GAP };
  const density = Math.min(settings.isDropIn ? 1 : window.devicePixelRatio, largestScale(size));
  const placeOf = (page: Page): Rect => ({
    x: (width - scale * page.width) / 2,
    y: pitch * all.indexOf(page),
    width: scale * page.width,
    height: scale * page.height,
  });

  const usesMain = settings.isDropIn && !rendererOf(sketch)?.isP3D;
  const surface = usesMain ? sketch : createSurface(sketch, size, density);
  const canvas = canvasOf(surface);
  const element = html("div", { class: "zine-stack" }, canvas);
  element.style.maxWidth = `${width}px`;

  return {
    element,
    canvas,
    paint() {
      if (surface.width !== size.width || surface.height !== size.height) {
        resizeSurface(sketch, surface, size, density);
      }
      const context = contextOf(canvas);
      context.save();
      context.setTransform(canvas.width / size.width, 0, 0, canvas.height / size.height, 0, 0);
      context.clearRect(0, 0, size.width, size.height);
      context.fillStyle = settings.background;
      context.imageSmoothingQuality = "high";
      for (const page of all) {
        const place = placeOf(page);
        context.fillRect(place.x, place.y, place.width, place.height);
        context.drawImage(canvasOf(page), place.x, place.y, place.width, place.height);
      }
      context.restore();
    },
    locate(page) {
      const box = canvas.getBoundingClientRect();
      const zoom = box.width / size.width;
      const { x, y, width, height } = placeOf(page);
      return {
        x: box.x + zoom * x,
        y: box.y + zoom * y,
        width: zoom * width,
        height: zoom * height,
      };
    },
    remove: () => void (usesMain || removeSurface(surface)),
  };
}
