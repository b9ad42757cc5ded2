import { fail, type Rgba } from "@p5-atelier/core";
import type { View } from "../../engine/coverage/mask";
import type { DrawingCall } from "../../api/drawing-call";
import { pixelsOf, type Entry, type Step } from "../replay/entries";
import { copyOf } from "../replay/paint";
import { renderPart } from "../replay/part";
import { Easel } from "../../engine/surface/easel";
import type { PixelSurface } from "../../engine/surface/pixels";
import type { History } from "./drawing";

/** By easel, so that a recording that was never stopped goes when its canvas does. */
const recorders = new WeakMap<Easel, Set<Recorder>>();

/** The colour of the current canvas's top-left pixel. */
export function cornerColor({ where, target }: DrawingCall): Rgba {
  let pixel = 0;
  target.use(where, (easel) => {
    easel.flush();
    [pixel] = easel.surface.read({ left: 0, top: 0, right: 1, bottom: 1 });
  });
  const share = (shift: number): number => ((pixel >>> shift) & 255) / 255;
  return [share(0), share(8), share(16), share(24)];
}

/** The recordings that are running on an easel, oldest first. */
export function recordersOn(easel: Easel): Recorder[] {
  return [...(recorders.get(easel) ?? [])];
}

/** Ties a drawing to the canvas that it is being made on. */
export class Recorder {
  private easel!: Easel;
  view!: View;
  /** Counts its undos and redos. */
  repaints: number = 0;
  /** The canvas as it was at first, for `undo` to paint over. */
  private ground!: PixelSurface;

  constructor(
    private readonly call: DrawingCall,
    readonly history: History,
  ) {
    call.target.use(call.where, (easel, view) => {
      const { surface } = easel;
      easel.flush();
      this.easel = easel;
      this.view = { ...view, enlargement: view.density / history.sheet.density };
      this.ground = copyOf(surface, {
        left: 0,
        top: 0,
        right: surface.width,
        bottom: surface.height,
      });
    });
    call.state.listeners.add(this.add);
    recorders.set(this.easel, (recorders.get(this.easel) ?? new Set()).add(this));
  }

  /** Call it before the entries are painted. */
  readonly add = (entries: readonly Entry[], easel: Easel): void => {
    if (easel !== this.easel) return;
    this.history.done.push([{ entries, onDry: !easel.isPending }]);
    this.history.undone.length = 0;
  };

  dispose(): void {
    this.call.state.listeners.delete(this.add);
    recorders.get(this.easel)?.delete(this);
  }

  /** Paints the drawing afresh, only where these steps were or now are. */
  repaint(where: string, changed: readonly Step[]): void {
    const { ground, view } = this;
    this.repaints++;
    this.call.target.use(where, (easel) => {
      const { surface } = easel;
      if (surface.width !== ground.width || surface.height !== ground.height) {
        fail(where, "the canvas has been resized. Stop the recording, then undo and replay it.");
      }
      easel.flush();
      const bounds = pixelsOf(
        changed.flatMap(({ entries }) => entries),
        view,
        surface,
      );
      if (!bounds) return;
      const steps = this.history.done.flat();
      surface.write(
        bounds,
        renderPart(steps, view, surface, bounds, (part) => new Easel(copyOf(ground, part))),
      );
    });
  }
}
