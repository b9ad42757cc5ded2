import { RADIANS, type Affine, type AngleMode, type Rgba } from "@p5-atelier/core";
import { loadTip } from "../../api/brushes/tip";
import { plainColor } from "../../api/plain-color";
import type { Host, Target } from "../../api/host";
import { enter, SketchState, template } from "../../api/state";
import { IDENTITY } from "../../engine/geometry/affine";
import type { Easel } from "../../engine/surface/easel";
import { PaintQueue } from "../../engine/surface/queue";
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

/** What a browser does in one way and Node in another. */
export type Platform = Pick<Host, "color" | "drawTip" | "loadTip" | "threads">;

const BROWSER: Platform = { color: plainColor, drawTip, loadTip };

/** Draws without p5, and keeps the transform and angle mode that p5 would. */
export class StandaloneHost implements Host {
  readonly state: SketchState = new SketchState(this, template);
  sheet?: Sheet;
  transform: Affine = IDENTITY;
  readonly savedTransforms: Affine[] = [];
  angleUnit: AngleMode = RADIANS;
  readonly queue: PaintQueue = new PaintQueue();
  readonly flush: () => void = this.queue.flush;
  readonly color: Host["color"];
  readonly drawTip: Host["drawTip"];
  readonly loadTip: Host["loadTip"];
  readonly threads: Host["threads"];
  private runningFrame?: number;

  constructor(platform: Platform) {
    this.color = platform.color;
    this.drawTip = platform.drawTip;
    this.loadTip = platform.loadTip;
    this.threads = platform.threads;
  }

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

  /** Without p5 to count frames, a frame is a sixtieth of a second. A script stays in one. */
  frame(): number {
    if (this.runningFrame === undefined) queueMicrotask(() => (this.runningFrame = undefined));
    return (this.runningFrame ??= Math.floor(performance.now() * 0.06));
  }

  angleMode(): AngleMode {
    return this.angleUnit;
  }
}

let latest: StandaloneHost | undefined;

/** The host that the standalone calls act on: the last that was entered, or the browser's. */
export function standaloneHost(): StandaloneHost {
  return (latest ??= new StandaloneHost(BROWSER));
}

/** Makes `brush.*` calls draw without p5. */
export function enterStandalone(host: StandaloneHost = standaloneHost()): StandaloneHost {
  enter(host.state);
  return (latest = host);
}
