import { RADIANS, type Affine, type AngleMode, type Rgba } from "@p5-atelier/core";
import { loadTip } from "../brushes/tip";
import { plainColor } from "../drawing/css-color";
import type { Host, Target } from "../drawing/host";
import { enter, Studio, template } from "../drawing/studio";
import { IDENTITY } from "../geometry/affine";
import type { Tip } from "../marks/types";
import type { Easel } from "../surface/easel";
import { PaintQueue } from "../surface/queue";
import { drawTip } from "./tip-surface";

/** Something to paint on without p5. */
export interface Sheet {
  /** Pixels per unit. */
  readonly density: number;
  /** In pixels. */
  size(): readonly [width: number, height: number];
  easel(): Easel;
  /** Makes every pixel this colour. */
  clear(color: Rgba): void;
}

/** Draws without p5, and keeps the transform and angle mode that p5 would. */
export class StandaloneHost implements Host {
  studio: Studio = new Studio(this, template);
  sheet?: Sheet;
  transform: Affine = IDENTITY;
  readonly savedTransforms: Affine[] = [];
  angleUnit: AngleMode = RADIANS;
  readonly queue: PaintQueue = new PaintQueue();
  readonly flush: () => void = this.queue.flush;
  // Node has no browser to do these, and puts its own in their place.
  color: Host["color"] = plainColor;
  drawTip: Host["drawTip"] = drawTip;
  loadTip: (source: string) => Promise<Tip> = loadTip;

  target(): Target | undefined {
    const { sheet, transform } = this;
    if (!sheet) return undefined;
    const { density } = sheet;
    const [width, height] = sheet.size().map((pixels) => pixels / density);
    return {
      ...{ width, height, density, transform },
      centred: true,
      use: (where, work) => this.queue.use(where, sheet.easel(), density, work),
    };
  }

  angleMode(): AngleMode {
    return this.angleUnit;
  }
}

export const host: StandaloneHost = new StandaloneHost();

/** Makes `brush.*` calls draw without p5, and returns the state that they use. */
export function enterStandalone(): Studio {
  enter(host.studio);
  return host.studio;
}
