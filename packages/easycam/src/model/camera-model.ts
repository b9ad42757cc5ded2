import {
  describeValue,
  fail,
  RADIANS,
  requireName,
  requireNumber,
  requireOptions,
  toRadians,
  warnOfUnknownOptions,
  type AngleMode,
  type OptionNames,
} from "@p5-atelier/core";
import { requireNumbers, requireVector, type VectorLike } from "../math/checks";
import { inverse, Rotation, type Quaternion } from "../math/rotation";
import { normalized, subtract, Vec3, type Vector } from "../math/vec3";
import { cornersOf, distanceToFitPoints, distanceToFitSphere, middleOf } from "./fit";
import {
  centeredLens,
  DEFAULT_EYE_DISTANCE,
  lensToPixel,
  pixelToLens,
  type Lens,
  type Viewport,
} from "./lens";
import { MovingRig, type Arrival } from "./moving-rig";
import {
  readProjection,
  type Projection,
  type ProjectionOptions,
  type ProjectionType,
} from "./projection";
import type { PartialState } from "./state";
import { stateFromJson, stateToJson, type StateJson } from "./state-json";
import type { Clock } from "./stopwatch";

/** A starting state, and what a sketch would otherwise tell the camera. */
export interface CameraModelOptions extends PartialState {
  /** The picture's rectangle. Default `[0, 0, 100, 100]`, like p5's canvas. */
  viewport?: ArrayLike<number>;
  /** The unit of yaw, pitch and field of view. Default radians. */
  angleMode?: AngleMode;
  /** The time in milliseconds. Default `performance.now`. */
  clock?: Clock;
}

/** How to look at a point. */
export interface LookOptions {
  /** Where the eye goes. By default it ends where it is. */
  from?: VectorLike;
  /** Milliseconds. */
  duration?: number;
}

/** How to fit something into the picture. */
export interface FitOptions {
  /** The share of the picture's width and height to leave empty. Default 0.1. */
  padding?: number;
  /** Milliseconds. */
  duration?: number;
}

/** A half-line in the world. */
export interface Ray {
  origin: Vector;
  /** Of length 1. */
  direction: Vector;
}

/** A saved state has `format` and `version`, and one of p5.EasyCam's has `copy`. `offset` is for `EasyCam`. */
const START_OPTIONS: OptionNames<CameraModelOptions> & Record<string, unknown> = {
  distance: true,
  center: true,
  rotation: true,
  viewport: true,
  angleMode: true,
  clock: true,
  offset: true,
  format: true,
  version: true,
  copy: true,
};

/** The options of a call that also takes a bare duration, as p5.EasyCam's setters do. */
function optionsOf<Options extends { duration?: number }>(
  where: string,
  options: Options | number,
  names: NoInfer<OptionNames<Options>>,
): Options {
  if (typeof options === "number") return { duration: options } as Options;
  return requireOptions(where, options, names);
}

/** The whole camera but for input and p5. It runs in Node. */
export class CameraModel extends MovingRig {
  /** Where on the canvas the camera takes input: `[x, y, width, height]`. */
  viewport: Viewport = [0, 0, 100, 100];

  /** Set once the camera looks after the projection. */
  protected ownProjection?: Projection;
  private readonly fixedAngleMode: AngleMode;

  constructor(options: CameraModelOptions = {}) {
    super(options, options?.clock);
    warnOfUnknownOptions("EasyCam", options, START_OPTIONS);
    const { angleMode = RADIANS, viewport } = options;
    this.fixedAngleMode = requireName("EasyCam", "angle mode", angleMode, ["radians", "degrees"]);
    if (viewport) this.viewport = requireNumbers("EasyCam", "viewport", viewport, 4);
  }

  /** Sets where on the canvas the camera takes input. It does not change where p5 draws. */
  setViewport(viewport: ArrayLike<number>): void {
    this.viewport = requireNumbers("easycam.setViewport", "viewport", viewport, 4);
  }

  /** Where on the canvas the camera takes input. The array is live. */
  getViewport(): Viewport {
    return this.viewport;
  }

  /**
   * Lets the camera set the projection each frame. An orthographic view zooms with the distance,
   * and shows the centre at the size that perspective would. Null hands it back to the sketch.
   */
  setProjection(type: ProjectionType | null, options: ProjectionOptions = {}): void {
    const { top, bottom } = this.currentLens();
    const slope = Math.abs(bottom - top) / 2;
    this.ownProjection =
      type === null ? undefined : readProjection(type, options, slope, this.currentAngleMode());
  }

  /**
   * Goes to a level view from some direction. The angles follow `angleMode`.
   *
   * @param yaw Around the scene. 0 is the front.
   * @param pitch Above the horizon.
   * @param durationMs How long the move takes, in milliseconds. Default 300, and 0 is at once.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   const yaw = 0.6; // Try 0, 0.6, 1.2 or 2.4.
   *   const pitch = 0.4; // Try -0.4, 0, 0.4 or 1.2.
   *   cam.setAngles(yaw, pitch, 0);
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
  setAngles(yaw: number, pitch: number, durationMs?: number): Arrival {
    const where = "easycam.setAngles";
    const radians = (name: string, angle: number): number =>
      toRadians(requireNumber(where, name, angle), this.currentAngleMode());
    const rotation = this.orbitRules.rotationAt([radians("yaw", yaw), radians("pitch", pitch), 0]);
    return this.transitionTo(where, { rotation }, durationMs);
  }

  /**
   * Looks at a point.
   *
   * @param target `[x, y, z]`.
   * @param options.from Where to put the eye. By default it stays.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.lookAt([70, 0, 0], { from: [500, -300, 500] });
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
  lookAt(target: VectorLike, options: LookOptions | number = {}): Arrival {
    const where = "easycam.lookAt";
    const center = requireVector(where, "target", target);
    const { from = this.getPosition(), duration } = optionsOf(where, options, {
      from: true,
      duration: true,
    });
    const offset = subtract(requireVector(where, "from", from), center);
    if (Vec3.mag(offset) === 0) fail(where, "the eye is on the target. Give another `from`.");
    const { orbitRules } = this;
    const [yaw] = orbitRules.anglesOf(this.state.rotation);
    const rotation = orbitRules.rotationAt(orbitRules.anglesTowards(normalized(offset), yaw));
    const distance = this.allowedDistance(Vec3.mag(offset));
    return this.transitionTo(where, { distance, center, rotation }, duration);
  }

  /**
   * Comes just near enough to show the whole of a box.
   *
   * @param corner `[x, y, z]` of one corner.
   * @param opposite That of the opposite corner.
   * @param options.padding Room around it. Default 0.1.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.fitBox([-100, -30, -30], [100, 30, 30]);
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
  fitBox(corner: VectorLike, opposite: VectorLike, options: FitOptions | number = {}): Arrival {
    const where = "easycam.fitBox";
    const [a, b] = [corner, opposite].map((point) => requireVector(where, "a corner", point));
    return this.fitPoints(where, cornersOf(a, b), options);
  }

  /**
   * Comes just near enough to show the whole of a ball.
   *
   * @param center `[x, y, z]`.
   * @param radius Half its width.
   * @param options.padding Room around it. Default 0.1.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.fitSphere([70, 0, 0], 30);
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
  fitSphere(center: VectorLike, radius: number, options: FitOptions | number = {}): Arrival {
    const where = "easycam.fitSphere";
    const middle = requireVector(where, "center", center);
    requireNumber(where, "radius", radius, { min: 0 });
    return this.fitWith(where, middle, options, (padding) =>
      distanceToFitSphere(radius, this.currentLens(), padding),
    );
  }

  /**
   * Comes just near enough to show the whole of a model, however large or small.
   *
   * @param geometry A p5.Geometry, or a list of points.
   * @param options.padding Room around it. Default 0.1.
   * @group Moving
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.fitGeometry(buildGeometry(() => box(60)));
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
  fitGeometry(
    // @types/p5 declares a p5.Geometry by its methods alone.
    geometry:
      { vertices: readonly VectorLike[] } | { computeFaces(): unknown } | readonly VectorLike[],
    options: FitOptions | number = {},
  ): Arrival {
    const where = "easycam.fitGeometry";
    const vertices: unknown = (geometry as { vertices?: unknown } | null)?.vertices ?? geometry;
    if (!Array.isArray(vertices) || vertices.length === 0) {
      const got = describeValue(vertices);
      fail(where, `expected a loaded p5.Geometry or a list of points; got ${got}.`);
    }
    const points = Array.from(vertices, (vertex) => requireVector(where, "a vertex", vertex));
    return this.fitPoints(where, points, options);
  }

  /**
   * Gives the line from the eye through a point of the canvas. Use it to put things under the
   * mouse.
   *
   * @param x With `y`, from the canvas's top left.
   * @returns `{ origin, direction }`.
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
   *   const { origin, direction } = cam.getRay(mouseX, mouseY);
   *   translate(...origin.map((start, axis) => start + 350 * direction[axis]));
   *   fill("navy");
   *   sphere(6);
   * }
   * ```
   */
  getRay(x: number, y: number): Ray {
    const where = "easycam.getRay";
    const lens = this.currentLens();
    const pixel = [requireNumber(where, "x", x), requireNumber(where, "y", y)] as const;
    const [across, down] = pixelToLens(lens, this.pictureFrame(), ...pixel);
    const { distance, center, rotation } = this.state;
    const start = lens.isOrthographic ? [across, down, 1] : [0, 0, 1];
    const heading = lens.isOrthographic ? [0, 0, -1] : normalized([across, down, -1]);
    return {
      origin: Vec3.add(center, Rotation.applyToVec3(rotation, Vec3.mult(start, distance))),
      direction: Rotation.applyToVec3(rotation, heading),
    };
  }

  /**
   * Says where on the canvas a point of the scene appears. Use it for labels.
   *
   * @param point `[x, y, z]`.
   * @returns `[x, y, depth]`. The depth is negative behind the eye.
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
   *   const [x, y] = cam.getScreenPosition([70, 0, 0]);
   *   cam.beginHUD();
   *   noLights();
   *   fill("navy");
   *   triangle(x, y - 50, x - 8, y - 70, x + 8, y - 70);
   *   cam.endHUD();
   * }
   * ```
   */
  getScreenPosition(point: VectorLike): Vector {
    const { distance, center, rotation } = this.state;
    const offset = subtract(requireVector("easycam.getScreenPosition", "point", point), center);
    const [x, y, z] = Rotation.applyToVec3(inverse(rotation), offset);
    const lens = this.currentLens();
    const scale = lens.isOrthographic ? distance : distance - z;
    return [...lensToPixel(lens, this.pictureFrame(), x / scale, y / scale), distance - z];
  }

  /**
   * Gives the view as plain data, which `fromJSON` opens in every later release.
   *
   * @group Saving views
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
   * }
   *
   * // Click the picture, and then press a key.
   * function keyPressed() {
   *   storeItem("view", cam.toJSON());
   * }
   * ```
   */
  toJSON(): StateJson {
    return stateToJson(this.state);
  }

  /**
   * Goes to a view that was saved.
   *
   * @param json What `toJSON` gave, as data or as text.
   * @param durationMs How long the move takes, in milliseconds. Default 0.
   * @group Saving views
   * @example
   * ```js
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   const cam = createEasyCam({ distance: 650 });
   *   cam.fromJSON(
   *     '{ "distance": 700, "center": [0, 0, 0], "rotation": [0.92, 0.2, 0.33, 0] }',
   *   );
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
  fromJSON(json: string | object, durationMs = 0): Arrival {
    const where = "easycam.fromJSON";
    return this.transitionTo(where, stateFromJson(where, json), durationMs);
  }

  protected override currentAngleMode(): AngleMode {
    return this.fixedAngleMode;
  }

  protected override requestUpdate(): void {
    // A bare model is updated by whoever owns it.
  }

  /** The rectangle of the canvas that the camera's picture fills. */
  protected pictureFrame(): Viewport {
    return this.viewport;
  }

  /** The picture's width over its height. */
  protected pictureAspect(): number {
    return this.viewport[2] / this.viewport[3];
  }

  /** The projection that the picture is drawn with: the camera's own, or else p5's default. */
  protected currentLens(): Lens {
    const slope = this.ownProjection?.slope ?? this.viewport[3] / 2 / DEFAULT_EYE_DISTANCE;
    return centeredLens(slope, this.pictureAspect(), this.ownProjection?.isOrthographic ?? false);
  }

  private fitPoints(where: string, points: Vector[], options: FitOptions | number): Arrival {
    const center = middleOf(points);
    // After `setAngles` and the like, it is the coming view that has to hold everything.
    const rotation = this.timedRot.active ? (this.timedRot.valB as Quaternion) : this.getRotation();
    const allowed = this.orbitRules.allowedCenter(center);
    return this.fitWith(where, allowed, options, (padding) =>
      distanceToFitPoints(points, allowed, rotation, this.currentLens(), padding),
    );
  }

  private fitWith(
    where: string,
    center: Vector,
    options: FitOptions | number,
    distanceFor: (padding: number) => number,
  ): Arrival {
    const { padding = 0.1, duration } = optionsOf(where, options, {
      padding: true,
      duration: true,
    });
    requireNumber(where, "padding", padding, { min: 0, max: 0.99 });
    // A single point has no size to zoom to.
    const distance = this.allowedDistance(distanceFor(padding) || this.state.distance);
    const arrival = this.transitionTo(where, { distance, center }, duration);
    // Left spinning, the camera would cancel the transition.
    this.dropMomentum("rotation");
    return arrival;
  }
}
