// A sketch draws on its canvas as it always does. Its calls to WebGL are recorded, and then played
// for each view with that view's matrices. So `draw` runs once, and reads back its own picture.
import {
  Patches,
  rendererOf,
  requireSupport,
  warnOnce,
  type Sketch,
  type Support,
} from "@p5-atelier/core";
import { PixelQuilt } from "../engines/cpu/pixel-quilt";
import type { Calibration } from "../optics/calibration";
import { usesProcessor } from "../engines/choice";
import { Gpu } from "../engines/gpu/gpu";
import { paintPreview } from "../engines/gpu/previews";
import { QuiltBuffer } from "../engines/gpu/quilt-buffer";
import type { Preview } from "../optics/previews";
import { depthSlope, fitScale, viewSlope } from "../optics/projection";
import type { QuiltLayout } from "../optics/quilt";
import type { Settings } from "../options";
import type { Scene, Target } from "../scene";
import { antialiases } from "./antialiasing";
import { CanvasCopy } from "./canvas-copy";
import { Focus } from "./focus";
import { planOf, type Plan } from "./plan";
import { Player } from "./player";
import { ProgramCopies } from "./program-copies";
import { Recorder } from "./recorder";
import { CANVAS, type Recording, type Step } from "./recording";
import { Stillness } from "./stillness";
import { Tape } from "./tape";

/** Views are made by changing the view matrix, which older versions do not keep apart. */
const SUPPORT: Support = {
  renderers: ["WEBGL 2"],
  since: "1.10",
  q5: false,
  advice: "Call createCanvas(width, height, WEBGL) first.",
};

/** A WEBGL sketch's drawing, as a quilt. */
export class WebglScene implements Scene {
  readonly quilt: QuiltBuffer;
  readonly mapsOnProcessor: boolean;
  isCanvasSpoiled = true;
  readonly focus: Focus;
  /** The view that is being drawn, if `draw` is running once for each. */
  private view?: number;
  private runsForEachView: boolean;
  private tape?: Tape;
  /** Whether the canvas has the sketch's own picture on it, rather than a preview or a view. */
  private hasOwnPicture = true;
  /** Whether the sketch has read its canvas. If not, a further run of `draw` need not paint it. */
  private readsCanvas = false;
  /** A copy of the quilt, for the processor to map. */
  private mirror?: PixelQuilt;
  private recorder?: Recorder;
  private readonly gpu: Gpu;
  private readonly ownPicture: CanvasCopy;
  private readonly viewPicture: CanvasCopy;
  private readonly copies: ProgramCopies;
  private readonly player: Player;
  private readonly stillness = new Stillness();
  private readonly patches = new Patches();

  constructor(
    private readonly sketch: Sketch,
    layout: QuiltLayout,
    deviceCone: number,
    private readonly settings: Settings,
  ) {
    requireSupport("holoplay", sketch, SUPPORT);
    const context = rendererOf(sketch)?.drawingContext as WebGL2RenderingContext;
    this.mapsOnProcessor = usesProcessor(settings.engine, context);
    const antialias = antialiases(context, layout, settings);
    this.gpu = new Gpu(context, true);
    try {
      this.quilt = new QuiltBuffer(this.gpu, layout, { depth: true, antialias });
    } catch (error) {
      this.gpu.dispose();
      throw error;
    }
    const { cone, depth, replay } = settings;
    const slopes = this.quilt.tiles.map((_, view, { length }) =>
      cone === undefined && depth !== undefined
        ? depthSlope(view, length, depth)
        : viewSlope(view, length, cone ?? deviceCone),
    );
    this.runsForEachView = replay === false;
    this.focus = new Focus(slopes, settings);
    this.ownPicture = new CanvasCopy(this.quilt);
    this.viewPicture = new CanvasCopy(this.quilt);
    this.copies = new ProgramCopies(this.gpu.gl);
    this.player = new Player(this.quilt, this.copies, this.focus);
  }

  get scale(): number[] {
    const { width, height } = this.sketch;
    return fitScale(width / height, this.quilt.layout.aspect, this.settings.fit);
  }

  get isOutdated(): boolean {
    return rendererOf(this.sketch)?.drawingContext !== this.gpu.context;
  }

  start(): void {
    const { gpu, patches, sketch, quilt } = this;
    const { gl, context } = gpu;
    this.copies.watch(context, patches);
    this.recorder = new Recorder(gpu, sketch, patches, (step, proceed) =>
      this.drawOwn(step, proceed),
    );
    const prepareReading = (): void => {
      this.readsCanvas = true;
      this.restoreOwnPicture();
    };
    patches.before(context, "readPixels", () => {
      if (!gl.getParameter(gl.READ_FRAMEBUFFER_BINDING)) prepareReading();
    });
    // These read the canvas as an image, which WebGL does not hear of.
    for (const name of ["get", "copy"]) patches.before(rendererOf(sketch), name, prepareReading);
    for (const name of ["toBlob", "toDataURL"]) {
      patches.before(gpu.canvas, name, () => this.recorder!.isEmpty || prepareReading());
    }
    this.ownPicture.take();
    this.ownPicture.putInto(quilt.tiles.keys(), this.scale);
    gpu.isolated(() => {
      gl.bindFramebuffer(gl.FRAMEBUFFER, quilt.framebuffer);
      gl.depthMask(true);
      gl.clear(gl.DEPTH_BUFFER_BIT);
    });
  }

  /** The view that is being drawn. A sketch that asks must be drawn once for each. */
  askForView(): { index: number; slope: number } {
    if (this.tape) this.runsForEachView = true;
    else if (this.settings.replay === true) this.warnOfForcedReplay("meta.view or meta.cam");
    const { view, focus } = this;
    return {
      index: view ?? focus.slopes.length >> 1,
      slope: view === undefined ? 0 : focus.slopes[view] * focus.strength,
    };
  }

  /** Call before the sketch draws. `mayAsk` says whether it has a way to ask for the view. */
  beginFrame(mayAsk: boolean): void {
    this.tape?.dispose();
    if (this.runsForEachView || (mayAsk && this.settings.replay === "auto"))
      this.tape = new Tape(this.sketch);
    if (this.runsForEachView) this.view = 0;
  }

  /** Call after it has drawn. `drawAgain` must draw the same frame, for any views still missing. */
  endFrame(drawAgain: () => void): void {
    try {
      if (this.runsForEachView) this.drawEachView(drawAgain);
      else this.flush();
    } finally {
      this.abandonFrame();
    }
  }

  /** Leaves the frame as it is, and gives chance and the clock back. */
  abandonFrame(): void {
    this.tape?.dispose();
    [this.tape, this.view] = [undefined, undefined];
  }

  flush(): void {
    if (this.recorder?.isEmpty === false) this.recorder.take((recording) => this.play(recording));
  }

  show(preview: Preview): void {
    this.keepOwnPicture();
    this.gpu.paintCanvas(() => paintPreview(this.quilt, preview));
  }

  display(target: Target, calibration: Calibration): void {
    const { quilt } = this;
    if (this.mapsOnProcessor) {
      this.mirror ??= new PixelQuilt(quilt.layout, quilt.limit);
      quilt.copyInto(this.mirror.bytes);
    } else {
      this.keepOwnPicture();
      this.isCanvasSpoiled = true;
    }
    (this.mirror ?? quilt).drawMapping(target, calibration, this.settings.blendViews);
  }

  dispose(): void {
    this.abandonFrame();
    this.patches.dispose();
    this.restoreOwnPicture();
    this.recorder?.take();
    for (const part of [this.ownPicture, this.viewPicture, this.copies, this.quilt, this.gpu])
      part.dispose();
  }

  private keepOwnPicture(): void {
    if (this.hasOwnPicture) this.ownPicture.take();
    this.hasOwnPicture = false;
  }

  private restoreOwnPicture(): void {
    if (!this.hasOwnPicture) this.ownPicture.putBack();
    this.hasOwnPicture = this.isCanvasSpoiled = true;
  }

  /** Lets one of the sketch's steps through. */
  private drawOwn({ kind, reads, writes, shape }: Step, proceed: () => void): void {
    const isOnCanvas = writes[0] === CANVAS;
    if (isOnCanvas && this.view && !this.readsCanvas) return;
    if (isOnCanvas && kind === "wipe") this.hasOwnPicture = true;
    if (kind !== "patch" && (isOnCanvas || reads[0] === CANVAS)) this.restoreOwnPicture();
    if (!shape || !this.copies.use(shape.program, "same", proceed)) proceed();
  }

  private play(recording: Recording): void {
    const isForced = this.settings.replay === true;
    const plan = planOf(recording, isForced);
    if (recording.steps.length === 0) return;
    if (!plan.paints) return this.stillness.disturb();
    if (this.focus.follow(plan) || !plan.startsAfresh) this.stillness.disturb();
    if (this.stillness.isRepeat(recording)) return;
    if (plan.needsCanvas && isForced) this.warnOfForcedReplay(plan.needsCanvas);
    if (!plan.needsCanvas || isForced) return this.player.playTiles(recording, plan, this.scale);
    // Layers are left as the last view drew them, and the next frame may build on them.
    const middle = this.quilt.tiles.length >> 1;
    for (const view of this.quilt.tiles.keys())
      if (view !== middle) this.playThroughCanvas(recording, plan, view);
    this.playThroughCanvas(recording, plan, middle);
  }

  /** The slow, sure way: a view is drawn on the real canvas, and copied. */
  private playThroughCanvas(recording: Recording, plan: Plan, view: number): void {
    const { gpu, scale } = this;
    this.keepOwnPicture();
    if (!plan.startsAfresh) this.show({ mode: "still", eyes: [view, view], scale });
    gpu.paintCanvas(() => gpu.gl.clear(gpu.gl.DEPTH_BUFFER_BIT));
    this.player.playView(recording, plan, view);
    this.viewPicture.take();
    this.viewPicture.putInto([view], scale);
    this.isCanvasSpoiled = true;
  }

  private drawEachView(drawAgain: () => void): void {
    const recorder = this.recorder!;
    const hasFirstView = this.view === 0;
    if (!hasFirstView) recorder.take();
    for (const view of this.quilt.tiles.keys()) {
      this.view = view;
      this.tape?.rewind();
      if (view > 0 || !hasFirstView) drawAgain();
      recorder.take((recording) => {
        const plan = planOf(recording, false);
        if (view === 0) this.focus.follow(plan);
        this.playThroughCanvas(recording, plan, view);
      });
    }
  }

  private warnOfForcedReplay(cause: string): void {
    warnOnce(
      "holoplay",
      `with replay: true, views are flat or wrong where a sketch uses ${cause}. Use replay: "auto".`,
    );
  }
}
