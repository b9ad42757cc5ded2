import {
  addHooks,
  angleModeOf,
  densityOf,
  describeValue,
  fail,
  globalSketch,
  lackOfSupport,
  RADIANS,
  rendererOf,
  requireNumber,
  sketchOf,
  supplyOldFields,
  type AngleMode,
  type DrawingTarget,
  type Renderer,
  type Sketch,
  type Support,
} from "@p5-atelier/core";
import { measureCanvas } from "../input/canvas-frame";
import { ControlledCamera } from "../input/controlled-camera";
import type { Gesture } from "../input/mouse";
import type { Vector } from "../math/vec3";
import { lensOfMatrix, type Lens, type Viewport } from "../model/lens";
import type { ProjectionOptions, ProjectionType } from "../model/projection";
import type { PartialState } from "../model/state";
import { makeForgiving, usableOptions, withNumbers } from "./forgiving";
import { FramePump } from "./frame-pump";
import { beginHud, endHud, sceneProjectionOf } from "./hud";
import { INFO } from "./info";
import {
  drawingTargetOf,
  findSurface,
  isFramebuffer,
  project,
  quietly,
  viewersOf,
  type Surface,
} from "./surface";

const SUPPORT: Support = {
  renderers: ["WEBGL 1", "WEBGL 2", "WEBGPU"],
  q5: false,
  advice: "Call createCanvas(width, height, WEBGL) first.",
};

/** Where a camera starts, and where it takes input. */
export interface EasyCamOptions extends PartialState {
  /** `[x, y, width, height]` in canvas pixels. By default the whole canvas, at any size. */
  viewport?: ArrayLike<number>;
  /** Accepted for p5.EasyCam's sake. The canvas's position is measured at each event instead. */
  offset?: ArrayLike<number>;
}

/** A camera that orbits, pans and zooms, with p5.EasyCam's API. */
export class EasyCam extends ControlledCamera {
  /** The library's name and version. */
  static readonly INFO = INFO;
  /** The library's name and version. */
  readonly INFO = INFO;
  /** The camera itself. */
  readonly cam: this = this;
  /** The sketch. */
  P5?: Sketch;
  /** The renderer that the camera aims. */
  renderer: Renderer | null = null;
  /** The p5.Graphics or p5.Framebuffer that the camera aims, or the main canvas's renderer. */
  graphics: object | null = null;
  /** Whether `update` is called before each `draw`. */
  auto_update = true;
  /** The eye, as last applied. */
  camEYE?: Vector;
  /** The centre, as last applied. */
  camLAT?: Vector;
  /** The up vector, as last applied. */
  camRUP?: Vector;

  /** The sketch, p5.Graphics or p5.Framebuffer that the camera aims. */
  private aimedTarget?: DrawingTarget;
  /** The sketch or p5.Graphics that the camera aims, or aimed last. */
  private homeSurface?: Surface;
  /** The sketch or p5.Graphics whose canvas gives the input. */
  private inputSurface?: Surface;
  /** The viewport as the camera chose it, until the sketch chooses one. */
  private automaticViewport?: Viewport;
  private removeSketchHooks?: () => void;
  private redrawsSketch = false;
  private isProjectionNew = false;
  private readonly framePump = new FramePump({
    sketch: () => this.P5,
    wantsRedraw: () => this.redrawsSketch && (this.isProjectionNew || this.needsUpdate()),
    wantsProgress: () => this.auto_update && this.isInTransit(),
    progress: () => super.update(),
  });

  /**
   * @param target A WEBGL renderer, sketch, p5.Graphics or p5.Framebuffer. By default the
   * global-mode sketch, which is also what `this._renderer` comes to on p5 2.
   */
  constructor(target?: object | null, options?: EasyCamOptions | null) {
    super(usableOptions(options));
    makeForgiving(EasyCam.prototype);
    // p5.EasyCam's README passes the class p5.RendererGL, for the main canvas.
    const chosen = (typeof target === "function" ? null : target) ?? globalSketch();
    if (!chosen) fail("EasyCam", "found no sketch. Pass one, as in new EasyCam(p).");
    this.aimAt("EasyCam", chosen);
    if (!options?.viewport) this.automaticViewport = [...this.viewport];
    if (this.renderer) this.listenToSurface(this.homeSurface as Surface);
    this.followCanvas();
  }

  /** The position of the input canvas's top left corner in the browser window. */
  get offset(): number[] {
    const frame = this.pointerInput && measureCanvas(this.pointerInput.canvas);
    return frame ? [frame.left, frame.top] : [0, 0];
  }

  set offset(_offset: ArrayLike<number>) {
    // Sketches set this to make up for margins and scrolling, which measuring takes care of.
  }

  /** Chooses what the camera aims. With null it aims nothing, but still takes input. */
  setCanvas(target: object | null | undefined): void {
    if (target) this.aimAt("easycam.setCanvas", target);
    else this.aimAtNothing();
  }

  /** The renderer that the camera aims. */
  getCanvas(): Renderer | null {
    return this.renderer;
  }

  /**
   * Takes input from the canvas of a renderer, sketch or p5.Graphics, which may be 2D.
   * By default that is the camera's own canvas if it is on show, and otherwise the main one.
   */
  attachMouseListeners(target?: object | null): void {
    const home = this.homeSurface;
    const isShown = home && rendererOf(home)?.canvas.getClientRects().length;
    const surface = findSurface(target ?? (isShown ? home : this.P5));
    if (!surface) {
      const got = describeValue(target);
      fail("easycam.attachMouseListeners", `expected a sketch or its renderer; got ${got}.`);
    }
    this.listenToSurface(surface);
  }

  /** Stops for good, and removes every listener. Removing the sketch does this too. */
  dispose(): void {
    this.removeMouseListeners();
    this.removeSketchHooks?.();
    this.removeSketchHooks = undefined;
    this.auto_update = this.redrawsSketch = false;
    this.setAutoRotate(0);
    this.stop();
    this.motionEvents.clear();
    this.framePump.cancel();
    this.aimAtNothing();
  }

  /** Whether `update` is called before each `draw`. */
  getAutoUpdate(): boolean {
    return this.auto_update;
  }

  /** Chooses whether `update` is called before each `draw`. */
  setAutoUpdate(isOn: boolean): void {
    this.auto_update = isOn;
  }

  /**
   * Draws a sketch that has called `noLoop` again, for as long as the camera moves.
   *
   * @param isOn `true` or `false`. Default `true`.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setAutoRedraw();
   *   noLoop();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  setAutoRedraw(isOn = true): void {
    this.redrawsSketch = Boolean(isOn);
    this.requestUpdate();
  }

  /**
   * Says where on the canvas a drag may start.
   *
   * @param viewport `[x, y, width, height]`. At first it is the whole canvas.
   * @group Controls
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.setViewport([0, 0, 150, 200]);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  override setViewport(viewport: ArrayLike<number>): void {
    super.setViewport(viewport);
    this.automaticViewport = undefined;
  }

  /**
   * Chooses a view with perspective, or one without, as in a technical drawing.
   *
   * @param type `"perspective"` or `"orthographic"`. Null leaves it to p5 again.
   * @param options.fov How wide the view is, from top to bottom. It follows `angleMode`.
   * @group Lens and labels
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   const type = "orthographic"; // Try "perspective" or "orthographic".
   *   cam.setProjection(type, { fov: 1 });
   *   cam.setState({ distance: 170 }, 0);
   *   cam.setAngles(0.6, 0.4, 0);
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   * }
   * ```
   */
  override setProjection(type: ProjectionType | null, options?: ProjectionOptions): void {
    const before = JSON.stringify(this.ownProjection);
    super.setProjection(type, options);
    this.isProjectionNew ||= JSON.stringify(this.ownProjection) !== before;
    this.requestUpdate();
  }

  /** Moves on by the time since the last update, or by `elapsedMs`, and applies the result. */
  override update(elapsedMs?: number): void {
    this.followCanvas();
    this.state.distance = withNumbers(this.state.distance) as number;
    super.update(elapsedMs);
    this.framePump.noteUpdate();
    this.isProjectionNew = false;
    this.apply();
    this.requestUpdate();
  }

  /**
   * Aims a sketch, renderer, p5.Graphics, p5.Framebuffer, p5.Camera, `window` or anything else
   * with a `camera` method. By default, the camera's own canvas.
   */
  apply(target?: object | null): void {
    const chosen = target ?? (this.renderer && this.aimedTarget);
    if (!chosen) return;
    const surface = findSurface(chosen);
    const viewers = typeof chosen === "object" ? viewersOf(chosen, surface) : [];
    if (viewers.length === 0) {
      fail("easycam.apply", `expected something with camera(); got ${describeValue(chosen)}.`);
    }
    const eye = (this.camEYE = this.getPosition(this.camEYE));
    const center = (this.camLAT = this.getCenter());
    const up = (this.camRUP = this.getUpVector(this.camRUP));
    const { ownProjection } = this;
    quietly(surface, () => {
      for (const viewer of viewers) {
        viewer.camera(...eye, ...center, ...up);
        if (!ownProjection) continue;
        const { width, height } = this.sizeDrawnOn(chosen, surface);
        project(viewer, surface, ownProjection, width / height, this.state.distance);
      }
    });
  }

  /**
   * Starts drawing flat on top of the scene, from (0, 0) at the top left, until `endHUD`.
   *
   * @usage cam.beginHUD()
   * @group Lens and labels
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   *   cam.beginHUD();
   *   noLights();
   *   fill("navy");
   *   rect(10, 10, cam.getDistance() / 4, 12);
   *   cam.endHUD();
   * }
   * ```
   */
  beginHUD(target?: object | null, width?: number, height?: number): void {
    const where = "easycam.beginHUD";
    const surface = this.hudSurface(where, target);
    const size = target ? drawingTargetOf(surface) : this.sizeDrawnOn(surface, surface);
    beginHud(
      surface,
      width === undefined ? size.width : requireNumber(where, "width", width, { above: 0 }),
      height === undefined ? size.height : requireNumber(where, "height", height, { above: 0 }),
    );
  }

  /**
   * Goes back to drawing in the scene, after `beginHUD`.
   *
   * @usage cam.endHUD()
   * @group Lens and labels
   * @example
   * ```js
   * let cam;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   cam = createEasyCam({ distance: 650 });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   noStroke();
   *   ["tomato", "gold", "teal"].forEach((ink, place) => {
   *     push();
   *     translate(70 * place - 70, 0);
   *     fill(ink);
   *     box(55);
   *     pop();
   *   });
   *   cam.beginHUD();
   *   noLights();
   *   fill("navy");
   *   circle(25, 25, 30);
   *   cam.endHUD();
   * }
   * ```
   */
  endHUD(target?: object | null): void {
    endHud(this.hudSurface("easycam.endHUD", target));
  }

  protected override currentAngleMode(): AngleMode {
    return this.P5 ? angleModeOf(this.P5) : RADIANS;
  }

  protected override requestUpdate(): void {
    if (this.redrawsSketch || (this.auto_update && this.isInTransit())) this.framePump.wake();
  }

  protected override pictureFrame(): Viewport {
    // On the canvas that it aims, a viewport only fences the input: the picture fills the canvas.
    const { aimedTarget: target, inputSurface } = this;
    if (target && target === inputSurface) return [0, 0, target.width, target.height];
    return this.viewport;
  }

  protected override pictureAspect(): number {
    const target = this.aimedTarget;
    return target ? target.width / target.height : super.pictureAspect();
  }

  protected override currentLens(): Lens {
    const source = this.aimedTarget ?? this.homeSurface;
    const projection = source && !this.ownProjection ? sceneProjectionOf(source) : undefined;
    if (!projection) return super.currentLens();
    return lensOfMatrix(projection.matrix, projection.flipped, this.state.distance);
  }

  private aimAt(where: string, target: object): void {
    const surface = findSurface(target);
    if (!surface) {
      const got = describeValue(target);
      fail(where, `expected a renderer, sketch, p5.Graphics or p5.Framebuffer; got ${got}.`);
    }
    this.homeSurface = surface;
    supplyOldFields(surface);
    this.P5 = sketchOf(surface);
    this.removeSketchHooks?.();
    this.removeSketchHooks = addHooks(this.P5, {
      beforeDraw: () => (this.auto_update ? this.update() : this.followCanvas()),
      remove: () => this.dispose(),
    });
    const problem = lackOfSupport(surface, SUPPORT);
    if (!problem) {
      this.aimedTarget = isFramebuffer(target) ? target : surface;
      this.followCanvas();
    } else {
      // p5.EasyCam does not throw here either, and sketches may count on that.
      console.warn(`${where}: ${problem}`);
      this.aimAtNothing();
    }
  }

  private aimAtNothing(): void {
    this.aimedTarget = undefined;
    this.renderer = this.graphics = null;
  }

  private listenToSurface(surface: Surface, gestures?: readonly Gesture[]): void {
    const canvas = rendererOf(surface)?.canvas;
    if (!canvas) return;
    this.inputSurface = surface;
    this.listenTo(
      canvas,
      {
        canvasSize: () => surface,
        pixelDensity: () => densityOf(sketchOf(surface)),
      },
      gestures,
    );
  }

  /** Keeps up with resizing, and with `createCanvas` and `setAttributes`, which replace a canvas. */
  private followCanvas(): void {
    const { aimedTarget, homeSurface, inputSurface, pointerInput, automaticViewport } = this;
    if (aimedTarget && homeSurface) {
      const renderer = rendererOf(homeSurface);
      this.renderer = renderer?.isP3D ? renderer : null;
      this.graphics = aimedTarget === this.P5 ? this.renderer : aimedTarget;
    }
    if (pointerInput && inputSurface && rendererOf(inputSurface)?.canvas !== pointerInput.canvas) {
      this.listenToSurface(inputSurface, this.attachedGestures);
    }
    if (homeSurface && automaticViewport?.every((value, index) => value === this.viewport[index])) {
      this.viewport[2] = automaticViewport[2] = homeSurface.width;
      this.viewport[3] = automaticViewport[3] = homeSurface.height;
    }
  }

  /** The size of the picture that is being drawn on `target`. */
  private sizeDrawnOn(target: object, surface: Surface | undefined): DrawingTarget {
    if (isFramebuffer(target)) return target;
    const drawnOn = surface && drawingTargetOf(surface);
    // A camera without a canvas of its own shares one, and has only its viewport.
    if (drawnOn && (this.aimedTarget || drawnOn !== this.inputSurface)) return drawnOn;
    return { width: this.viewport[2], height: this.viewport[3] };
  }

  private hudSurface(where: string, target: object | null | undefined): Surface {
    const surface = target ? findSurface(target) : this.homeSurface;
    return surface ?? fail(where, `expected a renderer or null; got ${describeValue(target)}.`);
  }
}
