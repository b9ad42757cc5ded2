import { fail, Patches, type Rgba } from "@p5-atelier/core";
import type { View } from "../../engine/coverage/mask";
import type { DrawingCall } from "../../api/drawing-call";
import { pixelsOfSteps, type Entry, type Step } from "../replay/entries";
import { copyOf } from "../replay/paint";
import { renderPart } from "../replay/part";
import { Easel } from "../../engine/surface/easel";
import type { PixelSurface } from "../../engine/surface/pixels";
import { isBrushPainting } from "../../engine/surface/watch";
import { WRITERS } from "../../engine/surface/watch-2d";
import { Capture } from "../native/capture";
import type { Clip } from "../native/types";
import type { History } from "./drawing";
import { NATIVE_DRAWING, warnOfLeftOut } from "./left-out";

const WEBGL_DRAWS = "drawArrays drawElements drawArraysInstanced drawElementsInstanced";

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

/** Tells the recordings on an easel that it has been painted on behind their backs. */
export function noteReplay(easel: Easel): void {
  for (const recorder of recordersOn(easel)) recorder.miss("replays of other drawings");
}

/** Ties a drawing to the canvas that it is being made on. */
export class Recorder {
  private easel!: Easel;
  view!: View;
  /** Counts its undos and redos. */
  repaints: number = 0;
  /** The canvas as it was at first, for `undo` to paint over. */
  private ground!: PixelSurface;
  private readonly patches: Patches = new Patches();
  private capture?: Capture;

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
    this.watchOthers();
    recorders.set(this.easel, (recorders.get(this.easel) ?? new Set()).add(this));
  }

  /** Call it before the entries are painted. */
  readonly add = (entries: readonly Entry[], easel: Easel): void => {
    if (easel !== this.easel) return;
    this.append({ entries, onDry: !easel.isPending }, this.capture?.clips, false);
  };

  /** Whether the canvas had only one colour at first. */
  get beganPlain(): boolean {
    const { pixels } = this.ground;
    return pixels.every((pixel) => pixel === pixels[0]);
  }

  /** Notes something that the canvas shows and the drawing does not hold. */
  readonly miss = (what: string): void => {
    const { history } = this;
    if (history.leftOut.has(what)) return;
    history.leftOut.add(what);
    // Later, so that one warning names them all.
    if (history.keepsNative) queueMicrotask(() => warnOfLeftOut("brush.record", history));
  };

  private append(step: Step, clips: readonly Clip[] = [], joins: boolean): void {
    const { done, undone } = this.history;
    const kept = clips.length > 0 ? { ...step, clips } : step;
    const last = done.at(-1);
    if (joins && last?.at(-1)?.native) last.push(kept);
    else done.push([kept]);
    undone.length = 0;
  }

  private watchOthers(): void {
    const { context } = this.easel.surface;
    if (!context) return;
    const is2D = "getImageData" in context;
    if (is2D && this.history.keepsNative) {
      this.capture = new Capture(context, this.view.density, {
        keep: (native, clips, joins) =>
          this.append({ entries: [], onDry: true, native }, clips, joins),
        miss: this.miss,
      });
      return;
    }
    if (!is2D) {
      this.patches.hear(context, "clear", (buffers: number) => {
        if (buffers & context.COLOR_BUFFER_BIT && !isBrushPainting())
          this.miss("a later background");
      });
    }
    const what = is2D ? NATIVE_DRAWING : "p5's own WEBGL drawing";
    for (const method of (is2D ? WRITERS : WEBGL_DRAWS).split(" ")) {
      this.patches.hear(context, method, () => isBrushPainting() || this.miss(what));
    }
  }

  dispose(): void {
    this.capture?.dispose();
    this.patches.dispose();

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
      const bounds = pixelsOfSteps(changed, view, surface);
      if (!bounds) return;
      const steps = this.history.done.flat();
      surface.write(
        bounds,
        renderPart(steps, view, surface, bounds, (part) => new Easel(copyOf(ground, part))),
      );
    });
  }
}
